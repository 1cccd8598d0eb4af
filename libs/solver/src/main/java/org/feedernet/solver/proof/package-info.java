/** Lower bounds and proofs of optimality for designs. */
@NullMarked
package org.feedernet.solver.proof;

import org.jspecify.annotations.NullMarked;
