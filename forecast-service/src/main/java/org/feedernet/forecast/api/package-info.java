/** The HTTP routes for actuals, the forecast, its accuracy and the demand history, with the documents that they return. */
@NullMarked
package org.feedernet.forecast.api;

import org.jspecify.annotations.NullMarked;
