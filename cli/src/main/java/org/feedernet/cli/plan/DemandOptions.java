package org.feedernet.cli.plan;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.feedernet.cli.CaseOptions;
import org.feedernet.files.cases.WeeklyTableReader;
import org.feedernet.files.table.Upload;
import org.feedernet.forecasting.CaseForecast;
import org.feedernet.forecasting.CaseForecaster;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a season's weekly demand comes from: the case's forecast, or the planner's own table. */
final class DemandOptions {
    private final CaseForecaster forecaster = new CaseForecaster();
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    @Option(
            names = "--demand",
            paramLabel = "WEEKLY.csv",
            description =
                    "Plan for this weekly table (week_start,terminal,import_teu,export_teu; with lanes week_start,origin,destination,teu) instead of the forecast.")
    private @Nullable Path table;

    boolean hasTable() {
        return table != null;
    }

    /**
     * One season of demand. Each warning is given once, however many runs meet it.
     *
     * @param start the season's first week; without one, the table's, or the coming Monday
     */
    DemandOutlook outlook(Case feederCase, Optional<LocalDate> start, Consumer<String> warnings) {
        Consumer<String> warn = warning -> {
            if (warned.add(warning)) {
                warnings.accept(warning);
            }
        };
        if (table != null) {
            return DemandOutlook.certain(season(
                    feederCase, WeeklyTableReader.readForecast(Upload.of(table), feederCase, warn), start, warn));
        }
        LocalDate firstWeek = start.orElseGet(CaseOptions::comingMonday);
        CaseForecast forecast = forecaster.forecast(feederCase, List.of(), firstWeek, feederCase.seasonWeeks());
        forecast.warnings().forEach(warn);
        return forecast.outlook();
    }

    private WeeklyDemand season(Case feederCase, WeeklyDemand given, Optional<LocalDate> start, Consumer<String> warn) {
        int wanted = start.map(given::indexOf).orElse(0);
        int first = wanted >= 0 && wanted < given.weeks() ? wanted : 0;
        int weeks = Math.min(feederCase.seasonWeeks(), given.weeks() - first);
        LocalDate firstWeek = given.firstWeek().plusWeeks(first);
        if (first != wanted || weeks != feederCase.seasonWeeks() || weeks != given.weeks()) {
            warn.accept(table + " has " + given.weeks() + " weeks from " + given.firstWeek() + " and the season "
                    + feederCase.seasonWeeks()
                    + start.map(date -> " from " + date).orElse("")
                    + "; the plan covers " + weeks + " from " + firstWeek);
        }
        Demand listed = given.week(0);
        List<String> absent = feederCase.series().stream()
                .filter(terminal -> !listed.weekly().containsKey(terminal))
                .toList();
        if (!absent.isEmpty()) {
            warn.accept(table + " has no row, and so the plan no cargo, for " + String.join(", ", absent));
        }
        return WeeklyDemand.of(
                firstWeek,
                IntStream.range(first, first + weeks).mapToObj(given::week).toList());
    }
}
