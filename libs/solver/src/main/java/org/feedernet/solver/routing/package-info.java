/** The two routing problems: identical vehicles that deliver and pick up at once, by distance or by hours. */
@Api
@NullMarked
package org.feedernet.solver.routing;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
