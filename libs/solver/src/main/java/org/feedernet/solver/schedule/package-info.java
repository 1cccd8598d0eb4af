/** Gives a design's services their weekdays, times and speeds. It reads only rotations and stays, so it serves both engines. */
@Internal
@NullMarked
package org.feedernet.solver.schedule;

import org.feedernet.model.Internal;
import org.jspecify.annotations.NullMarked;
