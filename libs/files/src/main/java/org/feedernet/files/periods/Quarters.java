package org.feedernet.files.periods;

import java.time.YearMonth;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A quarter of the calendar with its year: {@code 2020-Q4}, {@code Q1 2021}, {@code 1Q 2021}, and the {@code 2021T1} and {@code 2021K1} of Romance and Nordic offices. */
public final class Quarters {
    private static final Pattern FORM = Pattern.compile(
            "(?i)(\\d{4})[-/. ]*[QTK]([1-4])|(?:Q(?=[1-4][-/. ]*\\d{4})|(?=[1-4]Q))([1-4])Q?[-/. ]*(\\d{4})");

    private Quarters() {}

    public static Optional<YearMonth> firstMonth(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches()
                ? Optional.of(YearMonth.of(
                        Integer.parseInt(Objects.requireNonNullElse(parts.group(1), parts.group(4))),
                        3 * Integer.parseInt(Objects.requireNonNullElse(parts.group(2), parts.group(3))) - 2))
                : Optional.empty();
    }
}
