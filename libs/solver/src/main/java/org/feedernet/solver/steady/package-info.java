/** Plans a case with an overflow price: keep the network, or make the changes that pay, with notice. */
@Internal
@NullMarked
package org.feedernet.solver.steady;

import org.feedernet.model.Internal;
import org.jspecify.annotations.NullMarked;
