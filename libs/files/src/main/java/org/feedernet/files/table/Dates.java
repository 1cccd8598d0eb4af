package org.feedernet.files.table;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feedernet.model.Internal;
import org.feedernet.model.Spelling;

/** Reads the dates or months of one column. Whether 02/01/2012 has its day first is decided for the column as a whole. */
@Internal
public final class Dates {
    private static final Pattern FISCAL = Pattern.compile("(?i)(?<!\\p{L})FY ?'?\\d");
    private static final Pattern SPAN = Pattern.compile("(?<!\\d)(\\d{4})[/–-](\\d{4}|\\d\\d)(?![\\d/-])");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:,? |T)(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:[.,]\\d+)?))? ?(?<half>[AP]M)? ?(?:Z|UTC|GMT|(?<offset>[+-]\\d\\d(?::?\\d\\d)?))?$");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})(?:[-/.年] ?(\\d{1,2})[-/.月] ?(\\d{1,2})[.日]?|(\\d\\d)(\\d\\d))");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})[-/.] ?(\\d{4}|\\d\\d)\\.?");
    private static final Pattern MONTH_ONLY =
            Pattern.compile("(\\d{4}) ?(?:MM|[-/.Mm年년]) ?(\\d{1,2})[月월]?|(\\d{4})(\\d\\d)|(\\d{1,2})[-/.](\\d{4})");
    private static final Pattern SERIAL = Pattern.compile("\\d{5}([.,]\\d+)?");
    private static final Pattern TOKEN = Pattern.compile("\\d{1,9}|\\p{L}+");
    private static final int MAX_LENGTH = 60;

    private final Column column;
    private final LocalDate epoch;
    private final Map<String, LocalDate> known = new HashMap<>();
    private final Order dayFirst = new Order();
    private final Order monthFirst = new Order();
    private boolean dotted = true;

    /** How the column fares under one order of day and month. */
    private static final class Order {
        private int impossible;
        private int unsuited;
    }

    Dates(Column column, boolean from1904) {
        this.column = column;
        this.epoch = epoch(from1904);
    }

    /** Day 0 of a spreadsheet's serial numbers. */
    static LocalDate epoch(boolean from1904) {
        return from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    void observe(Cell cell) {
        Matcher parts = YEAR_LAST.matcher(bare(cell));
        if (parts.matches()) {
            dotted &= parts.group(2).equals(".");
            note(dayFirst, date(parts.group(4), parts.group(3), parts.group(1)));
            note(monthFirst, date(parts.group(4), parts.group(1), parts.group(3)));
        }
    }

    private void note(Order order, Optional<LocalDate> date) {
        order.impossible += date.isEmpty() ? 1 : 0;
        order.unsuited += date.filter(column.suitsDate()).isEmpty() ? 1 : 0;
    }

    /** The date, or a month's first day; a refusal's message is for the user. */
    LocalDate parse(Cell cell) {
        return known.computeIfAbsent(
                cell.text(),
                text -> read(cell)
                        .filter(date -> date.getYear() >= 1900 && date.getYear() <= 2200)
                        .orElseThrow(() -> new IllegalArgumentException(cell.quoted()
                                + (monthly()
                                        ? " is not a month; write it as 2012-01"
                                        : " is not a date; write it as 2012-01-31"
                                                + (Weeks.heads(column.name()) ? ", or a week as 2012-W05" : "")))));
    }

    Instant parseInstant(Cell cell) {
        LocalDate date = parse(cell);
        Matcher time = TIME.matcher(cell.text());
        if (!time.find()) {
            double dayPart = SERIAL.matcher(cell.text()).matches()
                    ? Double.parseDouble(cell.text().replace(',', '.')) % 1
                    : 0;
            return date.atStartOfDay().toInstant(ZoneOffset.UTC).plusSeconds(Math.round(dayPart * 86_400));
        }
        int hour = Integer.parseInt(time.group("hour"));
        if (time.group("half") != null) {
            hour = hour % 12 + (time.group("half").equalsIgnoreCase("PM") ? 12 : 0);
        }
        double seconds = Double.parseDouble(
                Objects.requireNonNullElse(time.group("second"), "0").replace(',', '.'));
        try {
            return date.atTime(hour, Integer.parseInt(time.group("minute")))
                    .toInstant(ZoneOffset.of(Objects.requireNonNullElse(time.group("offset"), "Z")))
                    .plusNanos(Math.round(seconds * 1e9));
        } catch (DateTimeException noSuchTime) {
            throw new IllegalArgumentException(
                    cell.quoted() + " is not a time; write it as 2012-01-31T14:30:00Z", noSuchTime);
        }
    }

    private Optional<LocalDate> read(Cell cell) {
        String text = bare(cell);
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches()) {
            int month = parts.group(2) == null ? 4 : 2;
            return date(parts.group(1), parts.group(month), parts.group(month + 1));
        }
        Optional<LocalDate> week = monthly() ? Optional.empty() : Weeks.monday(text, Weeks.heads(column.name()));
        if (week.isPresent()) {
            return week;
        }
        if (parts.usePattern(YEAR_LAST).reset().matches()) {
            return yearLast(cell, parts);
        }
        if (parts.usePattern(SERIAL).reset().matches()) {
            return Optional.of(epoch.plusDays(Integer.parseInt(text.substring(0, 5))));
        }
        if (monthly() && parts.usePattern(MONTH_ONLY).reset().matches()) {
            if (cell.kind() == Cell.Kind.NUMBER && text.endsWith(".1")) {
                throw new IllegalArgumentException(
                        cell.quoted() + " is stored as a number, so it may be January or October; write it as 2012-01");
            }
            int year = parts.group(1) != null ? 1 : parts.group(3) != null ? 3 : 6;
            Optional<LocalDate> month = date(parts.group(year), parts.group(year == 6 ? 5 : year + 1), "1");
            if (month.isPresent() || !fiscal(text)) {
                return month;
            }
        }
        if (fiscal(text)) {
            throw new IllegalArgumentException(
                    cell.quoted() + " has a fiscal year, whose months are not known here; write the calendar's "
                            + (monthly() ? "month, as 2012-01" : "date, as 2012-01-31"));
        }
        return withMonthName(text);
    }

    private Optional<LocalDate> yearLast(Cell cell, Matcher parts) {
        Optional<LocalDate> byDay = date(parts.group(4), parts.group(3), parts.group(1));
        Optional<LocalDate> byMonth = date(parts.group(4), parts.group(1), parts.group(3));
        if (byDay.equals(byMonth)) {
            return byDay;
        }
        if (dayFirst.impossible != monthFirst.impossible) {
            return dayFirst.impossible < monthFirst.impossible ? byDay : byMonth;
        }
        if (dotted || byMonth.isEmpty() || (dayFirst.unsuited == 0 && monthFirst.unsuited > 0)) {
            return byDay;
        }
        if (byDay.isEmpty() || (monthFirst.unsuited == 0 && dayFirst.unsuited > 0)) {
            return byMonth;
        }
        throw new IllegalArgumentException(
                cell.quoted() + " is ambiguous, as it may have the day or the month first; write " + byDay.get()
                        + " or " + byMonth.get());
    }

    private Optional<LocalDate> withMonthName(String text) {
        List<String> numbers = new ArrayList<>();
        String month = null;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            String word = token.group();
            if (word.charAt(0) <= '9') {
                numbers.add(word);
            } else if (word.length() > 2) {
                // A weekday comes before the month, and may be spelt like one: "mar" is Tuesday in French.
                month = MonthNames.ALL.getOrDefault(Spelling.fold(word), month);
            }
        }
        if (month == null || numbers.isEmpty() || numbers.size() > 2 || (numbers.size() == 1 && !monthly())) {
            return Optional.empty();
        }
        if (numbers.size() == 1) {
            return date(numbers.get(0), month, "1");
        }
        int year = numbers.get(0).length() == 4 ? 0 : 1;
        return date(numbers.get(year), month, numbers.get(1 - year));
    }

    /** Whether the text is a month or a day with its year, and could not be a figure. */
    public static boolean isMonthOrDay(String text) {
        if (text.length() < 6
                || text.matches("(?!(19|20)\\d\\d(0[1-9]|1[0-2])$)\\d+([.,]\\d+)*(?<!\\.\\d\\d\\.\\d{4})|\\D*")) {
            return false;
        }
        try {
            return new Dates(Column.month("period"), false)
                    .read(Cell.of(text))
                    .filter(date -> date.getYear() >= 1900 && date.getYear() <= 2200)
                    .isPresent();
        } catch (IllegalArgumentException dayOrMonthFirst) {
            return YEAR_LAST.matcher(text).matches();
        }
    }

    /** Whether the text has a fiscal year in it: FY24, or 2023/24. */
    static boolean fiscal(String text) {
        Matcher span = SPAN.matcher(text);
        return FISCAL.matcher(text).find()
                || (span.find()
                        && (Integer.parseInt(span.group(1)) + 1) % 100 == Integer.parseInt(span.group(2)) % 100);
    }

    /** The number of a month's name in any of the languages known. */
    public static Optional<Integer> monthNamed(String word) {
        return Optional.ofNullable(MonthNames.ALL.get(Spelling.fold(word))).map(Integer::valueOf);
    }

    private boolean monthly() {
        return column.kind() == Column.Kind.MONTH;
    }

    /** The time of day is dropped: a date counts as it is written, in its own zone. */
    private static String bare(Cell cell) {
        return cell.text().length() > MAX_LENGTH
                ? ""
                : TIME.matcher(Numbers.widthless(cell.text())).replaceFirst("");
    }

    private static Optional<LocalDate> date(String yearText, String month, String day) {
        int year = Integer.parseInt(yearText);
        try {
            return Optional.of(LocalDate.of(
                    yearText.length() == 2 ? year + (year < 70 ? 2000 : 1900) : year,
                    Integer.parseInt(month),
                    Integer.parseInt(day)));
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }

    /** Loaded only when a month is named, as locale data is slow to load. */
    private static final class MonthNames {
        static final Map<String, String> ALL = new HashMap<>(Map.of("sept", "9", "mrz", "3"));

        static {
            for (String language :
                    List.of("en", "de", "fr", "es", "it", "pt", "nl", "tr", "ro", "da", "sv", "el", "ru")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(
                            TextStyle.FULL, TextStyle.SHORT, TextStyle.FULL_STANDALONE, TextStyle.SHORT_STANDALONE)) {
                        ALL.putIfAbsent(
                                Spelling.fold(month.getDisplayName(style, Locale.forLanguageTag(language))),
                                String.valueOf(month.getValue()));
                    }
                }
            }
        }
    }
}
