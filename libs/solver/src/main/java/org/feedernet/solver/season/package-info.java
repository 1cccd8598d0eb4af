/** Season plans: periods, their demand, the owned fleet, and sailing on paper. Replanning decides whether a new plan is worth having. */
@NullMarked
package org.feedernet.solver.season;

import org.jspecify.annotations.NullMarked;
