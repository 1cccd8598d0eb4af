/** One search for every problem: ruin and recreate under annealing, with good routes recombined. It knows no cost rule. */
@NullMarked
package org.feedernet.solver.search;

import org.jspecify.annotations.NullMarked;
