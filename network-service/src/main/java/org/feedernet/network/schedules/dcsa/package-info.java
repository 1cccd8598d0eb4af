/** Schedules in the forms of the Digital Container Shipping Association: Operational Vessel Schedules 3.0 and Commercial Schedules 1.0. */
@NullMarked
package org.feedernet.network.schedules.dcsa;

import org.jspecify.annotations.NullMarked;
