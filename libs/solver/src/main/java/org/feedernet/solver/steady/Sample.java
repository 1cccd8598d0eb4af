package org.feedernet.solver.steady;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.settings.DemandRule;
import org.feedernet.solver.season.DesignDemand;

/**
 * Some sample paths of the forecast, with demand factors applied. They are scaled so that each week's mean is the forecast's
 * own, which leaves only their spread to chance.
 */
final class Sample {
    /** The paths that changes are sought on, and fresh ones on which they are judged. */
    record Pair(Sample searched, Sample fresh) {}

    private final int firstWeek;
    private final List<Demand> expected;
    private final List<List<Demand>> byWeek = new ArrayList<>();

    private Sample(Timeline timeline, int firstWeek, List<WeeklyDemand> paths) {
        this.firstWeek = firstWeek;
        WeeklyDemand forecast = timeline.request().outlook().expected();
        ToDoubleFunction<String> factors = timeline.feederCase().demandFactors();
        expected = IntStream.range(firstWeek, timeline.weeks())
                .mapToObj(week -> forecast.week(week).times(factors))
                .toList();
        for (int week = firstWeek; week < timeline.weeks(); week++) {
            int index = week;
            byWeek.add(withMean(paths.stream().map(path -> path.week(index)).toList(), expected(week)));
        }
    }

    /** @param firstWeek the first that will be asked for */
    static Pair draw(Timeline timeline, int firstWeek) {
        DemandOutlook outlook = timeline.request().outlook();
        int figures = timeline.weeks() * outlook.expected().terminals().size();
        List<WeeklyDemand> paths = outlook.samplePaths(
                Math.max(Policy.FEWEST_PATHS, Math.min(Policy.MOST_PATHS, Policy.MOST_SAMPLED_FIGURES / figures)));
        if (paths.size() == 1) {
            Sample certain = new Sample(timeline, firstWeek, paths);
            return new Pair(certain, certain);
        }
        int searched = paths.size() / 3;
        return new Pair(
                new Sample(timeline, timeline.now(), paths.subList(0, searched)),
                new Sample(timeline, firstWeek, paths.subList(searched, paths.size())));
    }

    int paths() {
        return byWeek.get(0).size();
    }

    Demand expected(int week) {
        return expected.get(week - firstWeek);
    }

    List<Demand> expected(Weeks span) {
        return expected.subList(span.first() - firstWeek, span.end() - firstWeek);
    }

    Demand mean(Weeks span) {
        return DesignDemand.of(DemandRule.AVERAGE, expected(span));
    }

    /** Every path of the first week, then every path of the next, and so on. */
    List<Demand> all(Weeks span) {
        return span.stream()
                .mapToObj(week -> byWeek.get(week - firstWeek))
                .flatMap(List::stream)
                .toList();
    }

    /** At most that many weeks, spread evenly over the span and over the paths. */
    List<Demand> some(Weeks span, int most) {
        if (span.count() * paths() <= most) {
            return all(span);
        }
        return withMean(
                IntStream.range(0, most)
                        .mapToObj(i -> byWeek.get(span.first() - firstWeek + i * span.count() / most)
                                .get(i % paths()))
                        .toList(),
                mean(span));
    }

    private static List<Demand> withMean(List<Demand> weeks, Demand mean) {
        List<Map<String, Cargo>> scaled = weeks.stream()
                .<Map<String, Cargo>>map(week -> new LinkedHashMap<>())
                .toList();
        mean.weekly().forEach((terminal, wanted) -> {
            Cargo drawn = weeks.stream()
                    .map(week -> week.at(terminal))
                    .reduce(Cargo.NONE, Cargo::plus)
                    .times(1.0 / weeks.size());
            for (int i = 0; i < weeks.size(); i++) {
                Cargo cargo = weeks.get(i).at(terminal);
                scaled.get(i)
                        .put(
                                terminal,
                                new Cargo(
                                        drawn.importTeu() > 0
                                                ? cargo.importTeu() / drawn.importTeu() * wanted.importTeu()
                                                : wanted.importTeu(),
                                        drawn.exportTeu() > 0
                                                ? cargo.exportTeu() / drawn.exportTeu() * wanted.exportTeu()
                                                : wanted.exportTeu()));
            }
        });
        return scaled.stream().map(Demand::new).toList();
    }
}
