package org.feedernet.files.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.feedernet.model.Api;

/** One value of a sheet, trimmed and without invisible characters. */
@Api
public record Cell(String text, Kind kind) {
    public static final Cell BLANK = new Cell("", Kind.TEXT);

    static final String ITEM_BREAK = "\u001f";
    private static final Pattern INVISIBLE = Pattern.compile(
            "\\e\\[[0-9;]*m|[\\p{Cc}\\p{Cs}\\u200b\\u200e\\u200f\\u00ad\\u2060\\ufeff\\ufffe\\uffff&&[^\\s]]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    /** A workbook or JSON stores a {@code NUMBER} as such, so its decimal mark is certain; a {@code LIST} is a JSON array. */
    public enum Kind {
        TEXT,
        NUMBER,
        LIST
    }

    public static Cell of(String raw) {
        String text = raw;
        if (!plain(raw)) {
            String visible = INVISIBLE.matcher(raw).replaceAll("");
            text = Normalizer.normalize(SPACES.matcher(visible).replaceAll(" "), Normalizer.Form.NFC);
        }
        text = text.strip();
        return text.isEmpty() ? BLANK : new Cell(text, Kind.TEXT);
    }

    public static Cell of(double number) {
        if (number == (long) number) {
            return new Cell(Long.toString((long) number), Kind.NUMBER);
        }
        return Double.isFinite(number)
                ? new Cell(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString(), Kind.NUMBER)
                : of(Double.toString(number));
    }

    /** The text without the ".0" that a data frame writes after a year, a week or any other whole number. */
    public static String whole(String text) {
        return text.endsWith(".0") && text.matches("\\d+\\.0") ? text.substring(0, text.length() - 2) : text;
    }

    public boolean blank() {
        return text.isEmpty();
    }

    /** The items of a JSON array, or the parts of a text between the signs + ; > or |. */
    public List<String> items() {
        return Stream.of(text.split(kind == Kind.LIST ? ITEM_BREAK : "->|[+;>|→]"))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** The text in quotes, cut short for a message. */
    public String quoted() {
        String shown = text.replace(ITEM_BREAK, ", ");
        return "\"" + (shown.length() > 60 ? shown.substring(0, shown.offsetByCodePoints(0, 30)) + "…" : shown) + "\"";
    }

    private static boolean plain(String raw) {
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            if (c < ' ' || c > '~' || (c == ' ' && i > 0 && raw.charAt(i - 1) == ' ')) {
                return false;
            }
        }
        return true;
    }
}
