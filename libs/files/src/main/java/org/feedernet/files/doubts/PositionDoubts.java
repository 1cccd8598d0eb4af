package org.feedernet.files.doubts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.feedernet.model.cases.Countries;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.Position;
import org.feedernet.sea.Gazetteer;
import org.feedernet.sea.Gazetteer.Place;
import org.feedernet.sea.Shore;

/** A port's position, against the gazetteer, its country and the case's other ports. */
public final class PositionDoubts {
    /** A terminal may lie this far from the town whose name and code it has. */
    private static final double SAME_PORT_MILES = 75;

    private static final double IN_COUNTRY_MILES = 120;

    private PositionDoubts() {}

    /** What is wrong with each port whose position looks wrong, by its name. */
    public static Map<String, String> of(List<Port> ports) {
        Map<String, String> doubts = new LinkedHashMap<>();
        List<Position> all =
                ports.stream().flatMap(port -> Position.of(port).stream()).toList();
        for (Port port : ports) {
            Position.of(port)
                    .flatMap(position -> doubt(port, position, all))
                    .ifPresent(doubt -> doubts.put(port.port(), doubt));
        }
        return doubts;
    }

    private static Optional<String> doubt(Port port, Position position, List<Position> all) {
        String start = port.port() + " at " + position;
        Optional<Place> coded = Optional.ofNullable(port.unlocode()).flatMap(Gazetteer::withCode);
        List<Place> known = coded.map(List::of).orElseGet(() -> Gazetteer.portsNamed(port.port()));
        Optional<String> country = Optional.ofNullable(port.country())
                .flatMap(Countries::code)
                .or(() -> Optional.ofNullable(port.unlocode()).flatMap(code -> Countries.code(code.substring(0, 2))));
        if (position.latitude() == 0 && position.longitude() == 0) {
            return Optional.of(
                    start + " is in the open Atlantic; do the zeros stand for a blank? Then leave both cells empty");
        }
        if (known.stream().anyMatch(place -> place.position().milesTo(position) < SAME_PORT_MILES)) {
            return country.filter(code -> !Gazetteer.near(code, position, IN_COUNTRY_MILES))
                    .map(code ->
                            start + " is not in " + Countries.name(code) + "; is its country or its UN/LOCODE wrong?");
        }
        if (!known.isEmpty() && all.indexOf(position) != all.lastIndexOf(position)) {
            return Optional.of(start + " has the position of another port; was it copied? " + listed(known.get(0)));
        }
        for (Place place : known) {
            Optional<Position.Slip> slip = position.slips().stream()
                    .filter(each -> each.meant().milesTo(place.position()) < SAME_PORT_MILES)
                    .findFirst();
            if (slip.isPresent()) {
                return Optional.of(start + " is " + miles(position.milesTo(place.position())) + " from " + place + "; "
                        + slip.get());
            }
        }
        if (country.isPresent() && !Gazetteer.near(country.get(), position, IN_COUNTRY_MILES)) {
            return Optional.of(start + " is not in " + Countries.name(country.get()) + "; "
                    + position.slips().stream()
                            .filter(slip -> Gazetteer.near(country.get(), slip.meant(), IN_COUNTRY_MILES / 3))
                            .map(String::valueOf)
                            .findFirst()
                            .or(() -> known.stream()
                                    .filter(place -> place.country().equals(country.get()))
                                    .findFirst()
                                    .map(PositionDoubts::listed))
                            .orElse("check its position, its country and its UN/LOCODE"));
        }
        if (coded.filter(Gazetteer::confirmed).isPresent()) {
            return Optional.of(
                    start + " is " + miles(position.milesTo(coded.get().position()))
                            + " from the port with its UN/LOCODE; " + listed(coded.get()));
        }
        return country.isPresent()
                ? Optional.empty()
                : stray(port, position, all).map(doubt -> start + doubt);
    }

    /** With nothing else known of a port, a slip is likely if undoing it moves the port from nowhere to a coast near the others. */
    private static Optional<String> stray(Port port, Position position, List<Position> all) {
        List<Position> others = new ArrayList<>(all);
        others.remove(position);
        return position.slipAmong(others)
                .filter(slip -> Shore.coastal(slip.meant()))
                .filter(slip -> !Shore.coastal(position)
                        || (others.size() > 2
                                && Gazetteer.named(port.port()).stream()
                                        .noneMatch(place -> place.position().milesTo(position) < SAME_PORT_MILES)))
                .map(slip -> " is " + miles(position.milesToNearest(others)) + " from the nearest other port; " + slip);
    }

    private static String listed(Place place) {
        return place + " lies at " + place.position();
    }

    private static String miles(double miles) {
        return String.format(Locale.ROOT, "%,.0f nautical miles", miles);
    }
}
