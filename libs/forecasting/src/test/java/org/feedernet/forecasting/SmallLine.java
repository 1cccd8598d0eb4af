package org.feedernet.forecasting;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.MonthlyThroughput;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.cases.TypicalDemand;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyVolume;

/** Two terminals with six years of months, one with a typical week, and one with nothing. */
final class SmallLine {
    static final LocalDate SEASON = LocalDate.of(2012, 1, 2);
    static final CaseForecaster FORECASTER = new CaseForecaster();
    static final Case CASE = smallCase();
    static final WeeklyDemand BASE = forecast(List.of()).outlook().expected();

    private SmallLine() {}

    static CaseForecast forecast(List<WeeklyVolume> actuals) {
        return FORECASTER.forecast(CASE, actuals, SEASON, 104);
    }

    static double ratio(WeeklyDemand after, int from, int to) {
        return IntStream.range(from, to)
                        .mapToDouble(week -> after.week(week).totalTeu())
                        .sum()
                / IntStream.range(from, to)
                        .mapToDouble(week -> BASE.week(week).totalTeu())
                        .sum();
    }

    static List<WeeklyVolume> actuals(int weeks, IntToDoubleFunction factorByWeek) {
        List<WeeklyVolume> rows = new ArrayList<>();
        for (int week = 0; week < weeks; week++) {
            LocalDate start = SEASON.plusWeeks(week);
            double factor = factorByWeek.applyAsDouble(week);
            BASE.week(week)
                    .weekly()
                    .forEach((terminal, cargo) -> rows.add(
                            new WeeklyVolume(start, terminal, factor * cargo.importTeu(), factor * cargo.exportTeu())));
        }
        return rows;
    }

    private static Case smallCase() {
        SplittableRandom random = new SplittableRandom(7);
        List<MonthlyThroughput> months = new ArrayList<>();
        double market = 1;
        for (int t = 0; t < 72; t++) {
            market *= 1 + 0.03 * random.nextGaussian();
            for (String terminal : List.of("Odessa", "Varna")) {
                double teu = market * (10_000 + 1500 * Math.sin(2 * Math.PI * t / 12));
                months.add(new MonthlyThroughput(
                        YearMonth.of(2006, 1).plusMonths(t),
                        terminal,
                        teu * (1 + 0.02 * random.nextGaussian()),
                        0.6 * teu * (1 + 0.02 * random.nextGaussian())));
            }
        }
        return Case.builder()
                .settings(Map.of("hub", "Hub"))
                .ports(List.of(new Port("Port", null, "Ukraine", null, null, null, null, null)))
                .terminals(Stream.of("Hub", "Odessa", "Varna", "Poti", "Batumi")
                        .map(name -> new Terminal(name, "Port", 25, 0.22, null, null, 0))
                        .toList())
                .demand(List.of(new TypicalDemand("Poti", 120, 80)))
                .monthlyThroughput(months)
                .build();
    }
}
