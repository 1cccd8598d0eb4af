/** Lives through past weeks as the running system would have, knowing on each date only what was known then. */
@Internal
@NullMarked
package org.feedernet.solver.replay;

import org.feedernet.model.Internal;
import org.jspecify.annotations.NullMarked;
