package org.feedernet.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import org.feedernet.files.cases.WeeklyTableReader;
import org.feedernet.files.series.SeriesColumns;
import org.feedernet.files.series.SeriesReader;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Upload;
import org.feedernet.forecasting.CaseForecast;
import org.feedernet.forecasting.CaseForecaster;
import org.feedernet.forecasting.TableForecast;
import org.feedernet.forecasting.series.TimeSeries;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.model.settings.ForecastModel;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code feedernet forecast}. */
@Command(
        name = "forecast",
        description = {
            "Forecast a case's weekly demand, or the series of a table.",
            "In place of CASE, give any table of series,date,value with weekly, monthly, quarterly or yearly dates; series is optional."
        })
final class ForecastCommand implements Runnable {
    private static final int LONGEST_HORIZON = 530;

    @Mixin
    private CaseOptions input;

    @Mixin
    private OutputOptions output;

    @Option(
            names = "--horizon",
            paramLabel = "N",
            description = "Steps ahead: a case's season, or a series' year, unless given.")
    private @Nullable Integer horizon;

    @Option(
            names = "--backtest",
            description = "Show each series' models, their error and bias, and past forecasts beside what happened.")
    private boolean backtest;

    @Option(names = "--actuals", paramLabel = "FILE", description = "A weekly table to add to the case's actuals.")
    private @Nullable Path actuals;

    @Option(
            names = "--date-column",
            paramLabel = "NAME",
            description = "The column of a series table that holds the date.")
    private @Nullable String dateColumn;

    @Option(names = "--value-column", paramLabel = "NAME", description = "The column to forecast.")
    private @Nullable String valueColumn;

    @Option(names = "--series-column", paramLabel = "NAME", description = "The column that tells several series apart.")
    private @Nullable String seriesColumn;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Seed of the daily simulation under forecast_model=neural.")
    private @Nullable String seed;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use; all cores unless given.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public void run() {
        output.checkWithoutMap();
        if (horizon != null && (horizon < 1 || horizon > LONGEST_HORIZON)) {
            throw new InvalidInputException("--horizon must be from 1 to " + LONGEST_HORIZON);
        }
        if (threads < 1 || threads > 1024) {
            throw new InvalidInputException("--threads must be from 1 to 1024");
        }
        SeriesColumns columns = new SeriesColumns(dateColumn, valueColumn, seriesColumn);
        if (columns.equals(SeriesColumns.FOUND) && isCase()) {
            forecastCase();
        } else {
            forecastSeries(columns);
        }
    }

    private boolean isCase() {
        return Files.isDirectory(input.path())
                || Upload.of(input.path()).sheets(new Reading(), title -> false).stream()
                                .filter(sheet -> Set.of("settings", "ports", "terminals", "ships")
                                        .contains(Spelling.fold(sheet.title())))
                                .count()
                        > 1;
    }

    private void forecastCase() {
        Case feederCase = seed == null ? input.read() : input.read().withSettings(Map.of(Settings.SEED.key(), seed));
        List<WeeklyVolume> added =
                actuals == null ? List.of() : WeeklyTableReader.read(Upload.of(actuals), feederCase, input::warn);
        LocalDate firstWeek = feederCase.find(Settings.SEASON_START).orElseGet(CaseOptions::comingMonday);
        int weeks = horizon == null ? feederCase.seasonWeeks() : horizon;
        CaseForecast forecast = onThreads(() -> new CaseForecaster().forecast(feederCase, added, firstWeek, weeks));
        forecast.warnings().forEach(input::warn);
        new ForecastReport(forecast.series(), forecast.accuracy(), forecast.warnings(), forecast.marks(), backtest)
                .writeCase(forecast, output);
    }

    private void forecastSeries(SeriesColumns columns) {
        if (actuals != null) {
            throw new InvalidInputException("--actuals goes with a case; add the rows to the series table instead");
        }
        ForecastModel model = model();
        List<TimeSeries> series = SeriesReader.read(Upload.of(input.path()), columns, input::warn).entrySet().stream()
                .map(entry -> TimeSeries.of(entry.getKey(), entry.getValue()))
                .toList();
        TableForecast forecast = onThreads(() -> TableForecast.of(series, model, horizon));
        forecast.warnings().forEach(input::warn);
        new ForecastReport(forecast.series(), forecast.accuracy(), forecast.warnings(), forecast.marks(), backtest)
                .writeSeries(output);
    }

    private ForecastModel model() {
        input.overrides().keySet().stream()
                .filter(key -> !Settings.named(key).equals(Settings.FORECAST_MODEL))
                .findFirst()
                .ifPresent(key -> {
                    throw new InvalidInputException("a series table has only the setting forecast_model, not " + key);
                });
        return input.overrides().values().stream()
                .findFirst()
                .flatMap(text -> Settings.FORECAST_MODEL.in(Map.of(Settings.FORECAST_MODEL.key(), text)))
                .orElse(ForecastModel.AUTO);
    }

    /** A parallel stream runs in the pool that starts it. */
    private <T> T onThreads(Callable<T> work) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(work).join();
        } finally {
            pool.shutdown();
        }
    }
}
