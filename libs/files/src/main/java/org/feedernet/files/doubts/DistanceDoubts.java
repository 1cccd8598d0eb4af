package org.feedernet.files.doubts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.feedernet.files.table.Names;
import org.feedernet.files.table.Row;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.Position;
import org.feedernet.sea.Gazetteer;
import org.feedernet.sea.SeaRouter;

/** Given distances, against the ports' positions, the chart and each other. The chart is slow, so it only confirms a suspicion. */
final class DistanceDoubts {
    private static final String MILES = "nautical_miles";
    /** Tables measure from pilot to pilot, and a position may be the town's. */
    private static final double SLACK_MILES = 40;

    private static final int MOST_PLOTTED = 12;
    private static final int MOST_THIRD_PORTS = 16;
    /** Half way round the globe, by way of the Capes. */
    private static final double LONGEST_MILES = 16_000;

    private final Map<String, Port> placed = new HashMap<>();
    private final Map<String, Map<String, Double>> table = new HashMap<>();
    private final List<Given> rows = new ArrayList<>();
    private final List<String> thirdPorts;
    private int plotted;

    /** @param straight the great circle; NaN without both positions */
    private record Given(Row row, String from, String to, double miles, double straight) {
        Figure figure() {
            return Figure.of(row, MILES);
        }

        String leg() {
            return from + " to " + to;
        }
    }

    /** @param misplaced ports whose position is in doubt already */
    DistanceDoubts(Doubts doubts, Set<String> misplaced) {
        List<Port> ports = doubts.feederCase.ports();
        Names names = Names.of("port", ports.stream().map(Port::port).toList());
        ports.stream()
                .filter(port -> !misplaced.contains(port.port()))
                .forEach(port -> placed(port).ifPresent(found -> placed.put(port.port(), found)));
        placeByName(ports, doubts.rows("distances"), names);
        for (Row row : doubts.rows("distances")) {
            String from = names.in(row, "from");
            String to = names.in(row, "to");
            if (!from.equals(to)) {
                double straight = straight(from, to);
                rows.add(new Given(row, from, to, row.number(MILES), straight));
                table.computeIfAbsent(from, first -> new HashMap<>()).put(to, row.number(MILES));
            }
        }
        thirdPorts = ports.stream().map(Port::port).limit(MOST_THIRD_PORTS).toList();
    }

    private static Optional<Port> placed(Port port) {
        return Position.of(port).isPresent()
                ? Optional.of(port)
                : Optional.ofNullable(port.unlocode())
                        .flatMap(Gazetteer::withCode)
                        .filter(Gazetteer::confirmed)
                        .map(place -> port.at(place.position()));
    }

    /** A name alone may be a namesake's, so it counts only where most of the port's distances are long enough for it. */
    private void placeByName(List<Port> ports, List<Row> given, Names names) {
        Map<String, Integer> support = new HashMap<>();
        for (Port port : ports) {
            List<Gazetteer.Place> named = port.latitude() == null && !placed.containsKey(port.port())
                    ? Gazetteer.portsNamed(port.port())
                    : List.of();
            if (named.size() == 1 && Gazetteer.confirmed(named.get(0))) {
                placed.put(port.port(), port.at(named.get(0).position()));
                support.put(port.port(), 0);
            }
        }
        for (Row row : support.isEmpty() ? List.<Row>of() : given) {
            List<String> ends = List.of(names.in(row, "from"), names.in(row, "to"));
            double straight = straight(ends.get(0), ends.get(1));
            int vote = Double.isNaN(straight) ? 0 : tooShort(row.number(MILES), straight) ? -1 : 1;
            ends.forEach(end -> support.computeIfPresent(end, (same, votes) -> votes + vote));
        }
        support.forEach((port, votes) -> placed.computeIfPresent(port, (same, found) -> votes > 0 ? found : null));
    }

    private double straight(String from, String to) {
        return position(from).flatMap(start -> position(to).map(start::milesTo)).orElse(Double.NaN);
    }

    private static boolean tooShort(double miles, double straight) {
        return miles < 0.9 * straight - SLACK_MILES;
    }

    void raise() {
        if (inKilometres()) {
            return;
        }
        List<Given> tooShort = rows.stream()
                .filter(given -> tooShort(given.miles(), given.straight()))
                .toList();
        tooShort.forEach(this::belowTheGreatCircle);
        for (Given given : rows) {
            if (!given.row().doubted(MILES)) {
                given.figure().hold(new Range(0, 500, LONGEST_MILES), "a leg", Slip.KILOMETRES);
                againstTheOthers(given);
            }
        }
        // The likeliest first, as only a few are plotted.
        rows.stream()
                .filter(given -> given.miles() > 1.7 * given.straight() && given.straight() > SLACK_MILES)
                .filter(given -> !given.row().doubted(MILES)
                        && (rows.size() <= MOST_PLOTTED || byThirdPort(given, 0) < given.miles() / 1.25))
                .sorted(Comparator.comparingDouble(given -> byThirdPort(given, 0) / given.miles()))
                .forEach(this::againstTheChart);
    }

