package org.feedernet.forecasting;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Function;
import org.feedernet.forecasting.series.Accuracy;
import org.feedernet.forecasting.series.Frequency;
import org.feedernet.forecasting.series.Mark;
import org.feedernet.forecasting.series.TimeSeries;
import org.feedernet.forecasting.weekly.FittedWeeks;
import org.feedernet.forecasting.weekly.WeeklyHistory;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.model.settings.ForecastModel;

/** One terminal's two series, or a lane's one: first as its months give them, and then, if it has weeks to learn from, as those do. */
final class TerminalForecast {
    private static final int YEAR_WEEKS = 52;
    /** Actuals confirm a forecast only while their sum is this close to its own, which many weeks make strict. */
    private static final double CONFIRMING_BIAS = 0.009;

    private static final double CONFIRMING_BIAS_OF_A_WEEK = 0.05;

    private final Trade trade;
    private final TerminalActuals actuals;
    private final ForecastModel model;
    private final LocalDate firstWeek;
    private final Map<Direction, CaseSeries> given = new EnumMap<>(Direction.class);
    private final SeriesOutlook[] monthly = new SeriesOutlook[2];
    private final SeriesOutlook[] series = new SeriesOutlook[2];
    private final boolean hasWeeks;
    private final boolean weekly;

    TerminalForecast(
            Trade trade,
            Function<Direction, CaseSeries> fromCase,
            TerminalActuals actuals,
            ForecastModel model,
            LocalDate firstWeek) {
        this.trade = trade;
        this.actuals = actuals;
        this.model = model;
        this.firstWeek = firstWeek;
        boolean news = false;
        boolean usable = false;
        for (Direction direction : Direction.values()) {
            CaseSeries known = fromCase.apply(direction);
            given.put(direction, known);
            WeeklySeries alone = known.fromMonths(Collections.emptyNavigableMap(), firstWeek);
            monthly[direction.ordinal()] = alone;
            series[direction.ordinal()] = alone;
            if (model == ForecastModel.NEURAL) {
                series[direction.ordinal()] =
                        known.fromJoinedMonths(actuals.byWeek(direction, LocalDate.MIN), firstWeek);
                monthly[direction.ordinal()] = series[direction.ordinal()];
            } else if (!actuals.rows().isEmpty()
                    && !known.outdates(actuals.rows().lastKey())) {
                usable = true;
                NavigableMap<LocalDate, Double> recent =
                        actuals.byWeek(direction, actuals.rows().lastKey().minusWeeks(YEAR_WEEKS - 1));
                if (confirm(recent, alone)) {
                    series[direction.ordinal()] = known.fromMonths(recent, firstWeek);
                } else {
                    news = true;
                }
            }
        }
        weekly = news;
        hasWeeks = usable;
    }

    /** Actuals that only confirm the forecast have nothing to teach, and a new fit would shift it for no reason. */
    private static boolean confirm(NavigableMap<LocalDate, Double> recent, SeriesOutlook forecast) {
        if (!recent.entrySet().stream()
                .allMatch(week -> LevelTracker.isAsExpected(week.getValue(), forecast.teu(week.getKey())))) {
            return false;
        }
        double expected = recent.keySet().stream().mapToDouble(forecast::teu).sum();
        double carried =
                recent.values().stream().mapToDouble(Double::doubleValue).sum();
        return recent.size() < 4
                || Math.abs(carried - expected)
                        <= expected * Math.max(CONFIRMING_BIAS, CONFIRMING_BIAS_OF_A_WEEK / Math.sqrt(recent.size()));
    }

    String name() {
        return trade.key();
    }

    Trade trade() {
        return trade;
    }

    TerminalActuals actuals() {
        return actuals;
    }

    /** Whether it has weeks for the weekly models to learn from. */
    boolean hasWeeks() {
        return hasWeeks;
    }

    /** Whether those models forecast it, which they do unless its weeks only confirm its months. */
    boolean isWeekly() {
        return weekly;
    }

    WeeklyHistory history(Direction direction) {
        return new WeeklyHistory(
                actuals.series(direction, firstWeek),
                name(),
                trade.country(),
                fromCase(direction).baseline(actuals.rows().lastKey()),
                actuals.knownSteps(direction));
    }

    /** Takes the weekly models' fit of its {@link #history}. A model that the case names gets the weeks if it has no months. */
    void learn(Direction direction, TimeSeries weeks, FittedWeeks fitted, SeriesFits fits) {
        if (!weekly) {
            return;
        }
        boolean named = model != ForecastModel.AUTO
                && !fromCase(direction).hasMonths()
                && actuals.rows().size() >= YEAR_WEEKS;
        series[direction.ordinal()] = named
                ? new NamedModelWeeks(
                        fits.of(weeks, model, YEAR_WEEKS / 4),
                        weeks.dateOf(weeks.values().size() - 1),
                        fitted.noise())
                : new LearntWeeks(fitted, monthly[direction.ordinal()]);
    }

    SeriesOutlook series(Direction direction) {
        return series[direction.ordinal()];
    }

    Accuracy monthlyAccuracy(Direction direction) {
        return monthly[direction.ordinal()].accuracy();
    }

    /** With the adjustments. */
    double teu(Direction direction, LocalDate weekStart) {
        return actuals.adjusted(direction, weekStart, series(direction).teu(weekStart));
    }

    List<Mark> marks() {
        return Arrays.stream(series).flatMap(each -> each.marks().stream()).toList();
    }

    /** The actuals of the forecast's weeks, but for the empty rows that are taken as not reported. */
    List<WeeklyVolume> knownWeeks() {
        return actuals.rows().tailMap(firstWeek.minusWeeks(1)).values().stream()
                .filter(row -> row.importTeu() + row.exportTeu() > 0
                        || Arrays.stream(series).noneMatch(each -> isUnreported(each, row.weekStart())))
                .toList();
    }

    private static boolean isUnreported(SeriesOutlook series, LocalDate week) {
        return series.marks().stream()
                .anyMatch(mark -> mark.kind() == Mark.Kind.NOT_REPORTED
                        && mark.frequency() == Frequency.WEEKLY
                        && !week.plusDays(3).isBefore(mark.from()));
    }

    private CaseSeries fromCase(Direction direction) {
        return Objects.requireNonNull(given.get(direction));
    }
}
