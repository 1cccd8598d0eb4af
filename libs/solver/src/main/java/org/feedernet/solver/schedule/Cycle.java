package org.feedernet.solver.schedule;

import static org.feedernet.model.Tolerance.EPSILON;
import static org.feedernet.model.cases.WeekTime.DAY_HOURS;
import static org.feedernet.model.cases.WeekTime.WEEK_HOURS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What bounds and prices the times of one service, whatever the others do.
 *
 * <p>Its times are an array of events: 0 is the arrival at the first call and 1 the departure from it, as only that stay can be
 * made longer. Event {@code i + 1} is the arrival at call {@code i}, and the last is the return, one cycle after event 0.
 */
final class Cycle {
    /**
     * One call and the leg that follows it.
     *
     * @param keptHour when it began in the network before; null for a new service
     */
    record Call(
            String terminal,
            double stayHours,
            Openings openings,
            double utcOffsetHours,
            @Nullable Double keptHour,
            SeaLeg leg) {}

    /** Event {@code to} comes at most that many hours after event {@code from}. */
    record Limit(int from, int to, double hours) {}

    final List<Call> calls;
    final int frequencyHours;
    final double cycleHours;
    final double bufferHours;

    /** The index of the last event. */
    final int last;

    /** The times that the design gave it, at one speed, from an arrival at hour 0. */
    final double[] designed;

    private final List<Limit> limits;

    /** Null until it is asked for, as a design that keeps its own times never does. */
    private double @Nullable [][] closure;

    Cycle(List<Call> calls, int frequencyHours, double[] designed, List<Limit> limits, double bufferHours) {
        this.calls = calls;
        this.frequencyHours = frequencyHours;
        this.designed = designed;
        this.limits = limits;
        this.bufferHours = bufferHours;
        last = calls.size() + 1;
        cycleHours = designed[last];
    }

    /** The most hours from one event to another that the ship's speed and the limits allow. */
    private double[][] most() {
        if (closure == null) {
            closure = close();
        }
        return closure;
    }

    private double[][] close() {
        double[][] most = new double[last + 1][last + 1];
        for (int event = 0; event <= last; event++) {
            Arrays.fill(most[event], Double.POSITIVE_INFINITY);
            most[event][event] = 0;
            if (event > 0) {
                most[event][event - 1] = -leastHours(event - 1);
            }
        }
        most[0][last] = cycleHours;
        most[last][0] = -cycleHours;
        for (Limit limit : limits) {
            // A limit that the design itself breaks is the evaluator's to report.
            double hours = Math.max(limit.hours(), designed[limit.to()] - designed[limit.from()]);
            most[limit.from()][limit.to()] = Math.min(most[limit.from()][limit.to()], hours);
        }
        for (int via = 0; via <= last; via++) {
            for (double[] from : most) {
                for (int to = 0; to <= last; to++) {
                    if (from[via] + most[via][to] < from[to] - EPSILON / 100) {
                        from[to] = from[via] + most[via][to];
                    }
                }
            }
        }
        return most;
    }

    Cycle withoutBuffer() {
        return new Cycle(calls, frequencyHours, designed, limits, 0);
    }

    /** As a new service, and free of the windows of one call; of none for -1. */
    Cycle freed(int call) {
        List<Call> freed = new ArrayList<>();
        for (Call each : calls) {
            Openings openings = freed.size() == call ? Openings.ALWAYS : each.openings();
            freed.add(new Call(each.terminal(), each.stayHours(), openings, each.utcOffsetHours(), null, each.leg()));
        }
        return new Cycle(freed, frequencyHours, designed, limits, bufferHours);
    }

    static int arrivalEvent(int call) {
        return call == 0 ? 0 : call + 1;
    }

    /** The call whose departure follows from an event between the first and the last. */
    Call callOf(int event) {
        return calls.get(Math.max(0, event - 1));
    }

    double arrival(double[] times, int call) {
        return times[arrivalEvent(call)];
    }

    double departure(double[] times, int call) {
        return times[call + 1] + (call == 0 ? 0 : calls.get(call).stayHours());
    }

