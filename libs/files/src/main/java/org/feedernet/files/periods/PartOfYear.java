package org.feedernet.files.periods;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Dates;
import org.feedernet.files.table.Totals;
import org.feedernet.files.table.Weeks;

/**
 * A month, quarter or week without its year, or a summary of several.
 *
 * @param number of the month or week; for a quarter, of its first month
 * @param named whether it says which months it is, as "Apr" and "Apr-Jun" do and "4" and "Q2" do not
 */
record PartOfYear(Kind kind, int number, boolean named) {
    private static final Pattern NUMBERED = Pattern.compile(
            "(?i)(?<before>M|P|Month|Q|Qtr|Quarter|W|Wk|Week|KW|CW|第)?\\.? ?(?<number>\\d{1,2}) ?(?<after>Q|[月월周週]|季度?|(?:st|nd|rd|th) (?:quarter|qtr))?");
    private static final Pattern NAMED = Pattern.compile(
            "(\\p{L}{3,})\\.?(?: ?(?:[-–/]| to ) ?(\\p{L}{3,})\\.?)? ?(?:[*#]+|[pre]|[(\\[]\\w{1,12}\\.?[)\\]])?");
    private static final Pattern SUMMARY = Pattern.compile(
            "(?i)|all|year|annual|full year|h[12]|[12]h|(1st|2nd|first|second) half|.*(\\b(ytd|year to date|average|avg|mean|change|growth|yoy)\\b|%).*");
    private static final List<String> ROMAN =
            List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII");

    enum Kind {
        MONTH,
        QUARTER,
        WEEK,
        SUMMARY
    }

    /** @param header of its column, which says what a bare number counts */
    static Optional<PartOfYear> of(String text, String header) {
        if (isSummary(text)) {
            return Optional.of(new PartOfYear(Kind.SUMMARY, 0, false));
        }
        boolean quarters = header.matches("(?i)q.*|trimest.*|k[vw]art.*|季度?");
        Matcher parts = NUMBERED.matcher(
                ROMAN.contains(text) && !Weeks.heads(header) && !header.matches("(?i)period.*|")
                        ? "" + (ROMAN.indexOf(text) + 1)
                        : Cell.whole(text));
        if (parts.matches()) {
            int number = Integer.parseInt(parts.group("number"));
            String word = parts.group("after") != null ? parts.group("after") : parts.group("before");
            if (word == null || word.equalsIgnoreCase("P")
                    ? Weeks.heads(header)
                    : Weeks.heads(word) || word.equalsIgnoreCase("W")) {
                return Optional.of(new PartOfYear(Kind.WEEK, number, false));
            }
            return word == null
                    ? numbered(quarters, number, false)
                    : numbered(word.matches("(?i).*q.*|季度?"), number, word.matches("[月월]"));
        }
        if (!parts.usePattern(NAMED).reset(text).matches()) {
            return Optional.empty();
        }
        Optional<Integer> last = parts.group(2) == null ? Optional.empty() : Dates.monthNamed(parts.group(2));
        return Dates.monthNamed(parts.group(1))
                .filter(first -> parts.group(2) == null || last.isPresent())
                .map(first -> new PartOfYear(
                        last.isEmpty() ? Kind.MONTH : (last.get() - first + 12) % 12 == 2 ? Kind.QUARTER : Kind.SUMMARY,
                        first,
                        true));
    }

    /** How far some labels count I, II, III and on; 0 if they do not. */
    static int romanCount(List<String> labels) {
        List<String> numerals = labels.stream().filter(ROMAN::contains).toList();
        return numerals.equals(ROMAN.subList(0, Math.min(numerals.size(), ROMAN.size()))) ? numerals.size() : 0;
    }

    /** Whether a label stands for a total, an average or a change, not for a period or a place. */
    static boolean isSummary(String text) {
        return text.length() < 100 && (SUMMARY.matcher(text).matches() || Totals.mentioned(text));
    }

    private static Optional<PartOfYear> numbered(boolean quarter, int number, boolean named) {
        return Optional.of(
                        new PartOfYear(quarter ? Kind.QUARTER : Kind.MONTH, quarter ? 3 * number - 2 : number, named))
                .filter(part -> number >= 1 && part.number <= 12);
    }
}
