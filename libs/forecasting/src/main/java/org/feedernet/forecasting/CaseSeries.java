package org.feedernet.forecasting;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.feedernet.forecasting.series.Accuracy;
import org.feedernet.forecasting.series.FittedSeries;
import org.feedernet.forecasting.series.Spread;
import org.feedernet.forecasting.weekly.Baseline;
import org.feedernet.model.cases.Case;
import org.feedernet.model.settings.ForecastModel;
import org.feedernet.model.settings.Settings;

/** What a case says of one direction at one terminal, actuals aside: its months, or else its typical week. */
final class CaseSeries {
    private final String name;
    private final MonthlyHistory months;
    private final double typicalTeu;
    private final ForecastModel model;
    private final int originSpacing;
    private final long seed;
    private final SeriesFits fits;

    CaseSeries(
            Case feederCase,
            Decomposition history,
            Trade trade,
            Direction direction,
            double typicalTeu,
            SeriesFits fits) {
        this.typicalTeu = typicalTeu;
        this.fits = fits;
        name = trade.seriesName(direction);
        NavigableMap<YearMonth, Double> throughput = new TreeMap<>();
        history.lineVolumes(trade.key()).forEach((month, cargo) -> throughput.put(month, direction.of(cargo)));
        months = new MonthlyHistory(throughput);
        model = feederCase.get(Settings.FORECAST_MODEL);
        originSpacing = history.isYearly(trade.key()) ? 12 : 3;
        seed = 31L * feederCase.get(Settings.SEED) + name.hashCode();
    }

    boolean hasMonths() {
        return !months.isEmpty();
    }

    /** Whether its months run on for over a year after that week, which then says nothing of the level after them. */
    boolean outdates(LocalDate week) {
        return hasMonths() && week.isBefore(historyEnd(months).minusYears(1));
    }

    /** The months' forecast spread over days, at the level that these actuals show. */
    WeeklySeries fromMonths(NavigableMap<LocalDate, Double> actuals, LocalDate firstWeek) {
        return fromMonths(months, actuals, firstWeek);
    }

    /** The same, after the older actuals have joined the months. */
    WeeklySeries fromJoinedMonths(NavigableMap<LocalDate, Double> actuals, LocalDate firstWeek) {
        WeeklySeries beforeJoining = fromMonths(actuals, firstWeek);
        // Actuals that only confirm the forecast have nothing to teach, and a new fit would shift it for no reason.
        return actuals.isEmpty() || beforeJoining.isConfirmed()
                ? beforeJoining
                : fromMonths(months.joinedWith(actuals, this::fit), actuals, firstWeek);
    }

    /** What it lends to the weekly models, whose actuals end in that week. */
    Baseline baseline(LocalDate lastWeek) {
        if (!hasMonths()) {
            return new Baseline(week -> typicalTeu, week -> 1, Spread.UNTESTED.at(0, 0), Spread.UNTESTED.at(1, 0));
        }
        FittedSeries fitted = fit(months);
        DailySimulation days = new DailySimulation(
                seasonal(fitted, Collections.min(List.of(months.last(), YearMonth.from(lastWeek)))), 0, seed);
        double usual = fitted.spread().usualSize();
        return new Baseline(
                days::evenWeekTeu,
                week -> days.evenWeekTeu(week) > 0 ? days.weekTeu(week) / days.evenWeekTeu(week) : 1,
                fitted.spread().at(0, usual),
                fitted.spread().at(1, usual));
    }

    /**
     * Each month after {@code last}, and before it their season and growth carried backwards. The months' own ups and downs
     * would give the weekly back-test a view of the future.
     */
    private ToDoubleFunction<YearMonth> seasonal(FittedSeries fitted, YearMonth last) {
        double first = IntStream.rangeClosed(1, 12)
                .mapToDouble(ahead -> months.teu(last.plusMonths(ahead), fitted))
                .sum();
        double second = IntStream.rangeClosed(13, 24)
                .mapToDouble(ahead -> months.teu(last.plusMonths(ahead), fitted))
                .sum();
        double growth = first > 0 && second > 0 ? second / first : 1;
        return month -> {
            long years = month.isAfter(last) ? 0 : ChronoUnit.YEARS.between(month, last) + 1;
            YearMonth later = month.plusYears(years);
            return months.teu(later, fitted)
                    / Math.pow(growth, (double) years)
                    * ((double) month.lengthOfMonth() / later.lengthOfMonth());
        };
    }

    private WeeklySeries fromMonths(
            MonthlyHistory known, NavigableMap<LocalDate, Double> actuals, LocalDate firstWeek) {
        if (known.isEmpty()) {
            Accuracy untested = Accuracy.untested(name, actuals.isEmpty() ? "typical-demand" : "recent-level");
            return new WeeklySeries(
                    week -> typicalTeu,
                    Spread.UNTESTED,
                    untested,
                    List.of(),
                    actuals.isEmpty() ? firstWeek : actuals.firstKey(),
                    actuals);
        }
        FittedSeries fitted = fit(known);
        DailySimulation days = new DailySimulation(
                month -> known.teu(month, fitted),
                model == ForecastModel.NEURAL ? DailySimulation.THESIS_RUNS : 0,
                seed);
        // Actuals from long before the end of the history say nothing of the level after it.
        LocalDate tracked = Collections.max(
                List.of(known.actualsJoinedBefore(), historyEnd(known).minusYears(1)));
        return new WeeklySeries(
                days::weekTeu,
                fitted.spread(),
                fitted.accuracy(),
                fitted.marks(),
                historyEnd(known),
                new TreeMap<>(actuals.tailMap(tracked, true)));
    }

    private FittedSeries fit(MonthlyHistory known) {
        return fits.of(known.toSeries(name), model, originSpacing);
    }

    private static LocalDate historyEnd(MonthlyHistory known) {
        return known.last().plusMonths(1).atDay(1);
    }
}
