package org.feedernet.forecasting;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.feedernet.forecasting.series.Frequency;
import org.feedernet.forecasting.series.TimeSeries;
import org.feedernet.model.demand.Adjustment;
import org.feedernet.model.demand.WeeklyVolume;

/**
 * One terminal's actuals and adjustments. The models learn from the actuals less what the adjustments explain, and the
 * adjustments go back on top of their forecast, so that nothing is counted twice.
 */
final class TerminalActuals {
    /** A lasting adjustment with so many weeks of actuals is left to them: they show how much of it came true. */
    private static final int WEEKS_TO_TAKE_OVER = 8;

    private final Trade trade;
    private final NavigableMap<LocalDate, WeeklyVolume> rows;
    private final List<Adjustment> riding;
    private final List<Adjustment> takenOver;

    TerminalActuals(Trade trade, NavigableMap<LocalDate, WeeklyVolume> rows, List<Adjustment> adjustments) {
        this.trade = trade;
        this.rows = rows;
        takenOver = adjustments.stream().filter(this::isTakenOver).toList();
        riding = adjustments.stream()
                .filter(adjustment -> !isTakenOver(adjustment))
                .toList();
    }

    private boolean isTakenOver(Adjustment adjustment) {
        return adjustment.until() == null
                && rows.values().stream()
                                .filter(row ->
                                        adjustment.covers(row.weekStart()) && row.importTeu() + row.exportTeu() > 0)
                                .count()
                        >= WEEKS_TO_TAKE_OVER;
    }

    NavigableMap<LocalDate, WeeklyVolume> rows() {
        return rows;
    }

    /** The lasting adjustments that the actuals have taken over. */
    List<Adjustment> takenOver() {
        return takenOver;
    }

    /** The weeks in which such an adjustment began to change a direction. */
    List<LocalDate> knownSteps(Direction direction) {
        return takenOver.stream()
                .filter(adjustment -> teu(adjustment, direction) != 0 || percent(adjustment, direction) != 0)
                .map(adjustment -> adjustment.from().minusDays(3))
                .toList();
    }

    /** A forecast week with the adjustments on it. */
    double adjusted(Direction direction, LocalDate weekStart, double teu) {
        return riding.isEmpty() ? teu : Math.max(0, teu * factor(direction, weekStart) + added(direction, weekStart));
    }

    /** The actuals that the models learn from, on the weeks of a forecast that starts with {@code firstWeek}. */
    TimeSeries series(Direction direction, LocalDate firstWeek) {
        int first = Frequency.WEEKLY.stepsBetween(firstWeek, rows.firstKey());
        double[] values = new double[Frequency.WEEKLY.stepsBetween(firstWeek, rows.lastKey()) - first + 1];
        Arrays.fill(values, Double.NaN);
        rows.forEach((week, row) ->
                values[Frequency.WEEKLY.stepsBetween(firstWeek, week) - first] = unadjusted(direction, row));
        return TimeSeries.of(trade.seriesName(direction), Frequency.WEEKLY, firstWeek.plusWeeks(first), values);
    }

    /** The same by date, for the weeks from {@code from} on. */
    NavigableMap<LocalDate, Double> byWeek(Direction direction, LocalDate from) {
        NavigableMap<LocalDate, Double> weeks = new TreeMap<>();
        rows.tailMap(from).forEach((week, row) -> weeks.put(week, unadjusted(direction, row)));
        weeks.values().removeIf(teu -> teu.isNaN());
        return weeks;
    }

    /** NaN where the adjustments leave too little to learn from: a small rest is mostly their own error. */
    private double unadjusted(Direction direction, WeeklyVolume row) {
        if (riding.isEmpty()) {
            return direction.of(row);
        }
        double factor = factor(direction, row.weekStart());
        double added = added(direction, row.weekStart());
        double rest = direction.of(row) - added;
        return factor == 0 || (added != 0 && (rest < added / 2 || direction.of(row) == 0)) ? Double.NaN : rest / factor;
    }

    private double factor(Direction direction, LocalDate weekStart) {
        return riding.stream()
                .filter(each -> each.covers(weekStart))
                .mapToDouble(each -> 1 + percent(each, direction) / 100)
                .reduce(1, (one, other) -> one * other);
    }

    private double added(Direction direction, LocalDate weekStart) {
        return riding.stream()
                .filter(each -> each.covers(weekStart))
                .mapToDouble(each -> teu(each, direction))
                .sum();
    }

    private static double teu(Adjustment adjustment, Direction direction) {
        return direction == Direction.IMPORT ? adjustment.importTeu() : adjustment.exportTeu();
    }

    private static double percent(Adjustment adjustment, Direction direction) {
        return direction == Direction.IMPORT ? adjustment.importPercent() : adjustment.exportPercent();
    }
}
