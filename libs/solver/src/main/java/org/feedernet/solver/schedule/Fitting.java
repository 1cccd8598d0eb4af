package org.feedernet.solver.schedule;

import static org.feedernet.model.Tolerance.EPSILON;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the times of one service among those that are placed, by branch and bound. The bound is a shortest path through the
 * times that each call may take. It knows fuel, windows and the others' berths, but not the limits that span several calls.
 */
final class Fitting {
    /** Hears of times that score below the ceiling, and answers with the ceiling from then on. */
    @FunctionalInterface
    interface Listener {
        double found(double[] times, double score);
    }

    private final Arrangement others;
    private final int service;
    private final Cycle cycle;
    private final boolean mayMissWindows;
    private final Work work;

    /** By call; null at a terminal with berths enough. */
    private final @Nullable Quay[] quays;

    /** The transfers with a limit, by the event that settles their transit time. */
    private final List<List<Transfer>> settled = new ArrayList<>();

    private final double[] times;
    private final double[][] choices;
    private final double[][] penalties;
    private final double[][] toGo;
    private double ceiling;
    private long stepsLeft;

    /** @param others in which the service is not placed */
    Fitting(Arrangement others, int service, boolean mayMissWindows, Work work) {
        this.others = others;
        this.service = service;
        this.mayMissWindows = mayMissWindows;
        this.work = work;
        cycle = others.cycles.get(service);
        quays = new Quay[cycle.calls.size()];
        for (int call = 0; call < quays.length; call++) {
            String terminal = cycle.calls.get(call).terminal();
            Integer berths = others.berths.get(terminal);
            quays[call] = berths == null ? null : others.quay(terminal, berths);
        }
        IntStream.rangeClosed(0, cycle.last).forEach(event -> settled.add(new ArrayList<>()));
        others.settledBy(service).stream()
                .filter(transfer -> Double.isFinite(transfer.limitHours()))
                .forEach(transfer -> settled.get(lastEvent(transfer)).add(transfer));
        times = new double[cycle.last + 1];
        choices = new double[cycle.last + 1][];
        penalties = new double[cycle.last + 1][];
        toGo = new double[cycle.last + 1][];
    }

