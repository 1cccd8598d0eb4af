/** A plan: a design for each period of a season, and why it replaces the one before. */
@Api
@NullMarked
package org.feedernet.model.plan;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
