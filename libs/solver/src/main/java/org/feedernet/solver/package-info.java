/** Finds designs, routes and season plans. This package holds what every solve is told. */
@Api
@NullMarked
package org.feedernet.solver;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
