package org.feedernet.model.cases;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.feedernet.model.Internal;
import org.feedernet.model.Spelling;

/** Countries by their ISO 3166 codes and their English names. */
@Internal
public final class Countries {
    private static final Map<String, String> CODES = new HashMap<>();

    /** Places with a code of their own, whose ports a table may well list under another country. */
    private static final Map<String, String> TERRITORIES = Map.of(
            "FR", "RE GP MQ GF YT NC PF MF BL PM WF",
            "US", "PR GU VI AS MP",
            "CN", "HK MO TW",
            "NL", "CW AW SX BQ",
            "GB", "GI JE GG IM BM KY FK",
            "DK", "FO GL",
            "NO", "SJ");

    static {
        for (String code : Locale.getISOCountries()) {
            CODES.put(Spelling.fold(code), code);
            CODES.put(Spelling.fold(new Locale("", code).getISO3Country()), code);
            CODES.put(Spelling.fold(name(code)), code);
        }
        Map.of(
                        "GB", "UK,Great Britain,England,Scotland,Wales,Northern Ireland",
                        "US", "United States of America",
                        "TR", "Turkey,Türkiye",
                        "KR", "Korea,Republic of Korea",
                        "RU", "Russian Federation",
                        "NL", "Holland,The Netherlands",
                        "AE", "UAE",
                        "CI", "Ivory Coast",
                        "HK", "Hong Kong",
                        "MM", "Myanmar")
                .forEach((code, names) -> {
                    for (String name : names.split(",")) {
                        CODES.put(Spelling.fold(name), code);
                    }
                });
    }

    private Countries() {}

    /** The two letters of a country that is given by its name or by either code. */
    public static Optional<String> code(String country) {
        return Optional.ofNullable(CODES.get(Spelling.fold(country)));
    }

    /** The code, and those of the places that may be listed under it. */
    public static List<String> withTerritories(String code) {
        return List.of((code + " " + TERRITORIES.getOrDefault(code, "")).split(" "));
    }

    public static String name(String code) {
        return new Locale("", code).getDisplayCountry(Locale.ENGLISH);
    }
}