    /** From the departure at a call to the start of the next. */
    double legHours(double[] times, int call) {
        return times[call + 2] - departure(times, call);
    }

    /** From the departure at one call to the next arrival at another. */
    double transitHours(double[] times, int from, int to) {
        return arrival(times, to) + (to <= from ? cycleHours : 0) - departure(times, from);
    }

    double mostHours(int from, int to) {
        return most()[from][to];
    }

    /** From an event to the next. */
    double leastHours(int event) {
        if (event == 0) {
            return calls.get(0).stayHours();
        }
        Call call = callOf(event);
        return (event == 1 ? 0 : call.stayHours())
                + call.leg().fastestHours()
                + (call.leg().nauticalMiles() > 0 ? bufferHours : 0);
    }

    /** The fuel of a week's voyages, with that many hours from an event to the next. */
    double stepUsd(int event, double hours) {
        Call call = callOf(event);
        double usd = event == 0
                ? call.leg().fuel().usd(0, hours - call.stayHours())
                : call.leg().usd(event == 1 ? hours : hours - call.stayHours());
        return usd * WEEK_HOURS / frequencyHours;
    }

    double fuelUsd(double[] times) {
        return IntStream.range(0, last)
                .mapToDouble(event -> stepUsd(event, times[event + 1] - times[event]))
                .sum();
    }

    /** Of one voyage, but for its stays. */
    double co2Tons(double[] times) {
        Call first = calls.get(0);
        return first.leg().fuel().co2Tons(0, times[1] - times[0] - first.stayHours())
                + IntStream.range(0, calls.size())
                        .mapToDouble(call -> calls.get(call).leg().co2Tons(legHours(times, call)))
                        .sum();
    }

    /** What it weighs that a call begins at that hour: outside its windows, or at another time than before. */
    double callPenalty(Call call, double hour) {
        double penalty = Weights.MISSED_HOUR * call.openings().missedHours(hour);
        Double kept = call.keptHour();
        if (kept == null) {
            return penalty;
        }
        double moved = Quay.wrap(hour - kept + frequencyHours / 2.0, frequencyHours) - frequencyHours / 2.0;
        if (Math.abs(moved) < EPSILON) {
            return penalty;
        }
        boolean sameDay = sameDay(kept, moved) && sameDay(kept + call.utcOffsetHours(), moved);
        return penalty + (sameDay ? Weights.OTHER_TIME : Weights.OTHER_DAY);
    }

    /** Whether the times keep the ship's speed, the buffer and the limits. */
    boolean allows(double[] times) {
        for (int from = 0; from <= last; from++) {
            for (int to = 0; to <= last; to++) {
                if (times[to] - times[from] > most()[from][to] + EPSILON) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether the ship is fast enough for its buffer and limits, windows aside. */
    boolean possible() {
        return IntStream.rangeClosed(0, last).allMatch(event -> most()[event][event] >= -EPSILON);
    }

    /**
     * The earliest times that keep every window, with the first arrival between two hours. Each event is put off until no
     * window or limit puts it off further, so times are found whenever any exist.
     */
    Optional<double[]> earliest(double from, double until) {
        if (!possible()) {
            return Optional.empty();
        }
        double[] times = new double[last + 1];
        Arrays.setAll(times, event -> from - most()[event][0]);
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int call = 0; call < calls.size(); call++) {
                int event = arrivalEvent(call);
                double opens = calls.get(call).openings().next(times[event]);
                if (opens > times[event] + EPSILON) {
                    Arrays.setAll(times, other -> Math.max(times[other], opens - most()[other][event]));
                    moved = true;
                }
                if (times[0] > until + EPSILON) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(times);
    }

    Optional<double[]> earliest() {
        return earliest(0, frequencyHours);
    }

    private static boolean sameDay(double hour, double moved) {
        return Math.floor((hour + EPSILON) / DAY_HOURS) == Math.floor((hour + moved + EPSILON) / DAY_HOURS);
    }
}
