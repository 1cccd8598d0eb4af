package org.feedernet.forecast.bookings;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** The TEU of a container: its length over 20 feet, whatever its height or type. */
final class Equipment {
    /** By the first character of an ISO 6346 size code. The 9 is the 45-foot code of the standard's 1984 edition. */
    private static final Map<Character, Double> FEET = Map.ofEntries(
            Map.entry('1', 10.0),
            Map.entry('2', 20.0),
            Map.entry('3', 30.0),
            Map.entry('4', 40.0),
            Map.entry('9', 45.0),
            Map.entry('A', 23.5),
            Map.entry('B', 24.0),
            Map.entry('C', 24.5),
            Map.entry('D', 24.5),
            Map.entry('E', 25.7),
            Map.entry('F', 26.6),
            Map.entry('G', 41.0),
            Map.entry('H', 43.0),
            Map.entry('K', 44.6),
            Map.entry('L', 45.0),
            Map.entry('M', 48.0),
            Map.entry('N', 49.0),
            Map.entry('P', 53.0));

    private static final Pattern ISO = Pattern.compile("[0-9A-Z][0-9C-FL-P][0-9A-Z]{2}");
    private static final Pattern TRADE = Pattern.compile("(10|20|30|40|45|48|53)(FT|HC|HQ|HCPW|PW|(FT|')[A-Z]{0,4})?");

    /** The types R of ISO 6346 and 3 of its 1984 edition, and the trade's short names. */
    private static final Pattern REEFER = Pattern.compile("[0-9A-Z]{2}[R3][0-9A-Z]|.*(RF|RH|HR|RQ|REEF)");

    private Equipment() {}

    static boolean isReefer(String name) {
        return REEFER.matcher(name.toUpperCase(Locale.ROOT).replace(" ", "")).matches();
    }

    private static OptionalDouble teuOfIso(String code) {
        String plain = code.toUpperCase(Locale.ROOT);
        Double feet = ISO.matcher(plain).matches() ? FEET.get(plain.charAt(0)) : null;
        return feet == null ? OptionalDouble.empty() : OptionalDouble.of(feet / 20);
    }

    /** Also the trade's own short names. They come first: 45HC is 45 feet long, while the ISO code 45G1 is 40. */
    static OptionalDouble teuOfAnyName(String name) {
        String plain = name.toUpperCase(Locale.ROOT).replace(" ", "").replace('’', '\'');
        return TRADE.matcher(plain).matches()
                ? OptionalDouble.of(Integer.parseInt(plain.substring(0, 2)) / 20.0)
                : teuOfIso(plain);
    }
}
