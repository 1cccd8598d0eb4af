package org.feedernet.sea;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.feedernet.model.Internal;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Countries;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.Position;
import org.feedernet.sea.Gazetteer.Place;

/** Gives a position to the ports that lack one, from their UN/LOCODE or name. */
@Internal
public final class PortFinder {
    /** A town with no country to go by must lie this near to a port of the case. */
    private static final double TOWN_REACH_MILES = 1200;
    /** A port is preferred to a town of the same name that is up to this much nearer to the case's other ports. */
    private static final double TOWN_HANDICAP_MILES = 500;

    private static final int MOST_NAMED = 4;

    private final List<Position> anchors = new ArrayList<>();
    private final Map<String, Place> found = new LinkedHashMap<>();
    private final BiConsumer<String, String> warnings;

    private PortFinder(BiConsumer<String, String> warnings) {
        this.warnings = warnings;
    }

    /**
     * The case with some of its ports placed. One that cannot be found stays as it is.
     *
     * @param warnings takes a port's name, and what is uncertain about where it was placed
     */
    public static Case place(Case feederCase, List<Port> unplaced, BiConsumer<String, String> warnings) {
        PortFinder finder = new PortFinder(warnings);
        feederCase.ports().forEach(port -> Position.of(port).ifPresent(finder.anchors::add));
        finder.find(unplaced);
        return feederCase.toBuilder()
                .ports(feederCase.ports().stream().map(finder::placed).toList())
                .build();
    }

    /** First the names that only one port has, which then show which of several is meant by each of the others. */
    private void find(List<Port> ports) {
        Map<Port, List<Place>> open = new LinkedHashMap<>();
        List<Position> likely = new ArrayList<>();
        for (Port port : ports) {
            List<Place> candidates = candidates(port);
            List<Place> listed = candidates.stream()
                    .filter(place -> place.unlocode() != null)
                    .toList();
            if (candidates.size() == 1 && (listed.size() == 1 || country(port).isPresent())) {
                found.put(port.port(), candidates.get(0));
                anchors.add(candidates.get(0).position());
            } else if (!candidates.isEmpty()) {
                open.put(port, candidates);
                listed.stream().filter(one -> listed.size() == 1).forEach(one -> likely.add(one.position()));
            }
        }
        open.forEach((port, candidates) -> {
            List<Position> others = new ArrayList<>(anchors.isEmpty() ? likely : anchors);
            candidates.forEach(place -> others.remove(place.position()));
            choose(port, candidates, others);
        });
    }

    private void choose(Port port, List<Place> candidates, List<Position> others) {
        List<Place> ranked = candidates.stream()
                .sorted(Comparator.comparingDouble(place -> remoteness(place, others)))
                .toList();
        double clearlyFarther = 1.5 * remoteness(ranked.get(0), others) + 1;
        List<Place> near = ranked.stream()
                .filter(place -> remoteness(place, others) < clearlyFarther)
                .toList();
        // A port is not in doubt for a village of its name that lies about as near.
        List<Place> nearPorts =
                near.stream().filter(place -> place.unlocode() != null).toList();
        List<Place> likely = nearPorts.isEmpty() ? near : nearPorts;
        Place best = likely.get(0);
        boolean town = best.unlocode() == null;
        if (town && country(port).isEmpty() && best.position().milesToNearest(others) > TOWN_REACH_MILES) {
            return;
        }
        String rivals = ranked.stream()
                .filter(place -> !place.equals(best))
                .limit(MOST_NAMED)
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        String cure = "give its unlocode or country, or its latitude and longitude";
        if (likely.size() > 1) {
            warnings.accept(port.port(), port.port() + " may be " + best + ", " + rivals + "; " + cure);
            return;
        }
        found.put(port.port(), best);
        if (town
                || near.size() > 1
                || ranked.stream().filter(place -> place.unlocode() != null).count() > 1) {
            warnings.accept(
                    port.port(),
                    port.port() + " is taken as " + best + (rivals.isEmpty() ? "" : ", not " + rivals)
                            + "; to be sure, " + cure);
        }
    }

    private static double remoteness(Place place, List<Position> others) {
        return (others.isEmpty() ? 0 : place.position().milesToNearest(others))
                + (place.unlocode() == null ? TOWN_HANDICAP_MILES : 0);
    }

    private static List<Place> candidates(Port port) {
        Optional<Place> coded = Optional.ofNullable(port.unlocode())
                .or(() -> Optional.of(port.port().replace(" ", ""))
                        .filter(name -> name.equals(name.toUpperCase(Locale.ROOT))))
                .flatMap(Gazetteer::withCode);
        if (coded.isPresent()
                && (port.unlocode() != null || Gazetteer.portsNamed(port.port()).isEmpty())) {
            return List.of(coded.get());
        }
        Optional<String> country = country(port);
        for (String name : List.of(port.port(), port.port().replaceFirst("(?i)^port of | port$| ?[(,].*", ""))) {
            List<Place> named = Gazetteer.named(name).stream()
                    .filter(place -> name.length() > 2
                            && country.map(place.country()::equals).orElse(true))
                    .toList();
            if (!named.isEmpty()) {
                return named;
            }
        }
        return List.of();
    }

    private static Optional<String> country(Port port) {
        return Optional.ofNullable(port.unlocode())
                .flatMap(code -> Countries.code(code.substring(0, 2)))
                .or(() -> Optional.ofNullable(port.country()).flatMap(Countries::code));
    }

    /** The code and the country come along, since carbon pricing and bookings go by them. */
    private Port placed(Port port) {
        Place place = found.get(port.port());
        return place == null
                ? port
                : port.at(place.position()).toBuilder()
                        .unlocode(port.unlocode() == null ? place.unlocode() : port.unlocode())
                        .country(Objects.requireNonNullElse(port.country(), Countries.name(place.country())))
                        .build();
    }
}
