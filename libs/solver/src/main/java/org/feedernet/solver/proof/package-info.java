/** Lower bounds and proofs of optimality: column generation, then an exact partition of the services within the gap. */
@NullMarked
package org.feedernet.solver.proof;

import org.jspecify.annotations.NullMarked;
