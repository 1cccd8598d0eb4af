/** Forecasts a case: decomposes its history into months, forecasts them, spreads them over weeks and follows its actuals. */
@Api
@NullMarked
package org.feedernet.forecasting;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