    /** In a table of miles some legs are nearly straight; in one of kilometres none seems so. */
    private boolean inKilometres() {
        List<Given> measured = rows.stream()
                .filter(given -> given.straight() > SLACK_MILES)
                .sorted(Comparator.comparingDouble(given -> given.miles() / given.straight()))
                .toList();
        if (measured.size() < 3) {
            return false;
        }
        List<Given> straightest = measured.subList(measured.size() / 20, measured.size() / 20 + 3);
        boolean kilometres = straightest.stream().allMatch(given -> given.miles() > 1.65 * given.straight())
                && straightest.stream()
                        .allMatch(given -> bySea(given)
                                .filter(sea -> Range.around(1.852, 1.2, 1.2).holds(given.miles() / sea.nauticalMiles()))
                                .isPresent());
        if (kilometres) {
            Given given = straightest.get(0);
            given.row()
                    .doubt(
                            MILES,
                            "the whole table is about 1.85 times the distances by sea; is it in kilometres? Then call this column km, and "
                                    + given.leg() + " becomes " + Math.round(given.miles() / 1.852)
                                    + " nautical miles");
        }
        return kilometres;
    }

    private void belowTheGreatCircle(Given given) {
        double sea = bySea(given).map(Distance::nauticalMiles).orElse(given.straight());
        Figure figure = given.figure();
        figure.doubt()
                .accept(String.format(
                        Locale.ROOT,
                        "%s from %s is less than the great circle of %s, and the way by sea is about %s; %s",
                        figure.shown(given.miles(), 8),
                        given.leg(),
                        figure.shown(given.straight(), 0),
                        figure.shown(sea, 0),
                        slip(given, sea, 1.35)
                                .orElse("correct it or the positions, or delete the row to have it plotted")));
    }

    private void againstTheChart(Given given) {
        bySea(given).ifPresent(sea -> {
            // The way round a canal may be any multiple of the way through it.
            boolean canal = sea.via().contains("Suez") || sea.via().contains("Panama");
            slip(given, sea.nauticalMiles(), 1.12)
                    .or(() -> Optional.of("correct it or the positions, or delete the row to have it plotted")
                            .filter(cure -> rows.size() <= MOST_PLOTTED
                                    && given.miles() > 2 * sea.nauticalMiles() + SLACK_MILES))
                    .filter(cure -> !canal && given.miles() > sea.nauticalMiles())
                    .ifPresent(cure -> tell(given, "the way by sea is about", sea.nauticalMiles(), cure));
        });
    }

    /** No leg is much longer than the way by a third port, or shorter than the difference of their distances to one. */
    private void againstTheOthers(Given given) {
        double back = table.getOrDefault(given.to(), Map.of()).getOrDefault(given.from(), given.miles());
        if (given.miles() > 1.5 * back + SLACK_MILES) {
            tell(given, "the way back is", back, slip(given, back, 1.2).orElse("correct one of the two"));
        }
        if (!Double.isNaN(given.straight())) {
            return;
        }
        // One third port may owe the fault to a row of its own, so two must agree where there are two.
        double detour = byThirdPort(given, 1);
        double[] gaps = thirdPorts.stream()
                .mapToDouble(third -> Math.abs(miles(given.from(), third) - miles(third, given.to())))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (given.miles() > 1.6 * detour + SLACK_MILES) {
            tell(
                    given,
                    "the way by another port is only",
                    detour,
                    slip(given, detour / 1.3, 2).orElse("check the three legs"));
        } else if (gaps.length > 1 && gaps[gaps.length - 2] > 1.6 * given.miles() + 2 * SLACK_MILES) {
            double least = gaps[gaps.length - 2];
            tell(
                    given,
                    "their distances to other ports make it at least",
                    least,
                    slip(given, 1.3 * least, 2).orElse("check it"));
        }
    }

    /** The way by a third port: the shortest but so many, or the longest if there are too few. Infinite without one. */
    private double byThirdPort(Given given, int skipped) {
        double[] ways = thirdPorts.stream()
                .mapToDouble(third -> miles(given.from(), third) + miles(third, given.to()))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return ways.length == 0 ? Double.POSITIVE_INFINITY : ways[Math.min(skipped, ways.length - 1)];
    }

    private static void tell(Given given, String evidence, double miles, String cure) {
        Figure figure = given.figure();
        figure.doubt()
                .accept(figure.shown(given.miles(), 8) + " from " + given.leg() + " cannot be right, as " + evidence
                        + " " + figure.shown(miles, 0) + "; " + cure);
    }

    private static Optional<String> slip(Given given, double likely, double margin) {
        return Stream.of(Slip.DIGIT_LESS, Slip.THOUSANDS, Slip.DIGIT_MORE, Slip.KILOMETRES, Slip.DECIMALS)
                .filter(slip -> Range.around(likely, margin, margin).holds(given.miles() * slip.factor))
                .findFirst()
                .map(given.figure()::cure);
    }

    private double miles(String from, String to) {
        Double out = table.getOrDefault(from, Map.of()).get(to);
        return out != null ? out : table.getOrDefault(to, Map.of()).getOrDefault(from, Double.NaN);
    }

    private Optional<Distance> bySea(Given given) {
        Port from = placed.get(given.from());
        Port to = placed.get(given.to());
        return from == null || to == null || ++plotted > MOST_PLOTTED ? Optional.empty() : SeaRouter.distance(from, to);
    }

    private Optional<Position> position(String port) {
        return Optional.ofNullable(placed.get(port)).flatMap(Position::of);
    }
}
