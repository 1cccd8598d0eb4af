package org.feedernet.model.costing;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Port;

/** Which ports lie within the EU Emissions Trading System: those of the EU and the EEA (Directive 2003/87/EC). */
final class CarbonScope {
    private static final Set<String> CODES = Set.of(
            "AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK IS LI NO AX GF GP MF MQ RE YT"
                    .split(" "));
    private static final Set<String> NAMES = CODES.stream()
            .flatMap(code -> Stream.of(code, new Locale("", code).getDisplayCountry(Locale.ENGLISH)))
            .map(Spelling::fold)
            .collect(Collectors.toSet());

    private CarbonScope() {}

    static boolean covers(Port port) {
        if (port.euEts() != null) {
            return port.euEts();
        }
        String unlocode = port.unlocode();
        if (unlocode != null && unlocode.length() >= 2) {
            return CODES.contains(unlocode.substring(0, 2).toUpperCase(Locale.ROOT));
        }
        return port.country() != null && NAMES.contains(Spelling.fold(port.country()));
    }
}
