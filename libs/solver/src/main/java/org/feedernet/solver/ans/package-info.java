/** The adaptive neighbourhood search of Polat (2013), section 6.1: savings, shaking and descent, perturbation. It is the baseline. */
@NullMarked
package org.feedernet.solver.ans;

import org.jspecify.annotations.NullMarked;
