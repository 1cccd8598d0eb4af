package org.feedernet.benchmarks.forecast;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.IntStream;
import org.feedernet.files.series.SeriesColumns;
import org.feedernet.files.series.SeriesReader;
import org.feedernet.files.table.Upload;
import org.feedernet.forecasting.series.FittedSeries;
import org.feedernet.forecasting.series.TimeSeries;
import org.feedernet.model.settings.ForecastModel;

/** The tourism competition's monthly series, and the throughput of three ports. */
record PublicSeries(Path folder, List<ForecastModel> models) {
    private static final int TOURISM_HORIZON = 24;
    private static final int VALIDATION_WINDOWS = 6;
    private static final int SHORTEST_TRAINING = 60;
    private static final int FIRST_ORIGIN = 36;

    /** Reads the training part alone. */
    void calibrate() {
        Calibration.print(tourismSeries(false));
    }

    private List<TimeSeries> tourismSeries(boolean withTestPart) {
        Map<String, NavigableMap<LocalDate, Double>> all = read("tourism_monthly_in.csv", SeriesColumns.FOUND);
        if (withTestPart) {
            read("tourism_monthly_oos.csv", SeriesColumns.FOUND).forEach((name, later) -> {
                NavigableMap<LocalDate, Double> series = Objects.requireNonNull(all.get(name));
                later.values().forEach(value -> series.put(series.lastKey().plusMonths(1), value));
            });
        }
        return all.entrySet().stream()
                .map(entry -> TimeSeries.of(entry.getKey(), entry.getValue()))
                .toList();
    }

    void tourism(boolean validate) {
        List<TimeSeries> series = tourismSeries(!validate);
        for (int window = 1; window <= (validate ? VALIDATION_WINDOWS : 1); window++) {
            int cut = window * TOURISM_HORIZON;
            List<TimeSeries> longEnough = series.stream()
                    .filter(each -> each.values().size() - cut >= SHORTEST_TRAINING)
                    .toList();
            System.out.println("Tourism monthly, " + longEnough.size() + " series, 24 months from " + cut
                    + " before the end" + (validate ? " of the training data" : ""));
            for (ForecastModel model : models) {
                Score.measure(
                        model,
                        longEnough,
                        each -> Score.of(
                                each,
                                each.values().size() - cut,
                                TOURISM_HORIZON,
                                known -> FittedSeries.fit(known, model)));
            }
        }
    }

    void ports() {
        rolling("singapore.csv", SeriesColumns.FOUND);
        rolling("los-angeles.csv", new SeriesColumns("Date", "Monthly Total TEUs", null));
        rolling("hong-kong.xlsx", new SeriesColumns(null, "Total ( '000 TEUs)", null));
    }

    private void rolling(String file, SeriesColumns columns) {
        TimeSeries series =
                TimeSeries.of(file, read(file, columns).values().iterator().next());
        List<Integer> origins = IntStream.rangeClosed(
                        FIRST_ORIGIN, series.values().size() - 12)
                .boxed()
                .toList();
        System.out.println(file + ", 1 to 12 months ahead from each of " + origins.size() + " origins");
        Map<ForecastModel, Double> errors = new EnumMap<>(ForecastModel.class);
        for (ForecastModel model : models) {
            errors.put(
                    model,
                    Score.measure(
                                    model,
                                    origins,
                                    origin -> Score.of(series, origin, 12, known -> FittedSeries.fit(known, model)))
                            .meanError());
        }
        Double auto = errors.get(ForecastModel.AUTO);
        Double naive = errors.get(ForecastModel.SEASONAL_NAIVE);
        if (auto != null && naive != null) {
            System.out.printf(Locale.ROOT, "  auto against seasonal naive: %+.1f%%%n", 100 * (auto / naive - 1));
        }
    }

    private Map<String, NavigableMap<LocalDate, Double>> read(String file, SeriesColumns columns) {
        return SeriesReader.read(Upload.of(folder.resolve(file)), columns, warning -> {});
    }
}
