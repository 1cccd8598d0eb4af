/** Our solver beside ANS, jsprit and outside solvers: the same instances and budget, each solve in a process of its own. */
@NullMarked
package org.feedernet.benchmarks.solver;

import org.jspecify.annotations.NullMarked;
