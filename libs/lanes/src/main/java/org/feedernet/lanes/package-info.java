/**
 * The engine for cases with lanes. {@link org.feedernet.lanes.LaneSolver} designs a network, and {@link
 * org.feedernet.lanes.CargoRouter} routes cargo over a given one. Inside, money and TEU are for one week, and hours for
 * one voyage.
 */
@Internal
@NullMarked
package org.feedernet.lanes;

import org.feedernet.model.Internal;
import org.jspecify.annotations.NullMarked;
