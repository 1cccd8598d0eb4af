/** The forecast models. Each takes an evenly spaced series without gaps or negative values, and knows nothing of dates. */
@NullMarked
package org.feedernet.forecasting.models;

import org.jspecify.annotations.NullMarked;
