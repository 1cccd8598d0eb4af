/** Owned and chartered ships: what a deployment costs, and the charter decisions between periods. */
@NullMarked
package org.feedernet.model.fleet;

import org.jspecify.annotations.NullMarked;
