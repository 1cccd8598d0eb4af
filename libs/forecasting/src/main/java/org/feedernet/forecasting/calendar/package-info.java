/** The holidays that move cargo: their dates, and the countries that keep them. */
@Internal
@NullMarked
package org.feedernet.forecasting.calendar;

import org.feedernet.model.Internal;
import org.jspecify.annotations.NullMarked;
