package org.feedernet.files.cases;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Names;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.BerthWindow;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.WeekTime;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Reads {@code berth-windows} and the ports' time zones. */
final class WindowTable {
    private static final int DAY_MINUTES = 24 * 60;

    /** 6, 06:00, 06:00:00, 6.30, 6h30, 0630 or 6 pm; a workbook's time comes with a date in front. */
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?:(?:1899|1900|1904)-\\d\\d-\\d\\d[T ])?(\\d{1,2})(?:[:.h]?([0-5]\\d)(?::00(?:\\.0+)?)?)? ?(?:([ap])\\.?m\\.?|h|hrs|lt)?");

    private WindowTable() {}

    /** A row for several days gives a window for each. */
    static List<BerthWindow> read(CaseSheets sheets, Names terminals) {
        Set<BerthWindow> windows = new LinkedHashSet<>();
        for (Row row : sheets.rows(CaseTable.BERTH_WINDOWS).orElse(List.of())) {
            String terminal = terminals.in(row, "terminal");
            List<DayOfWeek> days = days(row);
            int from = minute(row, "from") % DAY_MINUTES;
            int to = minute(row, "to");
            for (DayOfWeek day : row.valid() ? days : List.<DayOfWeek>of()) {
                windows.add(new BerthWindow(
                        terminal, WeekTime.day(day), WeekTime.clock(from), WeekTime.clock(to == 0 ? DAY_MINUTES : to)));
            }
        }
        return List.copyOf(windows);
    }

    /** The zone as Java spells it. */
    static @Nullable String zone(Row row) {
        String given = row.findText("time_zone");
        if (given == null) {
            return null;
        }
        try {
            return Spelling.match(given, ZoneId.getAvailableZoneIds())
                    .filter(name -> !given.matches(".*\\d.*") || name.equalsIgnoreCase(given))
                    .orElseGet(() -> ZoneId.of(given.toUpperCase(Locale.ROOT)
                                    .replace(" ", "")
                                    .replaceFirst("([+-])(\\d:)", "$10$2"))
                            .getId());
        } catch (DateTimeException unknown) {
            row.fail(
                    "time_zone",
                    "\"" + given
                            + "\" is no time zone; write a name such as Europe/Berlin, or UTC+1 without summer time");
            return null;
        }
    }

    /** What only the whole case can tell. */
    static void check(Case feederCase, CaseSheets sheets, Reading reading) {
        List<String> withoutZone = feederCase.ports().stream()
                .filter(port -> port.timeZone() == null)
                .map(port -> port.port())
                .filter(port -> feederCase.terminals().stream()
                        .filter(terminal -> terminal.port().equals(port))
                        .anyMatch(terminal -> feederCase.berthWindows().stream()
                                .anyMatch(window -> window.terminal().equals(terminal.terminal()))))
                .toList();
        if (!withoutZone.isEmpty()) {
            reading.warn(
                    sheets.name(CaseTable.PORTS),
                    null,
                    "the berth windows of " + String.join(", ", withoutZone)
                            + " are taken to be in UTC; give each port a time_zone, such as Europe/Berlin");
        }
        if (feederCase.isScheduled()) {
            Stream.of(Settings.FREQUENCY_DAYS, Settings.SHUTTLE_FREQUENCY_DAYS)
                    .filter(setting -> feederCase
                            .find(setting)
                            .filter(days -> Math.abs(24 * days - Math.rint(24 * days)) > 1e-6)
                            .isPresent())
                    .forEach(setting -> reading.fail(
                            sheets.name(CaseTable.SETTINGS),
                            null,
                            null,
                            "with berth windows, berths or a buffer, " + setting.key()
                                    + " must be a whole number of hours, such as 7 or 3.5"));
        }
    }

    private static List<DayOfWeek> days(Row row) {
        String given = row.text("day");
        if (Set.of("daily", "any", "all", "everyday").contains(Spelling.fold(given))) {
            return List.of(DayOfWeek.values());
        }
        List<DayOfWeek> days = new ArrayList<>();
        for (String part : given.split("[+,;/&]", -1)) {
            List<Optional<DayOfWeek>> ends =
                    Stream.of(part.split("[-–]| to ", -1)).map(WindowTable::day).toList();
            if (ends.size() > 2 || ends.contains(Optional.empty())) {
                if (row.valid()) {
                    row.fail("day", "\"" + given + "\" is no weekday; write Tue, Mon-Fri, Mon+Thu or daily");
                }
                return List.of();
            }
            DayOfWeek last = ends.get(ends.size() - 1).orElseThrow();
            for (DayOfWeek day = ends.get(0).orElseThrow(); day != last; day = day.plus(1)) {
                days.add(day);
            }
            days.add(last);
        }
        return days;
    }

    private static Optional<DayOfWeek> day(String text) {
        String folded = Spelling.fold(text).toUpperCase(Locale.ROOT);
        return Stream.of(DayOfWeek.values())
                .filter(day -> folded.length() > 1 && day.name().startsWith(folded))
                .findFirst();
    }

    /** From 0 to 24 hours, in minutes. */
    private static int minute(Row row, String column) {
        Cell cell = row.cell(column);
        // A workbook keeps a time as a part of a day, and shows midnight as a date.
        if (cell.kind() == Cell.Kind.NUMBER && cell.text().startsWith("0.")) {
            return (int) Math.round(Double.parseDouble(cell.text()) * DAY_MINUTES);
        }
        if (cell.text().matches("(1899|1900|1904)-\\d\\d-\\d\\d")) {
            return 0;
        }
        Matcher clock = CLOCK.matcher(Cell.whole(cell.text()));
        if (clock.matches()) {
            int hour = Integer.parseInt(clock.group(1));
            if (clock.group(3) != null && hour <= 12) {
                hour = hour % 12 + (clock.group(3).equalsIgnoreCase("p") ? 12 : 0);
            }
            int minute = 60 * hour + (clock.group(2) == null ? 0 : Integer.parseInt(clock.group(2)));
            if (minute <= DAY_MINUTES) {
                return minute;
            }
        }
        if (row.valid()) {
            row.fail(column, cell.quoted() + " is no time of day; write it as 06:00, from 00:00 to 24:00");
        }
        return 0;
    }
}
