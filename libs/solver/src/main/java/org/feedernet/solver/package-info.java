/** Finds designs, routes and season plans. This package holds what every solve is told. */
@NullMarked
package org.feedernet.solver;

import org.jspecify.annotations.NullMarked;
