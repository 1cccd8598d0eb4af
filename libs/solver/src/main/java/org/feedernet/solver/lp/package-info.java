/** Linear and integer programs, solved by OR-Tools where its native library loads. */
@NullMarked
package org.feedernet.solver.lp;

import org.jspecify.annotations.NullMarked;
