package org.feedernet.model.settings;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.feedernet.model.Spelling;

/** Parsers of setting values. A refusal's message completes "must be". */
final class Values {
    private Values() {}

    static Function<String, Double> number(double least, double most) {
        String valid = "a number from " + plain(least) + " to " + plain(most);
        return text -> {
            double value;
            try {
                value = new BigDecimal(text).doubleValue();
            } catch (NumberFormatException notNumber) {
                throw new IllegalArgumentException(valid, notNumber);
            }
            if (value < least || value > most) {
                throw new IllegalArgumentException(valid);
            }
            return value;
        };
    }

    static Function<String, Integer> whole(int least, int most) {
        return text -> {
            if (text.matches("\\d{1,10}(\\.0*)?")) {
                double value = Double.parseDouble(text);
                if (value >= least && value <= most) {
                    return (int) value;
                }
            }
            throw new IllegalArgumentException("a whole number from " + least + " to " + most);
        };
    }

    static <E extends Enum<E>> Function<String, E> oneOf(Class<E> type) {
        return new OneOf<>(List.of(type.getEnumConstants()));
    }

    /** A parser that can list what it takes. */
    record OneOf<E extends Enum<E>>(List<E> choices) implements Function<String, E> {
        List<String> labels() {
            return choices.stream().map(Settings::label).toList();
        }

        @Override
        public E apply(String text) {
            return choices.stream()
                    .filter(choice -> Spelling.fold(choice.name()).equals(Spelling.fold(text)))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("one of " + String.join(", ", labels())));
        }
    }

    static LocalDate date(String text) {
        try {
            LocalDate date = LocalDate.parse(text);
            if (date.getYear() >= 1950 && date.getYear() <= 2200) {
                return date;
            }
            throw new IllegalArgumentException("a date from 1950 to 2200");
        } catch (DateTimeParseException notDate) {
            throw new IllegalArgumentException("a date such as 2012-01-02", notDate);
        }
    }

    static String currency(String text) {
        String code = text.toUpperCase(Locale.ROOT);
        try {
            return Currency.getInstance(
                            switch (code) {
                                case "€", "EURO", "EUROS" -> "EUR";
                                case "$", "US$" -> "USD";
                                case "£" -> "GBP";
                                default -> code;
                            })
                    .getCurrencyCode();
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException("a currency's code, such as USD or EUR", unknown);
        }
    }

    /** Names joined by plus signs, which leaves the comma to {@code --vary}; "none" is the empty list. */
    static List<String> names(String text) {
        return text.equalsIgnoreCase("none")
                ? List.of()
                : Arrays.stream(text.split("[+;]"))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList();
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
