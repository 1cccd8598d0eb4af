/** Designs a network: the cost of a service as the search sees it, and why a case cannot be served. */
@Api
@NullMarked
package org.feedernet.solver.design;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
