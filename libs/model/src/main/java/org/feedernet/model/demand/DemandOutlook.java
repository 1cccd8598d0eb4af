package org.feedernet.model.demand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.demand.Uncertainty.TerminalSpread;
import org.jspecify.annotations.Nullable;

/**
 * A forecast as the planner of a season needs it: the expected weeks, and seeded draws of what may happen.
 *
 * @param uncertainty null where every week is known
 * @param warnings what the forecast mended, dropped or took as closed, as sentences for whoever reads a plan made on it
 * @param bookedMixes the weights and shares that a plan takes in place of the case's
 */
public record DemandOutlook(
        WeeklyDemand expected, @Nullable Uncertainty uncertainty, List<String> warnings, List<BookedMix> bookedMixes) {

    /** An outlook stored without warnings or mixes has none. */
    public DemandOutlook {
        warnings = List.copyOf(Objects.requireNonNullElse(warnings, List.of()));
        bookedMixes = List.copyOf(Objects.requireNonNullElse(bookedMixes, List.of()));
    }

    /** An outlook of which bookings tell no more than the TEU. */
    public DemandOutlook(WeeklyDemand expected, @Nullable Uncertainty uncertainty, List<String> warnings) {
        this(expected, uncertainty, warnings, List.of());
    }

    public DemandOutlook(WeeklyDemand expected, @Nullable Uncertainty uncertainty) {
        this(expected, uncertainty, List.of());
    }

    /** A planner's own table, taken as it stands. */
    public static DemandOutlook certain(WeeklyDemand expected) {
        return new DemandOutlook(expected, null);
    }

    /**
     * Up to {@code count} possible seasons, the same on every call; a larger count only adds to them. A certain outlook
     * has only the expected one.
     */
    public List<WeeklyDemand> samplePaths(int count) {
        if (uncertainty == null) {
            return List.of(expected);
        }
        return IntStream.range(0, count)
                .mapToObj(new PathSampler(expected, uncertainty)::path)
                .toList();
    }

    /** This outlook with the given weeks taken exactly as they stand. Rows outside its weeks are ignored. */
    public DemandOutlook withKnown(List<WeeklyVolume> rows) {
        WeeklyDemand replaced = expected.replacing(rows);
        if (uncertainty == null) {
            return new DemandOutlook(replaced, null, warnings, bookedMixes);
        }
        Map<String, Set<Integer>> known = new HashMap<>();
        rows.forEach(row -> known.computeIfAbsent(row.terminal(), terminal -> new HashSet<>())
                .add(expected.nearestIndex(row.weekStart())));
        List<TerminalSpread> spreads = new ArrayList<>();
        for (TerminalSpread old : uncertainty.terminals()) {
            Set<Integer> weeks = known.getOrDefault(old.terminal(), Set.of());
            spreads.add(new TerminalSpread(
                    old.terminal(),
                    old.marketCorrelation(),
                    old.dailyNoiseFactor(),
                    zeroed(old.importSpread(), weeks),
                    zeroed(old.exportSpread(), weeks),
                    old.weeklyNoise()));
        }
        spreads.removeIf(TerminalSpread::isCertain);
        List<WeeklyVolume> floors = uncertainty.floors().stream()
                .filter(row ->
                        !known.getOrDefault(row.terminal(), Set.of()).contains(expected.nearestIndex(row.weekStart())))
                .toList();
        return new DemandOutlook(
                replaced, spreads.isEmpty() ? null : uncertainty.with(spreads, floors), warnings, bookedMixes);
    }

    /** This outlook with no week, expected or drawn, below the given ones. */
    public DemandOutlook withFloor(List<WeeklyVolume> rows) {
        return new DemandOutlook(
                expected.atLeast(rows),
                uncertainty == null
                        ? null
                        : uncertainty.with(
                                uncertainty.terminals(),
                                Stream.concat(uncertainty.floors().stream(), rows.stream())
                                        .toList()),
                warnings,
                bookedMixes);
    }

    /** This outlook with these warnings in place of its own. */
    public DemandOutlook withWarnings(List<String> newWarnings) {
        return new DemandOutlook(expected, uncertainty, newWarnings, bookedMixes);
    }

    public DemandOutlook withBookedMixes(List<BookedMix> mixes) {
        return new DemandOutlook(expected, uncertainty, warnings, mixes);
    }

    private static List<Double> zeroed(List<Double> spread, Set<Integer> weeks) {
        return IntStream.range(0, spread.size())
                .mapToObj(week -> weeks.contains(week) ? 0.0 : spread.get(week))
                .toList();
    }
}
