package org.feedernet.forecasting.calendar;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Port;
import org.jspecify.annotations.Nullable;

/** Finds a port's country. */
public final class Countries {
    private static final Map<String, String> CODES_BY_NAME = codesByName();

    private Countries() {}

    /** The ISO code, from the UN/LOCODE or else the country's English name or code; null where neither tells. */
    public static @Nullable String codeOf(Port port) {
        String unlocode = port.unlocode();
        String byCode = unlocode == null || unlocode.length() < 2
                ? null
                : CODES_BY_NAME.get(Spelling.fold(unlocode.substring(0, 2)));
        return byCode != null || port.country() == null ? byCode : CODES_BY_NAME.get(Spelling.fold(port.country()));
    }

    private static Map<String, String> codesByName() {
        Map<String, String> codes = new HashMap<>(Map.of(
                "turkey",
                "TR",
                "turkiye",
                "TR",
                "uk",
                "GB",
                "usa",
                "US",
                "uae",
                "AE",
                "hongkong",
                "HK",
                "korea",
                "KR"));
        for (String code : Locale.getISOCountries()) {
            codes.put(Spelling.fold(code), code);
            codes.put(Spelling.fold(new Locale("", code).getDisplayCountry(Locale.ENGLISH)), code);
        }
        return Map.copyOf(codes);
    }
}
