/** Forecasts a case: decomposes its history into months, forecasts them, spreads them over weeks and follows its actuals. */
@NullMarked
package org.feedernet.forecasting;

import org.jspecify.annotations.NullMarked;
