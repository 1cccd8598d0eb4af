/** The two routing problems: identical vehicles that deliver and pick up at once, by distance or by hours. */
@NullMarked
package org.feedernet.solver.routing;

import org.jspecify.annotations.NullMarked;
