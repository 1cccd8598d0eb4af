package org.feedernet.solver.schedule;

import java.util.List;
import org.feedernet.model.design.Ride;

/**
 * Cargo that changes ship between its rides.
 *
 * @param terminals where it is loaded, changes ship and is discharged
 * @param limitHours from its first departure to its last arrival; infinite without a limit
 */
record Transfer(List<String> terminals, List<Ride> rides, double teuPerWeek, double limitHours) {
    boolean uses(int service) {
        return rides.stream().anyMatch(ride -> ride.service() == service + 1);
    }
}
