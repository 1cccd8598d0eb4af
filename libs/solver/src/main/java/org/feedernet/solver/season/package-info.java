/** Season plans: periods, their demand, the owned fleet, and sailing on paper. Replanning decides whether a new plan is worth having. */
@Api
@NullMarked
package org.feedernet.solver.season;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
