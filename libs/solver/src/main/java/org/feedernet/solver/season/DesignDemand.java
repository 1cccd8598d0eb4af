package org.feedernet.solver.season;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.settings.DemandRule;

/** The demand that a period is designed for, by the rules of Polat (2013). Of equal weeks, the first counts. */
public final class DesignDemand {
    private DesignDemand() {}

    /** Under {@code service-level} and {@code expected-cost} the mean is what is costed; the simulated weeks decide the capacity. */
    public static Demand of(DemandRule rule, List<Demand> weeks) {
        Comparator<Demand> byTotal = Comparator.comparingDouble(Demand::totalTeu);
        Comparator<Cargo> byPeak = Comparator.comparingDouble(Cargo::peakTeu);
        return switch (rule) {
            case PEAK_WEEK -> Collections.max(weeks, byTotal);
            case LOW_WEEK -> Collections.min(weeks, byTotal);
            case TERMINAL_PEAK -> byTerminal(weeks, cargo -> Collections.max(cargo, byPeak));
            case TERMINAL_LOW -> byTerminal(weeks, cargo -> Collections.min(cargo, byPeak));
            case DIRECTION_LOW ->
                byTerminal(
                        weeks,
                        cargo -> new Cargo(
                                cargo.stream()
                                        .mapToDouble(Cargo::importTeu)
                                        .min()
                                        .orElseThrow(),
                                cargo.stream()
                                        .mapToDouble(Cargo::exportTeu)
                                        .min()
                                        .orElseThrow()));
            case AVERAGE, SERVICE_LEVEL, EXPECTED_COST -> byTerminal(weeks, DesignDemand::mean);
        };
    }

    /** Each terminal's most imports and most exports: a design that carries this carries every one of the weeks. */
    static Demand envelope(List<Demand> weeks) {
        return byTerminal(
                weeks,
                cargo -> new Cargo(
                        cargo.stream().mapToDouble(Cargo::importTeu).max().orElseThrow(),
                        cargo.stream().mapToDouble(Cargo::exportTeu).max().orElseThrow()));
    }

    private static Cargo mean(List<Cargo> cargo) {
        Cargo sum = cargo.stream().reduce(Cargo.NONE, Cargo::plus);
        return new Cargo(sum.importTeu() / cargo.size(), sum.exportTeu() / cargo.size());
    }

    private static Demand byTerminal(List<Demand> weeks, Function<List<Cargo>, Cargo> pick) {
        Map<String, Cargo> weekly = new LinkedHashMap<>();
        for (String terminal : weeks.get(0).weekly().keySet()) {
            weekly.put(
                    terminal,
                    pick.apply(weeks.stream().map(week -> week.at(terminal)).toList()));
        }
        return new Demand(weekly);
    }
}
