package org.feedernet.files.periods;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feedernet.files.table.Cell;

/** A year as a table names it: {@code 2024}, {@code 2024 (p)}, {@code FY24} or {@code 2023/24}. */
public record YearLabel(int number, Kind kind) {
    private static final Pattern HEADER = Pattern.compile(
            "(?iu)((calendar|iso)[ _]?)?year( ?[(\\[].*)?|yr|jahr|año|ann[eé]e|anno|ano|yıl|yil|jaar|år|rok|год|年份?|년도?");
    private static final Pattern FISCAL_HEADER =
            Pattern.compile("(?iu)(fiscal|financial|fin\\.?)[ _]?(year|yr).*|fy|geschäftsjahr|年度|财年");
    private static final Pattern FORM = Pattern.compile(
            "(?i)(?<fiscal>FY ?'?|Fiscal (?:year )?|CY ?)?(?<first>(?:19|2[01])\\d\\d|\\d\\d)(?: ?[/–-] ?(?<second>\\d{4}|\\d\\d))?"
                    + "(?<japanese>年度)?[年년]? ?(?:\\*+|[pre]|[(\\[]\\w{1,12}\\.?[)\\]])?");

    /** A {@code SPAN} has the number of the year in which it begins. */
    public enum Kind {
        CALENDAR,
        FISCAL,
        SPAN
    }

    public static boolean heads(String header) {
        return HEADER.matcher(header).matches() || headsFiscal(header);
    }

    static boolean headsFiscal(String header) {
        return FISCAL_HEADER.matcher(header).matches();
    }

    public static Optional<YearLabel> of(String text) {
        Matcher parts = FORM.matcher(Cell.whole(text));
        if (!parts.matches() || (parts.group("first").length() == 2 && parts.group("fiscal") == null)) {
            return Optional.empty();
        }
        int first = Integer.parseInt(parts.group("first"));
        int year = first >= 100 ? first : first + (first < 70 ? 2000 : 1900);
        if (parts.group("second") != null) {
            return Optional.of(new YearLabel(year, Kind.SPAN))
                    .filter(span -> Integer.parseInt(parts.group("second")) % 100 == (year + 1) % 100);
        }
        if (parts.group("japanese") != null) {
            return Optional.of(new YearLabel(year, Kind.SPAN));
        }
        boolean fiscal = parts.group("fiscal") != null && Character.toUpperCase(text.charAt(0)) == 'F';
        return Optional.of(new YearLabel(year, fiscal ? Kind.FISCAL : Kind.CALENDAR));
    }
}
