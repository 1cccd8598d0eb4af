package org.feedernet.files.periods;

import java.util.List;
import java.util.stream.Stream;
import org.feedernet.model.Spelling;

/** What ports and statistics offices call a column of periods. The likeliest names come first. */
public final class PeriodNames {
    private static final List<String> MONTHS =
            names("month monat maand mes mois mese ay manad måned miesiąc месяц 月份 月 월");
    private static final List<String> YEARS_AND_MONTHS = names("yearmonth monthyear yyyymm 年月");
    private static final List<String> OTHER_PARTS =
            names("week quarter period isoweek weeknumber weekno kw wk kalenderwoche woche"
                    + " semaine semana hafta vecka quartal trimestre kwartaal kvartal 季度");

    /** Columns that may give a month, quarter or week without its year. */
    public static final List<String> PARTS =
            Stream.of(MONTHS, OTHER_PARTS).flatMap(List::stream).toList();

    /** Columns that may date a row. */
    public static final List<String> DATES = Stream.of(
                    names("date weekstart month week quarter period"),
                    YEARS_AND_MONTHS,
                    names("time timeperiod ds yearweek yyyyww"),
                    PARTS,
                    names("日期 year fiscalyear financialyear fy"))
            .flatMap(List::stream)
            .distinct()
            .toList();

    private PeriodNames() {}

    static boolean headsMonths(String header) {
        String name = Spelling.fold(header);
        return name.contains("month") || MONTHS.contains(name) || YEARS_AND_MONTHS.contains(name);
    }

    private static List<String> names(String words) {
        return Stream.of(words.split(" ")).map(Spelling::fold).toList();
    }
}
