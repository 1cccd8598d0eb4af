/** Forecasts one series of any kind: mends its history, back-tests the models, combines them and measures the range. */
@NullMarked
package org.feedernet.forecasting.series;

import org.jspecify.annotations.NullMarked;
