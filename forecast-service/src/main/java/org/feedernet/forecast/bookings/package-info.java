/** Bookings from DCSA notifications and from tables: each counts once, as a floor under the forecast. */
@NullMarked
package org.feedernet.forecast.bookings;

import org.jspecify.annotations.NullMarked;
