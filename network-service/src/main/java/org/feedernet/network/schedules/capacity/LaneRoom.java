package org.feedernet.network.schedules.capacity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.LaneIndex;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.LaneCargo;
import org.feedernet.model.design.LaneResult;
import org.feedernet.model.design.LaneService;
import org.feedernet.model.design.PathResult;
import org.feedernet.model.design.Ride;
import org.feedernet.model.load.CargoMix;
import org.feedernet.model.load.CargoMixes;
import org.feedernet.model.load.LoadProfile;
import org.feedernet.model.settings.Settings;

/** The room that a network with lanes has in one week for more cargo between two terminals. */
final class LaneRoom {
    /**
     * A way to send it.
     *
     * @param terminals where it is loaded, changes ship and is discharged
     * @param roomTeu what it takes once the quicker ways are full
     */
    record CargoRoute(
            List<String> terminals,
            List<String> services,
            double transitDays,
            double roomTeu,
            List<RouteLegRoom> legs) {}

    /**
     * A leg in that week, before the extra cargo.
     *
     * @param freeTeu negative where the forecast overfills the ships
     */
    record RouteLegRoom(String service, String from, String to, double loadTeu, double freeTeu) {}

    /** A leg of a service, both counted from 0. */
    private record Stretch(int service, int leg) {}

    private record Trip(List<String> terminals, List<Stretch> stretches, double hours) {
        String at() {
            return terminals.get(terminals.size() - 1);
        }
    }

    private static final int MOST_ROUTES = 20;

    private final Case feederCase;
    private final List<LaneService> services;
    private final Set<String> junctions;
    private final CargoMixes mixes;
    /** For each service, one voyage. */
    private final List<LoadProfile> loads;

    /** Cargo keeps to the plan's paths, in its proportions. One that is partly declined gets no more room in a heavy week. */
    LaneRoom(Case feederCase, LaneCargo cargo, Demand week) {
        this.feederCase = feederCase;
        services = cargo.services();
        junctions = feederCase.transshipmentTerminals();
        Stowage stowage = Stowage.of(feederCase);
        mixes = stowage.mixes();
        loads = services.stream()
                .map(service ->
                        new LoadProfile(stowage.ship(service.shipType(), service.capacityTeu()), service.rotation()))
                .toList();
        Map<String, List<LaneResult>> rows = cargo.lanes().stream().collect(Collectors.groupingBy(LaneResult::key));
        for (PathResult path : cargo.paths()) {
            String key = cargo.lanes().get(path.lane() - 1).key();
            double teu = path.teuPerWeek()
                    * scale(rows.getOrDefault(key, List.of()), week.at(key).totalTeu());
            // The case may have been revised since the plan was made.
            Lane lane = path.lane() <= feederCase.lanes().size()
                    ? feederCase.lanes().get(path.lane() - 1)
                    : null;
            CargoMix mix = lane != null && lane.key().equals(key) ? mixes.of(lane) : CargoMix.PLAIN;
            for (Ride ride : path.rides()) {
                loads.get(ride.service() - 1)
                        .add(ride.fromCall() - 1, ride.toCall() - 1, teu / voyagesPerWeek(ride.service() - 1), mix);
            }
        }
    }

    private static double scale(List<LaneResult> planned, double offeredTeu) {
        double carriedTeu =
                planned.stream().mapToDouble(LaneResult::carriedTeuPerWeek).sum();
        boolean whole = planned.stream().mapToDouble(LaneResult::teuPerWeek).sum() - carriedTeu < 0.5;
        double scale = offeredTeu / Math.max(Tolerance.EPSILON, carriedTeu);
        return whole ? scale : Math.min(1, scale);
    }

