package org.feedernet.benchmarks.forecast;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import org.feedernet.forecasting.CaseForecaster;
import org.feedernet.forecasting.Decomposition;
import org.feedernet.forecasting.Direction;
import org.feedernet.forecasting.series.FittedSeries;
import org.feedernet.forecasting.series.Frequency;
import org.feedernet.forecasting.series.TimeSeries;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.cases.YearlyThroughput;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.model.settings.ForecastModel;

/** The Black Sea case: its last year held out, and the time to fit and to update it. */
final class BlackSea {
    private static final LocalDate SEASON = LocalDate.of(2012, 1, 2);
    private static final int WEEKS = 52;

    private BlackSea() {}

    static void holdOut(Case blackSea, int year) {
        Decomposition decomposition = new Decomposition(blackSea);
        List<TimeSeries> series = new ArrayList<>();
        for (Terminal terminal : blackSea.terminals()) {
            NavigableMap<YearMonth, Cargo> months =
                    decomposition.lineVolumes(terminal.terminal()).headMap(YearMonth.of(year, 12), true);
            for (Direction direction : months.size() > 12 ? Direction.values() : new Direction[0]) {
                series.add(TimeSeries.of(
                        direction.seriesName(terminal.terminal()),
                        Frequency.MONTHLY,
                        months.firstKey().atDay(1),
                        months.values().stream().mapToDouble(direction::of).toArray()));
            }
        }
        System.out.println("Black Sea, " + series.size() + " monthly series, " + year + " held out");
        for (ForecastModel model : ForecastModel.values()) {
            Score.measure(
                    model,
                    series,
                    each -> Score.of(each, each.values().size() - 12, 12, known -> FittedSeries.fit(known, model, 12)));
        }
    }

    static void speed(Case blackSea) {
        CaseForecaster forecaster = new CaseForecaster();
        System.out.printf(
                Locale.ROOT,
                "Black Sea, first full fit in this JVM: %.2f s%n",
                seconds(() -> forecaster.forecast(blackSea, List.of(), SEASON, WEEKS)));
        WeeklyDemand expected = forecaster
                .forecast(blackSea, List.of(), SEASON, WEEKS)
                .outlook()
                .expected();
        List<WeeklyVolume> actuals = new ArrayList<>();
        double[] updates = new double[WEEKS];
        for (int week = 0; week < WEEKS; week++) {
            LocalDate start = SEASON.plusWeeks(week);
            expected.week(week)
                    .weekly()
                    .forEach((terminal, cargo) -> actuals.add(
                            new WeeklyVolume(start, terminal, 1.1 * cargo.importTeu(), 1.1 * cargo.exportTeu())));
            updates[week] = seconds(() -> forecaster.forecast(blackSea, actuals, SEASON, WEEKS));
        }
        Arrays.sort(updates);
        System.out.printf(
                Locale.ROOT,
                "  an update for each of 52 weeks of actuals: median %.3f s, slowest %.3f s%n",
                updates[WEEKS / 2],
                updates[WEEKS - 1]);
        Case tenfold = copies(blackSea, 10);
        double once = 0;
        for (int run = 0; run < 3; run++) {
            once += seconds(() -> new CaseForecaster().forecast(blackSea, List.of(), SEASON, WEEKS)) / 3;
        }
        double tenTimes = seconds(() -> new CaseForecaster().forecast(tenfold, List.of(), SEASON, WEEKS));
        System.out.printf(
                Locale.ROOT,
                "  warm full fit %.2f s; ten times the terminals %.2f s, %.1f times as long%n",
                once,
                tenTimes,
                tenTimes / once);
    }

    private static Case copies(Case original, int count) {
        List<Terminal> terminals = new ArrayList<>();
        List<YearlyThroughput> history = new ArrayList<>();
        for (int copy = 0; copy < count; copy++) {
            String suffix = " #" + copy;
            original.terminals()
                    .forEach(row -> terminals.add(new Terminal(
                            row.terminal() + suffix,
                            row.port(),
                            row.handlingTeuPerHour(),
                            row.marketShare(),
                            null,
                            null,
                            0)));
            original.yearlyThroughput()
                    .forEach(row -> history.add(new YearlyThroughput(row.terminal() + suffix, row.year(), row.teu())));
        }
        return original.toBuilder()
                .terminals(terminals)
                .yearlyThroughput(history)
                .demand(List.of())
                .build();
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }
}
