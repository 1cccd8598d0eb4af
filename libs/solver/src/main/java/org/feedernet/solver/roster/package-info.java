/** Puts named ships on a plan's voyages, and says where each changes hands. It takes the plan's charters as they are. */
@Internal
@NullMarked
package org.feedernet.solver.roster;

import org.feedernet.model.Internal;
import org.jspecify.annotations.NullMarked;