    /** The first arrivals worth trying. */
    double[] starts() {
        return DoubleStream.concat(
                        choices(cycle.calls.get(0), 0, cycle.frequencyHours - 1 / 60.0),
                        cycle.earliest().stream().mapToDouble(first -> Quay.wrap(first[0], cycle.frequencyHours)))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The least that the others' berths add to the score of a start. */
    double berthPenalty(double start) {
        return fullPenalty(0, start, cycle.calls.get(0).stayHours());
    }

    /**
     * Tells the listener of the times from one start that score below the ceiling: the design's own, and those with calls on
     * the hour or at the edge of a window. Where the ship has too little slack for either, it tries the earliest times.
     *
     * @return the ceiling after that
     */
    double search(double start, double below, long steps, Listener listener) {
        ceiling = below;
        stepsLeft = steps;
        offer(Arrays.stream(cycle.designed).map(hour -> start + hour).toArray(), listener);
        if (cycle.possible()) {
            bound(start);
            times[0] = start;
            descend(1, penalties[0][0], listener);
            if (Double.isInfinite(ceiling) || Double.isInfinite(toGo[0][0])) {
                cycle.earliest(start, start).ifPresent(earliest -> offer(earliest, listener));
            }
        }
        return ceiling;
    }

    private void offer(double[] whole, Listener listener) {
        work.add(Weights.WORK_PER_STEP * (long) cycle.last);
        boolean inWindows = IntStream.range(0, quays.length)
                .allMatch(call -> cycle.calls.get(call).openings().admits(cycle.arrival(whole, call)));
        if ((inWindows || mayMissWindows) && (cycle.allows(whole) || !cycle.possible())) {
            System.arraycopy(whole, 0, times, 0, whole.length);
            double score = cycle.fuelUsd(whole);
            for (int event = 0; event <= cycle.last; event++) {
                score += penalty(event, whole[event]) + unforeseen(event);
            }
            if (score < ceiling) {
                ceiling = listener.found(whole, score);
            }
        }
    }

    /** Works out each event's choices, and the least score from each of them to the return. */
    private void bound(double start) {
        times[0] = start;
        for (int event = cycle.last; event >= 0; event--) {
            int here = event;
            double[] hours = choices(event, start);
            choices[event] = hours;
            penalties[event] = new double[hours.length];
            Arrays.setAll(penalties[event], i -> penalty(here, hours[i]));
            toGo[event] = new double[hours.length];
            Arrays.setAll(toGo[event], i -> here == cycle.last ? 0 : leastOnward(here, hours[i]));
            work.add((long) Weights.WORK_PER_STEP * (5 + hours.length / 4));
        }
    }

    private double leastOnward(int event, double hour) {
        double[] next = choices[event + 1];
        double earliest = hour + cycle.leastHours(event) - EPSILON;
        double latest = hour + cycle.mostHours(event, event + 1) + EPSILON;
        double least = Double.POSITIVE_INFINITY;
        int priced = 0;
        for (int i = next.length - 1; i >= 0 && next[i] >= earliest; i--) {
            double onward = penalties[event + 1][i] + toGo[event + 1][i];
            if (onward < least && next[i] <= latest) {
                least = Math.min(least, onward + cycle.stepUsd(event, next[i] - hour));
                priced++;
            }
        }
        work.add(priced);
        return least;
    }

    private record Branch(double hour, double score, double bound) {}

    private void descend(int event, double soFar, Listener listener) {
        if (event > cycle.last) {
            ceiling = listener.found(times.clone(), soFar);
            return;
        }
        double earliest = Double.NEGATIVE_INFINITY;
        double latest = Double.POSITIVE_INFINITY;
        for (int before = 0; before < event; before++) {
            earliest = Math.max(earliest, times[before] - cycle.mostHours(event, before) - EPSILON);
            latest = Math.min(latest, times[before] + cycle.mostHours(before, event) + EPSILON);
        }
        List<Branch> branches = new ArrayList<>();
        for (int i = 0; i < choices[event].length; i++) {
            double hour = choices[event][i];
            if (hour >= earliest && hour <= latest) {
                double score = soFar + cycle.stepUsd(event - 1, hour - times[event - 1]) + penalties[event][i];
                if (score + toGo[event][i] < ceiling) {
                    branches.add(new Branch(hour, score, score + toGo[event][i]));
                }
            }
        }
        work.add(choices[event].length);
        branches.sort(Comparator.comparingDouble(Branch::bound));
        for (Branch branch : branches) {
            if (branch.bound() >= ceiling || stepsLeft-- <= 0 || work.stopped()) {
                return;
            }
            work.add(Weights.WORK_PER_STEP);
            times[event] = branch.hour();
            double more = unforeseen(event);
            if (branch.bound() + more < ceiling) {
                descend(event + 1, branch.score() + more, listener);
            }
        }
    }

    private double[] choices(int event, double start) {
        double earliest = start - cycle.mostHours(event, 0);
        double latest = start + cycle.mostHours(0, event);
        if (event == 0 || event == cycle.last) {
            return new double[] {event == 0 ? start : start + cycle.cycleHours};
        }
        if (event == 1) {
            return DoubleStream.iterate(start + cycle.leastHours(0), hour -> hour <= latest + EPSILON, hour -> hour + 1)
                    .filter(hour -> hour >= earliest - EPSILON)
                    .toArray();
        }
        return choices(cycle.callOf(event), earliest, latest).toArray();
    }

    private DoubleStream choices(Cycle.Call call, double earliest, double latest) {
        DoubleStream hours = call.openings().choices(earliest, latest);
        Double kept = call.keptHour();
        if (kept == null && !mayMissWindows) {
            return hours;
        }
        DoubleStream asBefore = kept == null
                ? DoubleStream.empty()
                : DoubleStream.iterate(
                                kept
                                        + cycle.frequencyHours
                                                * Math.ceil((earliest - kept - EPSILON) / cycle.frequencyHours),
                                hour -> hour <= latest + EPSILON,
                                hour -> hour + cycle.frequencyHours)
                        .filter(call.openings()::admits);
        DoubleStream outside = mayMissWindows ? Openings.ALWAYS.choices(earliest, latest) : DoubleStream.empty();
        return DoubleStream.concat(hours, DoubleStream.concat(asBefore, outside))
                .sorted()
                .distinct();
    }

    /** What an event at that hour adds to the score, given only the start. */
    private double penalty(int event, double hour) {
        if (event == cycle.last) {
            return 0;
        }
        if (event == 1) {
            return Weights.HOUR_ON_BERTH * (hour - times[0]) + fullPenalty(0, times[0], hour - times[0]);
        }
        Cycle.Call call = cycle.callOf(event);
        return cycle.callPenalty(call, hour) + (event == 0 ? 0 : fullPenalty(event - 1, hour, call.stayHours()));
    }

    private double fullPenalty(int call, double arrival, double hours) {
        Quay quay = quays[call];
        return quay == null ? 0 : missed(quay.fullHours(arrival, hours, cycle.frequencyHours));
    }

    /** What the bound leaves out of an event's score: the service's own ships in each other's way, and late connections. */
    private double unforeseen(int event) {
        double penalty = event == 0 || event == cycle.last ? 0 : ownClash(event - 1);
        if (!settled.get(event).isEmpty()) {
            others.place(service, times);
            for (Transfer transfer : settled.get(event)) {
                penalty += Weights.late(others.lateHours(transfer));
            }
            others.remove(service);
        }
        return penalty;
    }

    private double ownClash(int call) {
        Quay foreign = quays[call];
        if (foreign == null) {
            return 0;
        }
        Quay quay = foreign;
        for (int earlier = 0; earlier < call; earlier++) {
            if (cycle.calls.get(earlier).terminal().equals(cycle.calls.get(call).terminal())) {
                quay = quay.with(stay(earlier));
            }
        }
        Quay.Stay stay = stay(call);
        if (quay == foreign && stay.hours() <= cycle.frequencyHours) {
            return 0;
        }
        work.add(10L * Weights.WORK_PER_STEP);
        return missed(quay.with(stay).excessHours()
                - quay.excessHours()
                - foreign.fullHours(stay.arrival(), stay.hours(), cycle.frequencyHours));
    }

    private Quay.Stay stay(int call) {
        double arrival = cycle.arrival(times, call);
        return new Quay.Stay(arrival, cycle.departure(times, call) - arrival, cycle.frequencyHours);
    }

    private int lastEvent(Transfer transfer) {
        return transfer.rides().stream()
                .filter(ride -> ride.service() == service + 1)
                .mapToInt(ride -> Math.max(ride.fromCall(), Cycle.arrivalEvent(ride.toCall() - 1)))
                .max()
                .orElseThrow();
    }

    private static double missed(double hours) {
        return hours > EPSILON ? Weights.MISSED_HOUR * hours : 0;
    }
}
