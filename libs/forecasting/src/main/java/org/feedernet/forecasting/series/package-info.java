/** Forecasts one series of any kind: mends its history, back-tests the models, combines them and measures the range. */
@Api
@NullMarked
package org.feedernet.forecasting.series;

import org.feedernet.model.Api;
import org.jspecify.annotations.NullMarked;
