/** Forecast accuracy on data that the models have not seen, beside seasonal naive, and the time that fits take. */
@NullMarked
package org.feedernet.benchmarks.forecast;

import org.jspecify.annotations.NullMarked;
