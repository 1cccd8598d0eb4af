package org.feedernet.solver.schedule;

import static org.feedernet.model.Tolerance.EPSILON;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.feedernet.model.design.Ride;
import org.jspecify.annotations.Nullable;

/** The times of some or all of a network's services, and what they do to each other: share berths, and pass cargo on. */
final class Arrangement {
    final List<Cycle> cycles;
    final List<Transfer> transfers;

    /** Of the terminals that have a limit. */
    final Map<String, Integer> berths;

    private final double transshipmentHours;
    private final int periodHours;
    private final double[] @Nullable [] times;

    Arrangement(List<Cycle> cycles, List<Transfer> transfers, Map<String, Integer> berths, double transshipmentHours) {
        this.cycles = cycles;
        this.transfers = transfers;
        this.berths = berths;
        this.transshipmentHours = transshipmentHours;
        periodHours = Quay.periodHours(cycles.stream().mapToInt(cycle -> cycle.frequencyHours));
        times = new double[cycles.size()][];
    }

    /** The same network with no service placed. */
    Arrangement empty() {
        return new Arrangement(cycles, transfers, berths, transshipmentHours);
    }

    Arrangement copy() {
        Arrangement copy = empty();
        System.arraycopy(times, 0, copy.times, 0, times.length);
        return copy;
    }

    void place(int service, double[] placed) {
        times[service] = placed;
    }

    void remove(int service) {
        times[service] = null;
    }

    boolean has(int service) {
        return times[service] != null;
    }

    double[] times(int service) {
        return Objects.requireNonNull(times[service]);
    }

    /** The placed services at a terminal, as if it had that many berths. */
    Quay quay(String terminal, int berthCount) {
        List<Quay.Stay> stays = new ArrayList<>();
        for (int service = 0; service < cycles.size(); service++) {
            Cycle cycle = cycles.get(service);
            for (int call = 0; has(service) && call < cycle.calls.size(); call++) {
                if (cycle.calls.get(call).terminal().equals(terminal)) {
                    double arrival = cycle.arrival(times(service), call);
                    stays.add(new Quay.Stay(
                            arrival, cycle.departure(times(service), call) - arrival, cycle.frequencyHours));
                }
            }
        }
        return new Quay(berthCount, periodHours, stays);
    }

    /** From one ship's arrival to the first departure of the next that the cargo can make; the longest, if voyages differ. */
    double waitHours(Ride off, Ride on) {
        Cycle from = cycles.get(off.service() - 1);
        Cycle to = cycles.get(on.service() - 1);
        int step = from.frequencyHours == to.frequencyHours
                ? to.frequencyHours
                : Openings.gcd(from.frequencyHours, to.frequencyHours);
        double spare = to.departure(times(on.service() - 1), on.fromCall() - 1)
                - from.arrival(times(off.service() - 1), off.toCall() - 1)
                - transshipmentHours;
        return transshipmentHours + Math.max(0, Quay.wrap(spare + EPSILON, step) - EPSILON) + to.frequencyHours - step;
    }

    /** From the first departure to the last arrival. */
    double transitHours(List<Ride> rides) {
        double hours = 0;
        for (int i = 0; i < rides.size(); i++) {
            Ride ride = rides.get(i);
            hours += cycles.get(ride.service() - 1)
                    .transitHours(times(ride.service() - 1), ride.fromCall() - 1, ride.toCall() - 1);
            hours += i == 0 ? 0 : waitHours(rides.get(i - 1), ride);
        }
        return hours;
    }

    double lateHours(Transfer transfer) {
        double late = transitHours(transfer.rides()) - transfer.limitHours();
        return late > EPSILON ? late : 0;
    }

    /** The transfers of a service whose other services are all placed. */
    List<Transfer> settledBy(int service) {
        return transfers.stream()
                .filter(transfer -> transfer.uses(service)
                        && transfer.rides().stream()
                                .allMatch(ride -> ride.service() == service + 1 || has(ride.service() - 1)))
                .toList();
    }

    /** A placed service's own fuel and penalties. */
    double ownScore(int service) {
        Cycle cycle = cycles.get(service);
        double[] own = times(service);
        double score = cycle.fuelUsd(own) + Weights.HOUR_ON_BERTH * (own[1] - own[0]);
        for (int call = 0; call < cycle.calls.size(); call++) {
            score += cycle.callPenalty(cycle.calls.get(call), cycle.arrival(own, call));
        }
        return score;
    }

    /** Once all services are placed. */
    double score() {
        double score = transfers.stream()
                .mapToDouble(transfer -> Weights.late(lateHours(transfer)))
                .sum();
        for (Map.Entry<String, Integer> terminal : berths.entrySet()) {
            double excess = quay(terminal.getKey(), terminal.getValue()).excessHours();
            score += excess > EPSILON ? Weights.MISSED_HOUR * excess : 0;
        }
        for (int service = 0; service < cycles.size(); service++) {
            score += ownScore(service);
        }
        return score;
    }
}
