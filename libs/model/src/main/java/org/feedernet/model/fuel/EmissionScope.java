package org.feedernet.model.fuel;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Countries;
import org.feedernet.model.cases.Port;
import org.feedernet.model.settings.FuelEu;
import org.feedernet.model.settings.Settings;

/**
 * The share of the fuel burnt between two ports, or in one, that the EU's and the UK's rules cover. A stay is asked for as
 * a leg from its port to itself.
 */
public final class EmissionScope {
    private final Set<String> eu = new HashSet<>();
    private final Set<String> uk = new HashSet<>();
    private final Set<String> northernIreland = new HashSet<>();
    /** The listed transshipment ports, which the EU does not count as ports of call. */
    private final Set<String> passedOver = new HashSet<>();

    private final double northernIrelandShare;

    public EmissionScope(Case feederCase) {
        FuelRules rules = FuelRules.of(feederCase);
        Set<String> euCountries = Set.of(rules.text("eu_ets.countries").split(" "));
        Set<String> listed = pricesEu(feederCase) ? folded(rules.text("eu_ets.transshipment_ports")) : Set.of();
        Set<String> ulster = folded(rules.text("uk_ets.northern_ireland"));
        northernIrelandShare = rules.number("uk_ets.northern_ireland_share");
        for (Port port : feederCase.ports()) {
            String country = country(port).orElse("");
            if (Objects.requireNonNullElse(port.euEts(), euCountries.contains(country))) {
                eu.add(port.port());
            } else if (!listed.isEmpty() && isAmong(port, listed)) {
                passedOver.add(port.port());
            }
            if (country.equals("GB")) {
                uk.add(port.port());
                if (isAmong(port, ulster)) {
                    northernIreland.add(port.port());
                }
            }
        }
    }

    /** Whether the case pays for the EU's emissions trading or for FuelEU. */
    public static boolean pricesEu(Case feederCase) {
        return feederCase.get(Settings.CARBON_USD_PER_TON) > 0
                || feederCase.get(Settings.FUELEU) == FuelEu.ON
                || feederCase.find(Settings.FUELEU_USD_PER_TON).isPresent();
    }

    /** The two letters of a port's country, by its UN/LOCODE or else its column {@code country}. */
    public static Optional<String> country(Port port) {
        String unlocode = port.unlocode();
        return unlocode != null && unlocode.length() >= 2
                ? Optional.of(unlocode.substring(0, 2).toUpperCase(Locale.ROOT))
                : Optional.ofNullable(port.country()).flatMap(Countries::code);
    }

    /** Whether a leg's EU share may depend on the rest of its rotation. */
    public boolean dependsOnRotation() {
        return !passedOver.isEmpty() && !eu.isEmpty();
    }

    /**
     * Without the rest of the rotation. The voyage through a listed transshipment port is taken to go on to a port like the
     * one that it came from.
     */
    public double euShare(String from, String to) {
        if (dependsOnRotation() && passedOver.contains(from) && passedOver.contains(to)) {
            return 0.5;
        }
        return (inEu(passedOver.contains(from) ? to : from) + inEu(passedOver.contains(to) ? from : to)) / 2;
    }

    /**
     * From one call of a closed rotation to the same or the next. A voyage runs from one port of call to the next, through
     * any listed transshipment port between.
     */
    public double euShare(List<String> rotation, int from, int to) {
        return (inEu(portOfCall(rotation, from, -1)) + inEu(portOfCall(rotation, to, 1))) / 2;
    }

    public double ukShare(String from, String to) {
        if (!uk.contains(from) || !uk.contains(to)) {
            return 0;
        }
        return northernIreland.contains(from) == northernIreland.contains(to) ? 1 : northernIrelandShare;
    }

    private String portOfCall(List<String> rotation, int start, int step) {
        int at = start;
        while (passedOver.contains(rotation.get(Math.floorMod(at, rotation.size())))
                && Math.abs(at - start) < rotation.size()) {
            at += step;
        }
        return rotation.get(Math.floorMod(at, rotation.size()));
    }

    private double inEu(String port) {
        return eu.contains(port) ? 1 : 0;
    }

    private static boolean isAmong(Port port, Set<String> names) {
        return Stream.of(port.port(), port.unlocode(), port.country())
                .anyMatch(name -> name != null && names.contains(Spelling.fold(name)));
    }

    private static Set<String> folded(String names) {
        return Stream.of(names.split(";")).map(Spelling::fold).collect(Collectors.toSet());
    }
}
