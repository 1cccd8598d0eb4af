package org.feedernet.model.lanes;

import java.util.List;
import org.feedernet.model.design.Ride;

/**
 * A part of a lane's cargo, and how it travels. It changes ship between two rides.
 *
 * @param lane counted from 1, in the order of the table
 */
public record CargoPath(int lane, double teuPerWeek, List<Ride> rides) {}
