package org.feedernet.model.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** How a season is cut into periods. */
public sealed interface PeriodRule {
    /** The calendar splits of a 52-week season (Polat 2013, chapter 7), stretched to a season of another length. */
    enum Calendar implements PeriodRule {
        WEEKLY(),
        MONTHLY(5, 4, 4, 4, 4, 5, 5, 4, 4, 4, 4, 5),
        BIMONTHLY(9, 8, 9, 9, 8, 9),
        QUARTERLY(13, 13, 13, 13),
        TRIMESTER(17, 18, 17),
        HALF_YEAR(26, 26),
        ANNUAL(52);

        private final List<Integer> pattern;

        Calendar(Integer... weeks) {
            pattern = weeks.length == 0 ? List.of(1) : List.of(weeks);
        }

        /** The pattern is repeated or cut to the season; a remainder of under half a period joins the one before. */
        public List<Integer> weeks(int seasonWeeks) {
            List<Integer> weeks = new ArrayList<>();
            for (int left = seasonWeeks; left > 0; ) {
                int next = pattern.get(weeks.size() % pattern.size());
                int taken = Math.min(next, left);
                if (2 * taken < next && !weeks.isEmpty()) {
                    weeks.set(weeks.size() - 1, weeks.get(weeks.size() - 1) + taken);
                } else {
                    weeks.add(taken);
                }
                left -= taken;
            }
            return weeks;
        }
    }

    /** Week counts given by the planner, which add up to the season. */
    record Given(List<Integer> weeks) implements PeriodRule {}

    /** The boundaries that make a season of this many periods cheapest. */
    record Best(int periods) implements PeriodRule {}

    /** The rule in one spelling, as a season records it. */
    default String label() {
        if (this instanceof Given given) {
            return given.weeks().stream().map(String::valueOf).collect(Collectors.joining("+"));
        }
        return this instanceof Best best ? "best-" + best.periods() : Settings.label((Calendar) this);
    }

    static PeriodRule parse(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        if (lower.matches("best[- _]?[1-9]\\d?")) {
            return new Best(Integer.parseInt(lower.replaceAll("\\D", "")));
        }
        if (text.length() < 1000 && text.matches("[1-9]\\d{0,2}([+;, ]+[1-9]\\d{0,2})*")) {
            return new Given(
                    Arrays.stream(text.split("\\D+")).map(Integer::valueOf).toList());
        }
        try {
            return Values.oneOf(Calendar.class).apply(text);
        } catch (IllegalArgumentException refusal) {
            throw new IllegalArgumentException(
                    refusal.getMessage() + ", best-N such as best-4, or week counts such as 10+16+26", refusal);
        }
    }
}
