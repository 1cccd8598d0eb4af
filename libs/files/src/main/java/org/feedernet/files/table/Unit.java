package org.feedernet.files.table;

import java.text.Normalizer;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A unit as the trade writes it: {@code t/day}, {@code FFE per week}, {@code '000 EUR}, {@code knots}.
 *
 * @param top null where only the rest is given, as in "per day"
 * @param per null where there is none, or it is not given
 */
record Unit(@Nullable Part top, @Nullable Part per) {
    /** The name of a part that counts containers of any size. */
    static final String MOVES = "moves";

    private static final int MAX_LENGTH = 80;
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\d]*|\\d+|[/€$£]");
    private static final Map<String, Part> PARTS = new HashMap<>();
    /** Shorthands and phrases, each with the words that {@link #parse} knows for it. */
    private static final List<Map.Entry<Pattern, String>> PHRASES = List.of(
            phrase("nautical miles?|sea miles?|n\\.m\\.?", "nm"),
            phrase("(statute|land) miles?", "statute"),
            phrase("metric ton(ne)?s?", "t"),
            phrase("us ?\\$|us dollars?", "usd"),
            phrase("24 ?h(rs?|ours)?", "day"),
            phrase("(x ?)?(1[,. ]?)?000'?s?|thousands?( of)?|k", "thousand"),
            phrase("k(teus?|usd|eur)", "thousand $1"),
            phrase("knots?|kn|kts?", "nm / h"),
            phrase("kph|kmh|kmph", "km / h"),
            phrase("m?tpd", "t / day"),
            phrase("m?tph", "t / h"),
            phrase("[bg]mph", "moves / h"),
            phrase("pd|pdpr|daily", "/ day"),
            phrase("p\\.a\\.?|pa|yearly|annual(ly)?", "/ year"),
            phrase("(hour|week|month)ly", "/ $1"),
            phrase("(?:per|an?|pro|each)(?= \\S)", "/"),
            phrase("(?:of )?(?:hfo|ifo|vlsfo|lsfo|mgo|mdo)", ""),
            Map.entry(Pattern.compile("/ ?(?:ship|vessel|call|transit|passage|leg)\\b"), ""));

    enum Dimension {
        MASS,
        TIME,
        CONTAINERS,
        LENGTH,
        MONEY,
        /** A unit that no column takes. */
        OTHER
    }

    /**
     * One side of a unit.
     *
     * @param size in tons, hours, TEU or nautical miles
     * @param name for money, its code or {@code $}
     */
    record Part(Dimension dimension, double size, String name) {}

    static {
        for (Currency currency : Currency.getAvailableCurrencies()) {
            String code = currency.getCurrencyCode();
            // These codes are also words, which a header may end in.
            if (!List.of("ALL", "TOP", "CUP", "MAD").contains(code)) {
                define(Dimension.MONEY, 1, code, code.toLowerCase(Locale.ROOT));
            }
        }
        define(Dimension.MONEY, 1, "$", "$ dollar dollars");
        define(Dimension.MONEY, 1, "EUR", "€ euro euros");
        define(Dimension.MONEY, 1, "GBP", "£");
        define(Dimension.MASS, 1, "tons", "t ton tons tonne tonnes mt mts");
        define(Dimension.MASS, 0.001, "kilograms", "kg");
        define(Dimension.TIME, 1.0 / 60, "minutes", "min mins minute minutes");
        define(Dimension.TIME, 1, "hours", "h hr hrs hour hours");
        define(Dimension.TIME, 24, "days", "d day days");
        define(Dimension.TIME, 24 * 7, "weeks", "wk wks week weeks");
        define(Dimension.TIME, 24 * 365 / 12.0, "months", "mo mth month months");
        define(Dimension.TIME, 24 * 365, "years", "y yr year years annum");
        define(Dimension.CONTAINERS, 1, "TEU", "teu teus");
        define(Dimension.CONTAINERS, 2, "FFE", "ffe ffes feu feus");
        define(Dimension.CONTAINERS, 1, MOVES, "move moves mvs lift lifts box boxes container containers");
        define(Dimension.LENGTH, 1, "nautical miles", "nm nmi mile miles");
        define(Dimension.LENGTH, 1.609344 / 1.852, "statute miles", "statute");
        define(Dimension.LENGTH, 1 / 1.852, "kilometres", "km kms kilometer kilometers kilometre kilometres");
        define(Dimension.LENGTH, 1 / 1852.0, "metres", "m meter meters metre metres");
        define(Dimension.LENGTH, 0.01 / 1852, "centimetres", "cm");
        define(Dimension.LENGTH, 0.3048 / 1852, "feet", "ft foot feet");
        define(
                Dimension.OTHER,
                1,
                "other",
                "l litre litres liter liters gal gallons bbl barrel barrels m3 cbm dwt gt crane");
    }

    /** Empty unless the whole text is a unit. */
    static Optional<Unit> parse(String text) {
        if (text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ');
        for (Map.Entry<Pattern, String> phrase : PHRASES) {
            plain = phrase.getKey().matcher(plain).replaceAll(phrase.getValue());
        }
        List<String> words =
                WORD.matcher(plain).results().map(MatchResult::group).toList();
        Part top = null;
        Part per = null;
        double scale = 1;
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (word.equals("/") && per == null && i + 1 < words.size() && PARTS.containsKey(words.get(i + 1))) {
                per = PARTS.get(words.get(++i));
            } else if (scale == 1 && (word.equals("thousand") || word.matches("millions?|mio"))) {
                scale = word.equals("thousand") ? 1e3 : 1e6;
            } else if (top == null && PARTS.containsKey(word)) {
                top = PARTS.get(word);
            } else if (i > 0 || !word.equals("in")) {
                return Optional.empty();
            }
        }
        if (top == null) {
            return per == null || scale != 1 ? Optional.empty() : Optional.of(new Unit(null, per));
        }
        return Optional.of(new Unit(new Part(top.dimension(), scale * top.size(), top.name()), per));
    }

    /** Whether a figure in this unit can be turned into the other. A period is harmless where the other has none: TEU a week in a weekly table. */
    boolean suits(Unit other) {
        return (top == null || (other.top != null && top.dimension() == other.top.dimension()))
                && (per == null || per.dimension() == (other.per == null ? Dimension.TIME : other.per.dimension()));
    }

    /** This unit, with what it leaves out taken from another. */
    Unit over(Unit other) {
        return new Unit(top == null ? other.top : top, per == null || other.per == null ? other.per : per);
    }

    double size(double teuPerMove) {
        return size(top, teuPerMove) / size(per, teuPerMove);
    }

    boolean countsMoves() {
        return (top != null && top.name().equals(MOVES))
                || (per != null && per.name().equals(MOVES));
    }

    boolean is(Dimension dimension) {
        return top != null && top.dimension() == dimension;
    }

    private static double size(@Nullable Part part, double teuPerMove) {
        return part == null ? 1 : part.size() * (part.name().equals(MOVES) ? teuPerMove : 1);
    }

    private static void define(Dimension dimension, double size, String name, String words) {
        for (String word : words.split(" ")) {
            PARTS.put(word, new Part(dimension, size, name));
        }
    }

    private static Map.Entry<Pattern, String> phrase(String words, String meaning) {
        return Map.entry(Pattern.compile("(?<![\\p{L}\\d])(?:" + words + ")(?![\\p{L}\\d])"), meaning);
    }
}
