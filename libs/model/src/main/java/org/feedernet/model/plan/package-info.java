/** A plan: a design for each period of a season, and why it replaces the one before. */
@NullMarked
package org.feedernet.model.plan;

import org.jspecify.annotations.NullMarked;
