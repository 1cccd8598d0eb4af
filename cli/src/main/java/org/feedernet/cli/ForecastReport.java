package org.feedernet.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.feedernet.files.output.Grid;
import org.feedernet.forecasting.CaseForecast;
import org.feedernet.forecasting.series.Accuracy;
import org.feedernet.forecasting.series.Mark;
import org.feedernet.forecasting.series.SeriesForecast;
import org.feedernet.forecasting.series.SeriesForecast.Point;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Forecasts as JSON and tables; with {@code backtest}, their accuracy comes first. */
record ForecastReport(
        List<SeriesForecast> series,
        List<Accuracy> accuracy,
        List<String> warnings,
        List<Mark> marks,
        boolean backtest) {
    /** A series with its back-test. */
    record TestedSeries(
            String name,
            String model,
            @Nullable Double mase,
            @Nullable Double biasPercent,
            @Nullable Double errorPercent,
            @Nullable Double movingAverageErrorPercent,
            List<Accuracy.ModelScore> models,
            List<Accuracy.PastForecast> pastForecasts,
            List<Point> points) {}

    record Document<S>(List<S> series, List<String> warnings, List<Mark> marks) {}

    void writeSeries(OutputOptions output) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        series.forEach(each -> each.points()
                .forEach(point -> rows.add(
                        Grid.row(each.name(), point.date(), point.mean(), point.p10(), point.p90(), each.model()))));
        Grid points = new Grid("forecast", List.of("series", "date", "mean", "p10", "p90", "model"), rows);
        write(output, points, List.of(points));
    }

    /** As CSV the forecast is a weekly table, which can be edited and given back as an override. */
    void writeCase(CaseForecast forecast, OutputOptions output) {
        if (!forecast.lanes().isEmpty()) {
            writeLanes(forecast, output);
            return;
        }
        List<String> terminals = forecast.outlook().expected().terminals().stream()
                .map(WeeklyDemand.TerminalWeeks::terminal)
                .toList();
        List<List<@Nullable Object>> weeks = new ArrayList<>();
        for (int week = 0; week < forecast.outlook().expected().weeks(); week++) {
            for (int i = 0; i < terminals.size(); i++) {
                Point in = series.get(2 * i).points().get(week);
                Point out = series.get(2 * i + 1).points().get(week);
                weeks.add(Grid.row(
                        in.date(), terminals.get(i), in.mean(), out.mean(), in.p10(), in.p90(), out.p10(), out.p90()));
            }
        }
        List<List<@Nullable Object>> means = new ArrayList<>();
        for (int i = 0; i < terminals.size(); i++) {
            List<Point> total = forecast.total(terminals.get(i)::equals);
            means.add(Grid.row(
                    terminals.get(i),
                    mean(series.get(2 * i).points(), Point::mean),
                    mean(series.get(2 * i + 1).points(), Point::mean),
                    mean(total, Point::p10),
                    mean(total, Point::p90)));
        }

        write(
                output,
                new Grid(
                        "forecast",
                        List.of(
                                "week_start",
                                "terminal",
                                "import_teu",
                                "export_teu",
                                "import_p10",
                                "import_p90",
                                "export_p10",
                                "export_p90"),
                        weeks),
                List.of(
                        new Grid(
                                "mean week by terminal",
                                List.of("terminal", "import_teu", "export_teu", "total_p10", "total_p90"),
                                means),
                        totals("all terminals by week", forecast)));
    }

    private void writeLanes(CaseForecast forecast, OutputOptions output) {
        List<Lane> lanes = forecast.lanes();
        List<List<@Nullable Object>> weeks = new ArrayList<>();
        for (int week = 0; week < forecast.outlook().expected().weeks(); week++) {
            for (int i = 0; i < lanes.size(); i++) {
                Point point = series.get(i).points().get(week);
                weeks.add(Grid.row(
                        point.date(),
                        lanes.get(i).origin(),
                        lanes.get(i).destination(),
                        point.mean(),
                        point.p10(),
                        point.p90()));
            }
        }
        List<List<@Nullable Object>> means = new ArrayList<>();
        for (int i = 0; i < lanes.size(); i++) {
            List<Point> points = series.get(i).points();
            means.add(Grid.row(
                    lanes.get(i).origin(),
                    lanes.get(i).destination(),
                    mean(points, Point::mean),
                    mean(points, Point::p10),
                    mean(points, Point::p90)));
        }
        write(
                output,
                new Grid("forecast", List.of("week_start", "origin", "destination", "teu", "p10", "p90"), weeks),
                List.of(
                        new Grid("mean week by lane", List.of("origin", "destination", "teu", "p10", "p90"), means),
                        totals("all lanes by week", forecast)));
    }

    private static Grid totals(String name, CaseForecast forecast) {
        return new Grid(
                name,
                List.of("week_start", "total_teu", "p10", "p90"),
                forecast.total(all -> true).stream()
                        .map(point -> Grid.row(point.date(), point.mean(), point.p10(), point.p90()))
                        .toList());
    }

    private void write(OutputOptions output, Grid forecast, List<Grid> forTerminal) {
        if (!backtest) {
            output.write(new Document<>(series, warnings, marks), withNotes(forecast), () -> page(forTerminal));
            return;
        }
        List<TestedSeries> tested = new ArrayList<>();
        List<List<@Nullable Object>> scores = new ArrayList<>();
        List<List<@Nullable Object>> past = new ArrayList<>();
        for (Accuracy each : accuracy) {
            tested.add(new TestedSeries(
                    each.name(),
                    each.model(),
                    each.mase(),
                    each.biasPercent(),
                    each.errorPercent(),
                    each.movingAverageErrorPercent(),
                    each.models(),
                    each.pastForecasts(),
                    series.get(tested.size()).points()));
            List<Accuracy.PastForecast> lastYear = lastYear(each);
            scores.add(Grid.row(
                    each.name(),
                    each.model(),
                    each.mase(),
                    each.biasPercent(),
                    lastYear.isEmpty()
                            ? null
                            : lastYear.stream()
                                    .mapToDouble(Accuracy.PastForecast::forecast)
                                    .sum(),
                    lastYear.isEmpty()
                            ? null
                            : lastYear.stream()
                                    .mapToDouble(Accuracy.PastForecast::actual)
                                    .sum(),
                    each.models().stream()
                            .map(model -> Math.round(100 * model.weight()) + "% " + model.model())
                            .toList(),
                    each.errorPercent(),
                    each.movingAverageErrorPercent()));
            each.pastForecasts()
                    .forEach(step -> past.add(Grid.row(
                            each.name(),
                            step.origin(),
                            step.date(),
                            step.forecast(),
                            step.actual(),
                            step.movingAverage())));
        }
        Grid summary = new Grid(
                "back-test",
                List.of(
                        "series",
                        "model",
                        "mase",
                        "bias_percent",
                        "last_year_forecast",
                        "last_year_actual",
                        "weights",
                        "error_percent",
                        "moving_average_error_percent"),
                scores);
        Grid steps = new Grid(
                "past forecasts", List.of("series", "origin", "date", "forecast", "actual", "moving_average"), past);
        output.write(
                new Document<>(tested, warnings, marks),
                withNotes(summary, steps, forecast),
                () -> page(series.size() == 1 ? List.of(summary, steps, forecast) : List.of(summary)));
    }

    /** A workbook travels without the terminal's warnings, so it gets them as sheets. */
    private List<Grid> withNotes(Grid... results) {
        List<Grid> grids = new ArrayList<>(List.of(results));
        if (!warnings.isEmpty()) {
            grids.add(new Grid(
                    "warnings",
                    List.of("warning"),
                    warnings.stream().map(warning -> Grid.row(warning)).toList()));
        }
        if (!marks.isEmpty()) {
            grids.add(new Grid(
                    "marks",
                    List.of("series", "kind", "from", "to", "percent"),
                    marks.stream()
                            .map(mark -> Grid.row(
                                    mark.series(), Settings.label(mark.kind()), mark.from(), mark.to(), mark.percent()))
                            .toList()));
        }
        return grids;
    }

    private static List<Accuracy.PastForecast> lastYear(Accuracy accuracy) {
        List<Accuracy.PastForecast> all = accuracy.pastForecasts();
        return all.stream()
                .filter(step ->
                        step.date().isAfter(all.get(all.size() - 1).date().minusDays(364)))
                .toList();
    }

    private static String page(List<Grid> grids) {
        return grids.stream().map(Grid::text).collect(Collectors.joining("\n"));
    }

    private static double mean(List<Point> points, ToDoubleFunction<Point> figure) {
        return points.stream().mapToDouble(figure).average().orElse(0);
    }
}
