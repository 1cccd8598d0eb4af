package org.feedernet.benchmarks.forecast;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.feedernet.files.series.SeriesColumns;
import org.feedernet.files.series.SeriesReader;
import org.feedernet.files.table.Upload;
import org.feedernet.model.demand.WeeklyVolume;

/** Public weekly series, named "Aden import" or "Aden export", as the actuals of a case. */
final class RealWeeks {
    private static final int SHORTEST_HISTORY_WEEKS = 52;

    private RealWeeks() {}

    /**
     * Forecasts from origins half a year apart, from the year that is held out. So few origins make the result depend on
     * where they fall, so they are counted back from the end and on from New Year, and then every second week is one.
     *
     * @param validate whether to leave that year and the later ones unread, and forecast from the earlier weeks
     */
    static void measure(Path file, int heldOutYear, boolean validate) {
        LocalDate heldOut = LocalDate.of(heldOutYear, 1, 1);
        WeeklyCase all = WeeklyCase.of(rows(file));
        WeeklyCase line = validate ? WeeklyCase.of(all.before(heldOut)) : all;
        List<LocalDate> weeks = line.rows().stream()
                .map(WeeklyVolume::weekStart)
                .distinct()
                .sorted()
                .toList();
        List<LocalDate> origins = weeks.subList(SHORTEST_HISTORY_WEEKS, weeks.size() - WeeklyScore.WEEKS + 1).stream()
                .filter(week -> validate || !week.isBefore(heldOut))
                .toList();
        if (!validate) {
            measure(file, line, every(WeeklyScore.WEEKS, (origins.size() - 1) % WeeklyScore.WEEKS, origins));
            measure(file, line, every(WeeklyScore.WEEKS, 0, origins));
        }
        measure(file, line, every(2, 0, origins));
    }

    private static List<LocalDate> every(int step, int first, List<LocalDate> weeks) {
        return IntStream.iterate(first, i -> i < weeks.size(), i -> i + step)
                .mapToObj(weeks::get)
                .toList();
    }

    private static void measure(Path file, WeeklyCase line, List<LocalDate> origins) {
        System.out.println(file.getFileName() + ", " + WeeklyScore.WEEKS + " weeks ahead from " + origins.size()
                + " origins, " + origins.get(0) + " to " + origins.get(origins.size() - 1));
        WeeklyScore score = new WeeklyScore();
        origins.forEach(origin -> score.add(line, origin));
        score.print();
    }

    private static List<WeeklyVolume> rows(Path file) {
        Map<String, NavigableMap<LocalDate, Double>> series =
                SeriesReader.read(Upload.of(file), SeriesColumns.FOUND, warning -> {});
        List<WeeklyVolume> rows = new ArrayList<>();
        for (String place : series.keySet().stream()
                .map(name -> name.replaceFirst(" (im|ex)port$", ""))
                .distinct()
                .toList()) {
            Map<LocalDate, Double> imports = series.getOrDefault(place + " import", Collections.emptyNavigableMap());
            Map<LocalDate, Double> exports = series.getOrDefault(place + " export", Collections.emptyNavigableMap());
            (imports.isEmpty() ? exports : imports)
                    .keySet()
                    .forEach(week -> rows.add(new WeeklyVolume(
                            week, place, imports.getOrDefault(week, 0.0), exports.getOrDefault(week, 0.0))));
        }
        return rows;
    }
}
