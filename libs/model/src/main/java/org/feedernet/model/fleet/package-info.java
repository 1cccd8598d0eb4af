/** Owned and chartered ships: what a deployment costs, and the charter decisions between periods. */
@Api
@NullMarked
package org.feedernet.model.fleet;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
