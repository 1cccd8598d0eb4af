package org.feedernet.files.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays a grid out for a terminal: text to the left, figures to the right, and long headers on two lines. */
final class TextTable {
    private static final String GAP = "  ";
    private static final Map<String, String> CAPITALS =
            Map.of("teu", "TEU", "co2", "CO2", "cii", "CII", "percent", "%");
    private static final Set<String> CURRENCIES = Currency.getAvailableCurrencies().stream()
            .map(currency -> currency.getCurrencyCode().toLowerCase(Locale.ROOT))
            .filter(code -> !code.equals("all"))
            .collect(Collectors.toSet());

    private TextTable() {}

    static String of(Grid grid) {
        List<StringBuilder> lines = Stream.generate(StringBuilder::new)
                .limit(grid.rows().size() + 3L)
                .toList();
        for (int column = 0; column < grid.headers().size(); column++) {
            List<@Nullable Object> values = new ArrayList<>();
            for (List<@Nullable Object> row : grid.rows()) {
                values.add(column < row.size() ? row.get(column) : null);
            }
            boolean figures = values.stream().anyMatch(Number.class::isInstance);
            String format = "%,." + decimals(values) + "f";
            boolean year = grid.headers().get(column).equals("year");
            List<String> texts = new ArrayList<>();
            for (Object value : values) {
                texts.add(
                        value instanceof Number number && !year
                                ? String.format(Locale.ROOT, format, number.doubleValue() + 0.0)
                                : Grid.spell(value));
            }
            texts.addAll(0, heading(grid.headers().get(column), widest(texts)));
            int width = widest(texts);
            texts.add(2, "-".repeat(width));
            for (int i = 0; i < texts.size(); i++) {
                String padding = " ".repeat(width - width(texts.get(i)));
                lines.get(i)
                        .append(figures ? padding + texts.get(i) : texts.get(i) + padding)
                        .append(GAP);
            }
        }
        return lines.stream()
                .map(line -> line.toString().stripTrailing())
                .dropWhile(String::isEmpty)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /** Enough to show three or four digits of the column's largest figure. */
    private static int decimals(List<@Nullable Object> values) {
        double[] figures = values.stream()
                .filter(Number.class::isInstance)
                .map(Number.class::cast)
                .mapToDouble(Number::doubleValue)
                .toArray();
        if (Arrays.stream(figures).allMatch(figure -> figure == Math.rint(figure))) {
            return 0;
        }
        double largest = Arrays.stream(figures).map(Math::abs).max().orElse(0);
        return largest >= 1000 ? 0 : largest >= 10 ? 1 : largest >= 1 ? 2 : 3;
    }

    private static List<String> heading(String header, int widthOfValues) {
        String words = Stream.of(header.split("_"))
                .map(word ->
                        CURRENCIES.contains(word) ? word.toUpperCase(Locale.ROOT) : CAPITALS.getOrDefault(word, word))
                .collect(Collectors.joining(" "));
        String title = words.isEmpty() ? "" : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
        List<String> best = List.of("", title);
        for (int space = title.indexOf(' ');
                space > 0 && title.length() > widthOfValues;
                space = title.indexOf(' ', space + 1)) {
            List<String> split = List.of(title.substring(0, space), title.substring(space + 1));
            best = widest(split) < widest(best) ? split : best;
        }
        return best;
    }

    private static int widest(List<String> texts) {
        return texts.stream().mapToInt(TextTable::width).max().orElse(0);
    }

    /** Chinese, Japanese and Korean letters take two places. */
    private static int width(String text) {
        return text.codePoints()
                .map(c -> (c >= 0x2e80 && c <= 0xd7a3) || c > 0xffff ? 2 : 1)
                .sum();
    }
}
