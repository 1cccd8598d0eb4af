/** Forecasts weekly series from their own weeks, each leaning on the others that are fitted with it. */
@Internal
@NullMarked
package org.feedernet.forecasting.weekly;

import org.feedernet.model.Internal;
import org.jspecify.annotations.NullMarked;
