package org.feedernet.model.costing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.FreightRate;
import org.feedernet.model.costing.Violation.Rule;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.DeclinedCargo;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Overflow;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Share;
import org.feedernet.model.settings.Settings;

/** How much of each terminal's cargo a set of rotations carries, and what the rest costs. */
final class Coverage {
    private final Tariffs tariffs;
    private final DesignProblem problem;
    private final Map<String, Share> carried = new LinkedHashMap<>();
    private final Map<String, Integer> calls = new HashMap<>();
    private final Map<String, FreightRate> rates = new HashMap<>();

    Coverage(Tariffs tariffs, DesignProblem problem, List<Rotation> rotations) {
        this.tariffs = tariffs;
        this.problem = problem;
        problem.feederCase().freightRates().forEach(rate -> rates.put(rate.terminal(), rate));
        problem.demand().weekly().keySet().forEach(terminal -> carried.put(terminal, Share.NONE));
        for (Rotation rotation : rotations) {
            for (int i = 0; i < rotation.calls().size(); i++) {
                carried.merge(rotation.calls().get(i), rotation.share(i), Share::plus);
                calls.merge(rotation.calls().get(i), 1, Integer::sum);
            }
        }
        // A hub's own cargo needs no feeder call.
        carried.keySet().removeIf(tariffs.hubs()::isHub);
    }

    List<Violation> violations() {
        List<Violation> found = new ArrayList<>();
        carried.forEach((terminal, share) -> {
            int times = calls.getOrDefault(terminal, 0);
            if (times > 1 && !maySplit(terminal)) {
                found.add(new Violation(
                        Rule.SPLIT,
                        null,
                        terminal + " is called " + times + " times, which split_cargo does not allow"));
            } else if (Tolerance.exceeds(Math.max(share.importShare(), share.exportShare()), 1)) {
                found.add(new Violation(
                        Rule.COVERAGE,
                        null,
                        "the calls at " + terminal + " carry more than all its cargo; give each its share"));
            } else if (!tariffs.pricesOverflow()
                    && !rates.containsKey(terminal)
                    && left(terminal).totalTeu() > 0) {
                found.add(new Violation(
                        Rule.COVERAGE,
                        null,
                        times == 0
                                ? terminal + " has cargo, but no service calls there"
                                : "the calls at " + terminal + " carry only part of its cargo"));
            }
        });
        return found;
    }

    boolean calls(String terminal) {
        return calls.containsKey(terminal);
    }

    List<DeclinedCargo> declined() {
        return carried.keySet().stream()
                .filter(terminal ->
                        rates.containsKey(terminal) && left(terminal).totalTeu() > 0)
                .map(terminal -> new DeclinedCargo(
                        terminal, left(terminal).importTeu(), left(terminal).exportTeu()))
                .toList();
    }

    /** The cargo that no call is booked for and that may not be declined: overflow, in a case that prices it. */
    List<Overflow> unbooked() {
        return carried.keySet().stream()
                .filter(terminal -> tariffs.pricesOverflow()
                        && !rates.containsKey(terminal)
                        && left(terminal).totalTeu() > 0)
                .map(terminal -> new Overflow(
                        terminal, left(terminal).importTeu(), left(terminal).exportTeu(), calls.containsKey(terminal)))
                .toList();
    }

    /** Adds the cargo that no call is booked for to each sampled week's figures. */
    void addTo(SampledWeeks weeks) {
        List<Demand> sampled = problem.sampledWeeks();
        for (String terminal : carried.keySet()) {
            FreightRate rate = rates.get(terminal);
            Cargo mean = left(terminal);
            for (int week = 0; mean.totalTeu() > 0 && week < sampled.size(); week++) {
                Cargo left = left(terminal, sampled.get(week));
                if (rate == null) {
                    weeks.add(week, 0, left.totalTeu(), tariffs.overflowUsd(terminal, left));
                } else {
                    Cargo more = left.plus(mean.times(-1));
                    weeks.add(
                            week,
                            revenue(Stream.of(rate), same -> more) + more.totalTeu() * rate.penaltyUsdPerTeu(),
                            0,
                            0);
                }
            }
        }
    }

    double weeklyTeu() {
        return carried.entrySet().stream()
                .mapToDouble(entry ->
                        entry.getValue().of(problem.demand().at(entry.getKey())).totalTeu())
                .sum();
    }

    /** The second hub's own cargo, and what the services from it carry, in a week of that demand. */
    Cargo throughSecondHub(String secondHub, Demand demand) {
        return carried.entrySet().stream()
                .filter(entry -> tariffs.hubs().of(entry.getKey()).equals(secondHub))
                .map(entry -> entry.getValue().of(demand.at(entry.getKey())))
                .reduce(demand.at(secondHub), Cargo::plus);
    }

    double weeklyPenaltyUsd() {
        return rated().mapToDouble(rate -> left(rate.terminal()).totalTeu() * rate.penaltyUsdPerTeu())
                .sum();
    }

    double weeklyLostRevenueUsd() {
        return revenue(rated(), this::left);
    }

    /** What all the cargo would earn, with the second hub's own, which the shuttle always carries. */
    double weeklyRevenueOnOfferUsd() {
        Stream<FreightRate> ofSecondHub = tariffs.hubs().second().map(rates::get).stream();
        return revenue(Stream.concat(rated(), ofSecondHub), problem.demand()::at);
    }

    private static double revenue(Stream<FreightRate> rows, Function<String, Cargo> cargoAt) {
        return rows.mapToDouble(rate -> {
                    Cargo cargo = cargoAt.apply(rate.terminal());
                    return cargo.importTeu() * rate.importRevenueUsdPerTeu()
                            + cargo.exportTeu() * rate.exportRevenueUsdPerTeu();
                })
                .sum();
    }

    private Stream<FreightRate> rated() {
        return problem.feederCase().freightRates().stream().filter(rate -> carried.containsKey(rate.terminal()));
    }

    private Cargo left(String terminal) {
        return left(terminal, problem.demand());
    }

    private Cargo left(String terminal, Demand week) {
        Share share = carried.getOrDefault(terminal, Share.NONE);
        return new Share(rest(share.importShare()), rest(share.exportShare())).of(week.at(terminal));
    }

    private static double rest(double share) {
        return Tolerance.exceeds(1, share) ? 1 - share : 0;
    }

    /** With an overflow price, a split that was needed once may stay: a lighter forecast forces no change. */
    private boolean maySplit(String terminal) {
        return switch (problem.feederCase().get(Settings.SPLIT_CARGO)) {
            case NEVER -> false;
            case ALLOWED -> true;
            case WHEN_NEEDED -> tariffs.pricesOverflow() || new Evaluator(problem, tariffs).needsSplit(terminal);
        };
    }
}
