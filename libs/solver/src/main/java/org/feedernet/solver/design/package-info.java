/** Designs a network: the cost of a service as the search sees it, and why a case cannot be served. */
@NullMarked
package org.feedernet.solver.design;

import org.jspecify.annotations.NullMarked;
