package org.feedernet.files.doubts;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.feedernet.files.table.Row;

/**
 * A figure of a case, and the way to warn of it.
 *
 * @param value in the unit of its column's name; 0 for a blank
 * @param asWritten turns a value into the unit in which the user wrote this one
 */
record Figure(double value, DoubleUnaryOperator asWritten, Consumer<String> doubt) {
    /** Slips of the hand, which any figure may have. */
    private static final List<Slip> TYPING =
            List.of(Slip.THOUSANDS, Slip.DECIMALS, Slip.DIGIT_MORE, Slip.TWO_DIGITS_MORE, Slip.DIGIT_LESS);
    /** A wrong unit is likelier than a slip of the hand, unless that comes this many times nearer to the usual figure. */
    private static final double TYPING_HANDICAP = 2.5;

    static Figure of(Row row, String column) {
        return new Figure(
                row.number(column), value -> row.asWritten(column, value), message -> row.doubt(column, message));
    }

    /**
     * Warns if the figure is outside a range. Zero passes, since it is how a cost is left out.
     *
     * @param subject completes "too much for"
     * @return the figure that was likely meant
     */
    double hold(Range range, String subject, Slip... likely) {
        if (value == 0 || range.holds(value)) {
            return value;
        }
        Optional<Slip> slip = Stream.concat(Stream.of(likely), TYPING.stream())
                .filter(each -> range.holds(value * each.factor))
                .min(Comparator.comparingDouble(each -> Math.abs(Math.log(value * each.factor / range.usual()))
                        + (List.of(likely).contains(each) ? 0 : Math.log(TYPING_HANDICAP))));
        doubt.accept(shown(value, 8) + " is too " + (value > range.high() ? "much" : "little") + " for " + subject
                + ", where about " + shown(range.usual(), 2) + " is usual; "
                + slip.map(this::cure).orElse("check it and its unit"));
        return slip.map(each -> value * each.factor).orElse(range.usual());
    }

    String cure(Slip slip) {
        return slip.question + " Then write " + shown(value * slip.factor, value * slip.factor < 1000 ? 4 : 0);
    }

    /** In the user's unit, to so many digits; whole for 0 digits. */
    String shown(double amount, int digits) {
        double written = asWritten.applyAsDouble(amount);
        return plain(digits == 0 ? Math.rint(written) : written, digits == 0 ? 15 : digits);
    }

    static String plain(double number, int digits) {
        return new BigDecimal(number, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
