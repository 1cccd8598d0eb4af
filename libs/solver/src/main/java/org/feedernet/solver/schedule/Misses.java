package org.feedernet.solver.schedule;

import static org.feedernet.model.Tolerance.EPSILON;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.ScheduledCall;
import org.feedernet.model.design.Service;

/** What a schedule fails to keep, by terminal and with the hours that are missing. */
final class Misses {
    private final List<Violation> violations = new ArrayList<>();
    private final Set<Integer> services = new TreeSet<>();
    private double hours;

    /** The windows, buffers and berths of scheduled services. */
    Misses(Networks networks, List<Service> scheduled) {
        for (int index = 0; index < scheduled.size(); index++) {
            calls(networks, scheduled.get(index), index);
        }
        networks.berths.entrySet().forEach(terminal -> berths(scheduled, terminal));
    }

    List<Violation> violations() {
        return List.copyOf(violations);
    }

    /** The indices of the services that have a part in them. */
    Set<Integer> services() {
        return services;
    }

    double hours() {
        return hours;
    }

    void addConnections(Arrangement arrangement) {
        for (Transfer transfer : arrangement.transfers) {
            double late = arrangement.lateHours(transfer);
            if (late > 0) {
                List<String> stops = transfer.terminals();
                hours += late;
                transfer.rides().forEach(ride -> services.add(ride.service() - 1));
                violations.add(new Violation(
                        Violation.Rule.TRANSIT_LIMIT,
                        null,
                        "with its connection at " + String.join(" and ", stops.subList(1, stops.size() - 1))
                                + ", cargo from " + stops.get(0) + " to " + stops.get(stops.size() - 1) + " takes "
                                + spell(late) + " more than max_transit_days allows"));
            }
        }
    }

    private void calls(Networks networks, Service service, int index) {
        for (int i = 0; i < service.schedule().size(); i++) {
            ScheduledCall call = service.schedule().get(i);
            double missed = networks.openings(call.terminal(), Networks.frequencyHours(service))
                    .missedHours(call.arrivalHour());
            if (missed > 0) {
                add(
                        index,
                        missed,
                        service.name() + " misses the window at " + call.terminal() + " by " + spell(missed)
                                + " (it would begin " + call.localArrival() + ")");
            }
            double lacking = networks.bufferHours - call.bufferHours();
            if (lacking > 10 * EPSILON && service.legs().get(i).nauticalMiles() > 0) {
                add(
                        index,
                        lacking,
                        service.name() + " lacks " + spell(lacking) + " of buffer_hours from " + call.terminal()
                                + " to " + service.legs().get(i).to());
            }
        }
    }

    private void add(int service, double missing, String message) {
        hours += missing;
        services.add(service);
        violations.add(new Violation(Violation.Rule.WINDOW, service + 1, message));
    }

    private void berths(List<Service> scheduled, Map.Entry<String, Integer> terminal) {
        List<Quay.Stay> stays = new ArrayList<>();
        Set<Integer> callers = new TreeSet<>();
        for (int index = 0; index < scheduled.size(); index++) {
            Service service = scheduled.get(index);
            for (ScheduledCall call : service.schedule()) {
                if (call.terminal().equals(terminal.getKey())) {
                    callers.add(index);
                    stays.add(new Quay.Stay(
                            call.arrivalHour(),
                            call.departureHour() - call.arrivalHour(),
                            Networks.frequencyHours(service)));
                }
            }
        }
        int period = Quay.periodHours(stays.stream().mapToInt(Quay.Stay::frequencyHours));
        double excess = new Quay(terminal.getValue(), period, stays).excessHours();
        if (excess > 10 * EPSILON) {
            hours += excess;
            services.addAll(callers);
            violations.add(new Violation(
                    Violation.Rule.BERTH,
                    null,
                    terminal.getKey() + " lacks a berth for " + spell(excess) + " a week: more than its "
                            + terminal.getValue() + (terminal.getValue() == 1 ? " berth holds" : " berths hold")
                            + " would lie there at once"));
        }
    }

    /** Rounded up, so that a miss never reads as none. */
    static String spell(double hours) {
        return String.format(Locale.ROOT, "%.1f hours", Math.ceil(10 * hours - 1e-4) / 10);
    }
}
