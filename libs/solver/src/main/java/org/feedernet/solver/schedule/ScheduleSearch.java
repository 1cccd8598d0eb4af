package org.feedernet.solver.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.feedernet.model.design.Ride;

/** Fits the services in one by one, refits a few at a time, and then tries every combination for as long as it may. */
final class ScheduleSearch {
    private static final int MOST_REFITTED = 3;

    private final Work work = new Work();
    private final Random random = new Random(1);
    private final List<Alone> alone;

    /** Kept services first, and then those with the fewest starts to choose from. */
    private final List<Integer> order;

    private final double lowerBound;
    private Arrangement best;
    private double bestScore;

    /** A start, with the least that it can score and how well it suits the others at no cost. */
    private record Start(Alone.Timed alone, double bound, double nuisance) {}

    private ScheduleSearch(Arrangement network) {
        alone = network.cycles.stream().map(cycle -> Alone.of(cycle, work)).toList();
        lowerBound = alone.stream().mapToDouble(Alone::leastScore).sum();
        order = IntStream.range(0, alone.size())
                .boxed()
                .sorted(Comparator.comparing((Integer service) ->
                                network.cycles.get(service).calls.get(0).keptHour() == null)
                        .thenComparing(service -> alone.get(service).byStart().size()))
                .toList();
        best = network.empty();
        order.forEach(service -> fit(best, service));
        bestScore = best.score();
    }

    static Arrangement solve(Arrangement network) {
        ScheduleSearch search = new ScheduleSearch(network);
        search.refit();
        search.work.stopAfter(Weights.EXHAUSTIVE_WORK);
        if (search.canImprove()) {
            search.tryAll(network.empty(), 0, 0, search.lowerBound);
        }
        return search.best;
    }

    private boolean canImprove() {
        return bestScore > lowerBound + 1e-2 + 1e-12 * lowerBound;
    }

    private void refit() {
        long begun = work.done();
        int rounds = 20 * order.size() * order.size();
        Arrangement current = best;
        double currentScore = bestScore;
        for (int round = 0; round < rounds && canImprove(); round++) {
            int patience = bestScore - lowerBound > Weights.LATE_HOUR ? Weights.PATIENCE_WITH_MISSES : 1;
            if (work.done() - begun > patience * Weights.REFITTING_WORK) {
                return;
            }
            List<Integer> chosen = new ArrayList<>(order);
            Collections.shuffle(chosen, random);
            chosen = chosen.subList(0, 1 + random.nextInt(Math.min(MOST_REFITTED, order.size())));
            Arrangement trial = current.copy();
            chosen.forEach(trial::remove);
            chosen.forEach(service -> fit(trial, service));
            double score = trial.score();
            // Moves that change nothing in the score let it leave a dead end.
            if (score <= currentScore + Weights.NOISE) {
                current = trial;
                currentScore = score;
                offer(trial, score);
            }
        }
    }

    private void offer(Arrangement whole, double score) {
        if (score < bestScore - 1e-3) {
            best = whole.copy();
            bestScore = score;
        }
    }

    /** Places a service at its best times among the others. */
    private void fit(Arrangement others, int service) {
        Fitting fitting = new Fitting(others, service, alone.get(service).missesWindows(), work);
        List<double[]> found = new ArrayList<>();
        double ceiling = Double.POSITIVE_INFINITY;
        List<Start> starts = starts(others, service, fitting);
        for (Start start : starts) {
            if (start.bound() < ceiling) {
                ceiling = fitting.search(start.alone().times()[0], ceiling, Weights.STEPS_PER_START, (times, score) -> {
                    found.add(times);
                    return score - 1e-3;
                });
            }
        }
        others.place(service, found.isEmpty() ? starts.get(0).alone().times() : found.get(found.size() - 1));
    }

    /** @param rest the least score of the services from that place in the order on */
    private void tryAll(Arrangement placed, int place, double soFar, double rest) {
        if (place == order.size()) {
            offer(placed, placed.score());
            return;
        }
        int service = order.get(place);
        double later = rest - alone.get(service).leastScore();
        Fitting fitting = new Fitting(placed, service, alone.get(service).missesWindows(), work);
        for (Start start : starts(placed, service, fitting)) {
            double ceiling = bestScore - 1e-2 - soFar - later;
            if (start.bound() < ceiling && !work.stopped()) {
                fitting.search(start.alone().times()[0], ceiling, Long.MAX_VALUE, (times, score) -> {
                    placed.place(service, times);
                    tryAll(placed, place + 1, soFar + score, later);
                    placed.remove(service);
                    return bestScore - 1e-2 - soFar - later;
                });
            }
        }
    }

    /** The most promising first. Of equals, those that meet the fewest other ships and keep cargo waiting least. */
    private List<Start> starts(Arrangement others, int service, Fitting fitting) {
        Cycle cycle = others.cycles.get(service);
        List<Quay> shared = cycle.calls.stream()
                .map(call -> others.quay(call.terminal(), 1))
                .toList();
        List<Transfer> transfers = others.settledBy(service);
        double teu = transfers.stream().mapToDouble(Transfer::teuPerWeek).sum();
        List<Start> starts = new ArrayList<>();
        for (Alone.Timed timed : alone.get(service).byStart()) {
            double nuisance = 0;
            for (int call = 0; call < shared.size(); call++) {
                double arrival = cycle.arrival(timed.times(), call);
                nuisance += shared.get(call)
                        .meetingHours(arrival, cycle.departure(timed.times(), call) - arrival, cycle.frequencyHours);
            }
            others.place(service, timed.times());
            for (Transfer transfer : transfers) {
                List<Ride> rides = transfer.rides();
                for (int ride = 1; teu > 0 && ride < rides.size(); ride++) {
                    nuisance += transfer.teuPerWeek() / teu * others.waitHours(rides.get(ride - 1), rides.get(ride));
                }
            }
            others.remove(service);
            starts.add(new Start(timed, timed.score() + fitting.berthPenalty(timed.times()[0]), nuisance));
        }
        work.add((long) Weights.WORK_PER_STEP * (starts.size() + 20) * (shared.size() + transfers.size()) / 4);
        starts.sort(Comparator.comparingDouble((Start start) -> Math.rint(start.bound()))
                .thenComparingDouble(start -> Math.rint(100 * start.nuisance())));
        return starts;
    }
}
