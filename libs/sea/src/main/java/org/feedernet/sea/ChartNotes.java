package org.feedernet.sea;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.Position;

/** What a planner should know about plotted distances: where the chart does not reach, and a canal that is left out. */
final class ChartNotes {
    private static final Position KIEL_CANAL = new Position(54.2, 9.6);
    /** Beyond this the canal saves too small a part of a leg to mention. */
    private static final double KIEL_REACH_MILES = 1500;

    private static final double LEAST_SAVING_MILES = 50;
    private static final int MOST_CANDIDATES = 40;

    private ChartNotes() {}

    static List<String> of(DistanceTable table) {
        List<String> notes = new ArrayList<>();
        List<Port> lacking = table.portsLackingDistances();
        for (Port port : lacking) {
            Optional<Position> position = Position.of(port);
            if (position.isEmpty()) {
                notes.add("ports: " + port.port()
                        + " has no coordinates, so ships sail to it only on the legs that distances lists");
            } else if (Shore.milesToWater(position.get()) > Harbour.INLAND_MILES) {
                notes.add(inland(port, position.get()));
            }
        }
        kiel(table, lacking).ifPresent(notes::add);
        List<String> unmeasured = table.portsUnmeasured();
        if (!unmeasured.isEmpty()) {
            notes.add(
                    "ports: " + unmeasured.get(0)
                            + (unmeasured.size() == 1 ? " has" : " and " + (unmeasured.size() - 1) + " more have")
                            + " no coordinates, so the legs there count as outside the sulphur areas; give latitude and longitude, or eca_nautical_miles in distances");
        }
        return notes;
    }

    private static String inland(Port port, Position position) {
        Position swapped = new Position(position.longitude(), position.latitude());
        boolean coastIfSwapped =
                Math.abs(position.longitude()) <= 80 && Shore.milesToWater(swapped) < 5 && Shore.coastal(swapped);
        return String.format(
                Locale.ROOT,
                "ports: %s lies about %.0f nautical miles inland of the charted seas and waterways, and its distances"
                        + " cross that stretch in a straight line; %s",
                port.port(),
                Shore.milesToWater(position),
                coastIfSwapped
                        ? "are its latitude and longitude swapped?"
                        : "if its position is right, its river or lake is not charted, so give its distances");
    }

    /** Tries the missing leg that passes nearest to the canal. */
    private static Optional<String> kiel(DistanceTable table, List<Port> lacking) {
        Closures closures = table.closures();
        if (!closures.unused().contains(Gate.KIEL) || closures.closes(List.of(Gate.KIEL.name()))) {
            return Optional.empty();
        }
        List<Port> west = nearestToKiel(lacking, false);
        return nearestToKiel(lacking, true).stream()
                .flatMap(east -> west.stream().map(port -> new Plotter.Leg(port, east)))
                .filter(leg -> table.lacks(leg.from().port(), leg.to().port()))
                .min(Comparator.comparingDouble(leg -> milesToKiel(leg.from()) + milesToKiel(leg.to())))
                .flatMap(leg -> saving(leg, closures.gates()));
    }

    private static Optional<String> saving(Plotter.Leg leg, List<Gate> closed) {
        List<Gate> butKiel =
                closed.stream().filter(gate -> !gate.equals(Gate.KIEL)).toList();
        Distance around = Plotter.plot(List.of(leg), closed, Plotting.QUIET).get(0);
        Distance through = Plotter.plot(List.of(leg), butKiel, Plotting.QUIET).get(0);
        return around == null
                        || through == null
                        || around.nauticalMiles() < through.nauticalMiles() + LEAST_SAVING_MILES
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "passages: the Kiel Canal is not used, so %s to %s is %.0f nautical miles round Skagen; a row"
                                + " for Kiel, with its fee, wait and draft limit, would make it %.0f. To go round"
                                + " without this note, add Kiel to closed_passages",
                        around.from(),
                        around.to(),
                        around.nauticalMiles(),
                        through.nauticalMiles()));
    }

    private static List<Port> nearestToKiel(List<Port> ports, boolean baltic) {
        return ports.stream()
                .filter(port -> milesToKiel(port) < KIEL_REACH_MILES)
                .filter(port -> Position.of(port).filter(ChartNotes::baltic).isPresent() == baltic)
                .sorted(Comparator.comparingDouble(ChartNotes::milesToKiel))
                .limit(MOST_CANDIDATES)
                .toList();
    }

    /** East of Jutland, with the Kattegat. Hamburg lies east of it too, but south of the Baltic's shore. */
    private static boolean baltic(Position position) {
        double west = position.latitude() > 60 ? 16 : 9.4;
        double south = position.longitude() > 10.5 ? 53.3 : 54.2;
        return position.longitude() > west && position.latitude() > south && position.latitude() < 66;
    }

    private static double milesToKiel(Port port) {
        return Position.of(port).map(KIEL_CANAL::milesTo).orElse(Double.POSITIVE_INFINITY);
    }
}
