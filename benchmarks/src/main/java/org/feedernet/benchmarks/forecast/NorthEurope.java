package org.feedernet.benchmarks.forecast;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Locale;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.files.cases.WeeklyTableReader;
import org.feedernet.files.table.Upload;
import org.feedernet.forecasting.CaseForecaster;
import org.feedernet.forecasting.Direction;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.WeeklyDemand;

/** An invented line's forecast beside the mean demand that its weeks were drawn from. */
final class NorthEurope {
    private NorthEurope() {}

    /** @param folder with {@code case} and {@code true-mean-demand.csv} */
    static void measure(Path folder) {
        Case line = CaseReader.read(folder.resolve("case"));
        WeeklyDemand truth =
                WeeklyTableReader.readForecast(Upload.of(folder.resolve("true-mean-demand.csv")), line, warning -> {});
        WeeklyDemand forecast = new CaseForecaster()
                .forecast(line, List.of(), truth.firstWeek(), truth.weeks())
                .outlook()
                .expected();
        double error = 0;
        double shares = 0;
        double total = 0;
        for (int week = 0; week < truth.weeks(); week++) {
            for (String terminal : truth.week(week).weekly().keySet()) {
                for (Direction direction : Direction.values()) {
                    double mean = direction.of(truth.week(week).at(terminal));
                    double off = Math.abs(direction.of(forecast.week(week).at(terminal)) - mean);
                    error += off;
                    shares += off / mean;
                    total += mean;
                }
            }
        }
        LocalDate christmas = MonthDay.of(12, 25).atYear(truth.firstWeek().getYear());
        int week = truth.indexOf(christmas);
        System.out.printf(
                Locale.ROOT,
                "North Europe, %d weeks: mean error %.2f%% of the cargo, %.2f%% with each figure counting alike%n  Christmas week: %.0f TEU, against a true mean of %.0f and a mean week of %.0f%n",
                truth.weeks(),
                100 * error / total,
                100 * shares / (2 * truth.weeks() * truth.terminals().size()),
                forecast.week(week).totalTeu(),
                truth.week(week).totalTeu(),
                total / truth.weeks());
    }
}
