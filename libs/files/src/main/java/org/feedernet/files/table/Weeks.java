package org.feedernet.files.table;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feedernet.model.Internal;

/** ISO week numbers: {@code 2025-W01}, {@code KW 1/2025}, and in a column of weeks also {@code 202501}. */
@Internal
public final class Weeks {
    private static final String WORD = "(?:W|Wk|Week|KW|CW|Woche|Sem|Semaine|Semana|Hafta)\\.? ?";
    private static final String YEAR = "(?<year>(?:19|2[01])\\d\\d)";
    private static final String WEEK = "(?<week>\\d{1,2})";
    private static final List<Pattern> MARKED = List.of(
            Pattern.compile("(?i)" + YEAR + "[-/., ]*" + WORD + WEEK + "(?:-1)?"),
            Pattern.compile("(?i)" + WORD + WEEK + "(?:[-/., ]+| of )" + YEAR),
            Pattern.compile("(?i)(?<year>\\d\\d)-?W(?<week>\\d\\d)"),
            Pattern.compile(YEAR + "年第?" + WEEK + "[周週]"));
    private static final List<Pattern> BARE =
            List.of(Pattern.compile(YEAR + "(?:[-/ ]|\\.?(?=\\d\\d))" + WEEK), Pattern.compile(WEEK + "[-/. ]" + YEAR));
    private static final Pattern HEADER = Pattern.compile(
            "(?iu).*(week|woche|semaine|semana|settimana|hafta|vecka|viikko|tydzień|недел).*|wk.*|.*wk|[kc]w|u[kg]e"
                    + "|y+[-_/ ]?w?ww|年?[周週][次数]?|주차?");

    private Weeks() {}

    /** Whether a column's header says that it holds weeks. */
    public static boolean heads(String header) {
        return HEADER.matcher(header).matches();
    }

    /** Whether the text can only be a week: it says so, or has a number that no month has. */
    public static boolean certain(String text) {
        return match(text, false).isPresent()
                || (text.matches("\\d{6}")
                        && match(text, true)
                                .filter(week -> week.group("week").matches("1[3-9]|[2-4]\\d|5[0-3]"))
                                .isPresent());
    }

    /** The week's Monday. A week that its year does not have is refused with a message for the user. */
    public static Optional<LocalDate> monday(String text, boolean amongWeeks) {
        return match(text, amongWeeks)
                .map(week -> monday(
                        Integer.parseInt(week.group("year"))
                                + (week.group("year").length() == 2 ? 2000 : 0),
                        Integer.parseInt(week.group("week"))));
    }

    /** The same, by their numbers. */
    public static LocalDate monday(int year, int week) {
        LocalDate inFirstWeek = LocalDate.of(year, 1, 4);
        long weeks = inFirstWeek.range(IsoFields.WEEK_OF_WEEK_BASED_YEAR).getMaximum();
        if (week < 1 || week > weeks) {
            throw new IllegalArgumentException(year + " has " + weeks + " ISO weeks, so there is no week " + week
                    + "; if your weeks are counted another way, give each week's first day in place of its number"
                    + (week == weeks + 1 ? ", or add this row's figures to week " + weeks + " and delete it" : ""));
        }
        return inFirstWeek.with(DayOfWeek.MONDAY).plusWeeks(week - 1L);
    }

    private static Optional<Matcher> match(String text, boolean amongWeeks) {
        for (List<Pattern> forms : amongWeeks ? List.of(MARKED, BARE) : List.of(MARKED)) {
            for (Pattern form : forms) {
                Matcher week = form.matcher(Cell.whole(text));
                if (week.matches()) {
                    return Optional.of(week);
                }
            }
        }
        return Optional.empty();
    }
}
