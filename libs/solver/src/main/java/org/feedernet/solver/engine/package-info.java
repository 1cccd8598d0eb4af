/** The one way from plans, studies and what-ifs to the engine for one hub and the engine for lanes. */
@Internal
@NullMarked
package org.feedernet.solver.engine;

import org.feedernet.model.Internal;
import org.jspecify.annotations.NullMarked;