    /** The quickest first. Where the cargo has a lane, only those within its transit limit. */
    List<CargoRoute> routes(List<String> origin, List<String> destination) {
        double limitHours = 24
                * new LaneIndex(feederCase.lanes())
                        .covering(origin, destination).stream()
                                .map(lane -> lane.transitLimitDays(this::terminal))
                                .min(Comparator.naturalOrder())
                                .orElse(Double.POSITIVE_INFINITY);
        List<Trip> arrived = new ArrayList<>();
        List<Trip> open = origin.stream()
                .map(terminal -> new Trip(List.of(terminal), List.of(), 0))
                .toList();
        for (int changes = 0;
                changes <= feederCase.find(Settings.MAX_TRANSSHIPMENTS).orElse(junctions.size()) && !open.isEmpty();
                changes++) {
            List<Trip> longer = open.stream()
                    .flatMap(trip -> onward(trip, destination).stream())
                    .filter(trip -> trip.hours() <= limitHours + Tolerance.EPSILON)
                    .sorted(Comparator.comparingDouble(Trip::hours))
                    .toList();
            longer.stream().filter(trip -> destination.contains(trip.at())).forEach(arrived::add);
            Map<String, Integer> reached = new HashMap<>();
            open = longer.stream()
                    .filter(trip -> junctions.contains(trip.at()) && !destination.contains(trip.at()))
                    .filter(trip -> reached.merge(trip.at(), 1, Integer::sum) <= MOST_ROUTES)
                    .toList();
        }
        Map<Stretch, Double> taken = new HashMap<>();
        CargoMix mix = mixes.of(new LaneIndex(feederCase.lanes())
                .covering(origin, destination).stream()
                        .findFirst()
                        .orElse(Lane.builder(origin, destination).build()));
        return arrived.stream()
                .sorted(Comparator.comparingDouble(Trip::hours))
                .limit(MOST_ROUTES)
                .map(trip -> filled(trip, mix, taken))
                .toList();
    }

    private Terminal terminal(String name) {
        return feederCase.terminals().stream()
                .filter(row -> row.terminal().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The trip with one more ride, to each terminal that it has not been at. */
    private List<Trip> onward(Trip trip, List<String> destination) {
        double begun = trip.stretches().isEmpty() ? 0 : trip.hours() + feederCase.get(Settings.TRANSSHIPMENT_HOURS);
        List<Trip> longer = new ArrayList<>();
        for (int index = 0; index < services.size(); index++) {
            LaneService service = services.get(index);
            int calls = service.rotation().size();
            for (int from = 0; from < calls; from++) {
                // Cargo is not discharged only to be loaded again for the same sailing.
                if (!service.rotation().get(from).equals(trip.at())
                        || trip.stretches().contains(new Stretch(index, (from + calls - 1) % calls))) {
                    continue;
                }
                List<Stretch> stretches = new ArrayList<>(trip.stretches());
                for (int to = from + 1; to < from + calls; to++) {
                    String terminal = service.rotation().get(to % calls);
                    stretches.add(new Stretch(index, (to - 1) % calls));
                    if (trip.terminals().contains(terminal)) {
                        break;
                    }
                    longer.add(new Trip(
                            Stream.concat(trip.terminals().stream(), Stream.of(terminal))
                                    .toList(),
                            List.copyOf(stretches),
                            begun + rideHours(service, from, to)));
                    if (destination.contains(terminal)) {
                        break;
                    }
                }
            }
        }
        return longer;
    }

    /** @param to runs on past the last call, into the ship's next voyage, which begins after its lay-up */
    private static double rideHours(LaneService service, int from, int to) {
        int calls = service.rotation().size();
        double laterHours =
                to < calls ? 0 : to == calls ? service.voyageHours() : 24 * service.frequencyDays() * service.ships();
        return service.schedule().get(to % calls).arrivalHour()
                + laterHours
                - service.schedule().get(from).departureHour();
    }

    private CargoRoute filled(Trip trip, CargoMix mix, Map<Stretch, Double> taken) {
        double least = trip.stretches().stream()
                .mapToDouble(stretch -> roomTeu(stretch, mix) - taken.getOrDefault(stretch, 0.0))
                .min()
                .orElse(0);
        double room = Math.max(0, Math.floor(least + Tolerance.EPSILON));
        trip.stretches().forEach(stretch -> taken.merge(stretch, room, Double::sum));
        List<RouteLegRoom> legs = trip.stretches().stream()
                .map(stretch -> {
                    LaneService service = services.get(stretch.service());
                    LaneService.Leg leg = service.legs().get(stretch.leg());
                    return new RouteLegRoom(
                            service.name(),
                            leg.from(),
                            leg.to(),
                            tenths(voyagesPerWeek(stretch.service())
                                    * loads.get(stretch.service()).teu(stretch.leg())),
                            tenths(roomTeu(stretch, CargoMix.PLAIN)));
                })
                .toList();
        return new CargoRoute(
                trip.terminals(),
                legs.stream().map(RouteLegRoom::service).distinct().toList(),
                tenths(trip.hours() / 24),
                room,
                legs);
    }

    /** In the week, for such cargo. */
    private double roomTeu(Stretch stretch, CargoMix mix) {
        return voyagesPerWeek(stretch.service())
                * loads.get(stretch.service()).roomTeu(stretch.leg(), stretch.leg() + 1, mix);
    }

    private double voyagesPerWeek(int service) {
        return 7 / services.get(service).frequencyDays();
    }

    private static double tenths(double figure) {
        return Math.round(figure * 10) / 10.0;
    }
}
