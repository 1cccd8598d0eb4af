package org.feedernet.model.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.LaneCargo;
import org.feedernet.model.design.PathResult;
import org.feedernet.model.design.Ride;
import org.feedernet.model.load.CargoMix;
import org.feedernet.model.load.LoadLimit;

/**
 * Loads any week's cargo on a planned network, as a line does. Each lane first takes up the room that the plan gave it. What is
 * over then takes any room and time left, the best paying first, on paths that are in time at the planned timetable. Last, cargo
 * that is left may move other cargo to another path, or off the ship where that pays less. Immutable.
 */
public final class Allocation {
    /** Beside a lane's planned paths. Further ones are dearer, and share their full legs with these. */
    private static final int OTHER_PATHS = 6;

    /** What a TEU that must be carried is worth: more than any freight. */
    private static final double ANY_PRICE_USD = 1e6;

    private static final double DUST_TEU = 1e-9;

    /**
     * A path of one lane.
     *
     * @param limits the indices of the limits that it draws on
     * @param perTeu what a TEU takes of each
     */
    private record Choice(
            int lane, List<Ride> rides, double plannedTeu, double usdPerTeu, int[] limits, double[] perTeu) {}

    /**
     * How one week was loaded.
     *
     * @param teu on each of the allocation's paths
     * @param leftTeu by lane
     * @param refusedTeu by service: the cargo left that would have gone on it
     * @param hours by service: what a voyage spends on handling
     * @param usd voyages and handling
     */
    record Week(double[] teu, double[] leftTeu, double[] refusedTeu, double[] hours, double usd) {}

    private final List<LaneRotation> services;
    private final VoyageCurve[] curves;
    private final Choice[] choices;
    private final List<List<LoadLimit>> limits = new ArrayList<>();

    /** A service's limits start at its entry here: its hours, and then each of its load limits on each leg. */
    private final int[] firstLimit;

    /** The indices of the paths of each lane, the best first, and of those that draw on each limit, the weakest first. */
    private final int[][] ofLane;

    private final int[][] onLimit;
    private final double[] gainUsd;
    private final int[] serviceOfLimit;
    private final double[] room;

    /**
     * @param planned well formed
     * @param sails whether a service may take cargo beyond its planned paths
     */
    public Allocation(LaneEvaluator evaluator, LaneNetwork planned, Predicate<LaneRotation> sails) {
        LaneTariffs tariffs = evaluator.tariffs();
        services = planned.services();
        List<LadenService> laden = evaluator.laden(planned);

        curves = new VoyageCurve[services.size()];
        Arrays.setAll(
                curves,
                i -> new VoyageCurve(
                        tariffs.common(), services.get(i), laden.get(i).trip()));
        firstLimit = new int[services.size() + 1];
        for (int i = 0; i < services.size(); i++) {
            limits.add(LoadLimit.of(laden.get(i).trip().ship()));
            firstLimit[i + 1] = firstLimit[i]
                    + 1
                    + limits.get(i).size() * services.get(i).rotation().size();
        }
        room = new double[firstLimit[services.size()]];
        serviceOfLimit = new int[room.length];
        for (int i = 0; i < services.size(); i++) {
            Arrays.fill(serviceOfLimit, firstLimit[i], firstLimit[i + 1], i);
            for (int limit = 0; limit < limits.get(i).size(); limit++) {
                Arrays.fill(
                        room,
                        index(i, limit, 0),
                        index(i, limit + 1, 0),
                        limits.get(i).get(limit).capacity(laden.get(i).trip().ship())
                                * 7
                                / tariffs.common().frequencyDays());
            }
            room[firstLimit[i]] = curves[i].spareHours();
        }
        PathChoices paths = new PathChoices(tariffs, planned, laden, number -> sails.test(services.get(number - 1)));
        Map<Integer, List<CargoPath>> byLane = planned.paths().stream().collect(Collectors.groupingBy(CargoPath::lane));
        List<Lane> lanes = evaluator.problem().lanes();
        List<Choice> all = new ArrayList<>();
        for (int lane = 0; lane < lanes.size(); lane++) {
            Map<List<Ride>, Double> teu = new LinkedHashMap<>();
            byLane.getOrDefault(lane + 1, List.of())
                    .forEach(path -> teu.merge(path.rides(), path.teuPerWeek(), Double::sum));
            paths.of(lanes.get(lane)).limit(OTHER_PATHS).forEach(rides -> teu.putIfAbsent(rides, 0.0));
            for (Map.Entry<List<Ride>, Double> path : teu.entrySet()) {
                all.add(choice(
                        lane,
                        tariffs.common().mixes().of(lanes.get(lane)),
                        path.getKey(),
                        path.getValue(),
                        paths.usdPerTeu(path.getKey())));
            }
        }
        double[] worthUsd = lanes.stream()
                .mapToDouble(lane -> tariffs.mustCarry(lane) ? ANY_PRICE_USD : tariffs.leftUsdPerTeu(lane))
                .toArray();
        choices = all.stream()
                .filter(choice -> choice.usdPerTeu() < worthUsd[choice.lane()])
                .sorted(Comparator.comparingDouble(choice -> choice.usdPerTeu() - worthUsd[choice.lane()]))
                .toArray(Choice[]::new);
        gainUsd = Stream.of(choices)
                .mapToDouble(choice -> worthUsd[choice.lane()] - choice.usdPerTeu())
                .toArray();
        ofLane = grouped(lanes.size(), IntStream.range(0, choices.length), choice -> new int[] {choice.lane()});
        onLimit = grouped(
                room.length, IntStream.range(0, choices.length).map(i -> choices.length - 1 - i), Choice::limits);
    }

    /** That of a stored design, whose case may have been revised since: services and paths that it no longer has are left out. */
    public static Allocation of(LaneEvaluator evaluator, Design design) {
        LaneCargo cargo = Objects.requireNonNull(design.cargo(), "a design with lanes");
        List<Lane> lanes = evaluator.problem().lanes();
        List<String> keys = lanes.stream().map(Lane::key).toList();
        Predicate<LaneNetwork> wellFormed = network ->
                NetworkForm.violations(evaluator.tariffs(), lanes, network).isEmpty();
        List<LaneRotation> services = cargo.services().stream()
                .map(LaneRotation::of)
                .filter(service -> wellFormed.test(new LaneNetwork(List.of(service), List.of())))
                .toList();
        List<CargoPath> paths = new ArrayList<>();
        for (PathResult path : cargo.paths()) {
            String key = cargo.lanes().get(path.lane() - 1).key();
            int lane = path.lane() <= keys.size() && keys.get(path.lane() - 1).equals(key)
                    ? path.lane()
                    : keys.indexOf(key) + 1;
            paths.add(new CargoPath(lane, path.teuPerWeek(), path.rides()));
        }
        if (!wellFormed.test(new LaneNetwork(services, paths))) {
            paths.removeIf(path -> !wellFormed.test(new LaneNetwork(services, List.of(path))));
        }
        return new Allocation(evaluator, new LaneNetwork(services, paths), service -> true);
    }

    private int[][] grouped(int groups, IntStream indices, Function<Choice, int[]> groupsOf) {
        List<IntStream.Builder> members =
                Stream.generate(IntStream::builder).limit(groups).toList();
        indices.forEach(i -> Arrays.stream(groupsOf.apply(choices[i]))
                .forEach(group -> members.get(group).add(i)));
        return members.stream().map(group -> group.build().toArray()).toArray(int[][]::new);
    }

    private int index(int service, int limit, int leg) {
        return firstLimit[service]
                + 1
                + limit * services.get(service).rotation().size()
                + leg;
    }

    private Choice choice(int lane, CargoMix cargo, List<Ride> rides, double plannedTeu, double usdPerTeu) {
        Map<Integer, Double> use = new TreeMap<>();
        for (Ride ride : rides) {
            int service = ride.service() - 1;
            VoyageCurve curve = curves[service];
            use.merge(
                    firstLimit[service],
                    curve.hoursPerTeu(ride.fromCall() - 1) + curve.hoursPerTeu(ride.toCall() - 1),
                    Double::sum);
            for (int leg : ride.legs(services.get(service).rotation().size()).toArray()) {
                for (int limit = 0; limit < limits.get(service).size(); limit++) {
                    use.merge(
                            index(service, limit, leg),
                            limits.get(service).get(limit).perTeu(cargo),
                            Double::sum);
                }
            }
        }
        use.values().removeIf(perTeu -> perTeu == 0);
        return new Choice(
                lane,
                rides,
                plannedTeu,
                usdPerTeu,
                use.keySet().stream().mapToInt(Integer::intValue).toArray(),
                use.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** @param offeredTeu by lane */
    Week load(double[] offeredTeu) {
        Loading week = new Loading(offeredTeu);
        for (int path = 0; path < choices.length; path++) {
            week.take(path, choices[path].plannedTeu());
        }
        for (int path = 0; path < choices.length; path++) {
            week.take(path, Double.POSITIVE_INFINITY);
        }
        for (int path = 0; path < choices.length; path++) {
            week.makeRoom(path);
        }
        double usd = 0;
        for (int path = 0; path < choices.length; path++) {
            week.take(path, Double.POSITIVE_INFINITY);
            usd += week.teu[path] * choices[path].usdPerTeu();
        }
        double[] hours = new double[curves.length];
        Arrays.setAll(hours, i -> room[firstLimit[i]] - week.free[firstLimit[i]]);
        return new Week(week.teu, week.left, week.refusedTeu(), hours, usd + voyagesUsd(hours));
    }

    /** A week's voyages, with those hours of handling on each service. */
    double voyagesUsd(double[] hours) {
        double usd = 0;
        for (int i = 0; i < curves.length; i++) {
            usd += curves[i].usd(hours[i]);
        }
        return usd;
    }

    /** One week while it is being loaded. */
    private final class Loading {
        private final double[] teu = new double[choices.length];
        private final double[] free = room.clone();
        private final double[] left;
        private final double[] moved = new double[choices.length];

        Loading(double[] offeredTeu) {
            left = offeredTeu.clone();
        }

        /** Loads as much of its lane's cargo as fits on a path, up to a limit, and returns that. */
        double take(int path, double mostTeu) {
            Choice choice = choices[path];
            double more = Math.min(mostTeu, left[choice.lane()]);
            for (int i = 0; more > DUST_TEU && i < choice.limits().length; i++) {
                more = Math.min(more, free[choice.limits()[i]] / choice.perTeu()[i]);
            }
            if (more <= DUST_TEU) {
                return 0;
            }
            add(path, more);
            return more;
        }

        private void add(int path, double more) {
            Choice choice = choices[path];
            teu[path] += more;
            left[choice.lane()] -= more;
            for (int i = 0; i < choice.limits().length; i++) {
                free[choice.limits()[i]] -= more * choice.perTeu()[i];
            }
        }

        /** The first limit that stops the path's lane from loading the rest of its cargo on it; -1 for none. */
        private int full(int path) {
            Choice choice = choices[path];
            for (int i = 0; left[choice.lane()] > LaneEvaluator.NOISE_TEU && i < choice.limits().length; i++) {
                if (free[choice.limits()[i]] < Tolerance.EPSILON) {
                    return choice.limits()[i];
                }
            }
            return -1;
        }

        void makeRoom(int path) {
            int limit = full(path);
            for (int i = 0; limit >= 0 && i < onLimit[limit].length && left[choices[path].lane()] > DUST_TEU; i++) {
                int other = onLimit[limit][i];
                if (teu[other] > DUST_TEU && choices[other].lane() != choices[path].lane()) {
                    exchange(path, other, Math.min(teu[other], left[choices[path].lane()]), true);
                }
            }
        }

        /** Gives some of the other path's room to this one and loads the other's cargo anew, if that gains. */
        private void exchange(int path, int other, double offTeu, boolean mayRetry) {
            add(other, -offTeu);
            double onTeu = take(path, offTeu);
            double usd = onTeu * gainUsd[path] - offTeu * gainUsd[other];
            double elsewhereTeu = 0;
            int[] again = onTeu > 0 ? ofLane[choices[other].lane()] : new int[0];
            for (int each : again) {
                moved[each] = take(each, offTeu);
                usd += moved[each] * gainUsd[each];
                elsewhereTeu += each == other ? 0 : moved[each];
            }
            boolean tooMuch = mayRetry && elsewhereTeu > 0 && elsewhereTeu < onTeu && gainUsd[other] > gainUsd[path];
            if (usd > Tolerance.EPSILON && !tooMuch) {
                return;
            }
            for (int each : again) {
                add(each, -moved[each]);
            }
            add(path, -onTeu);
            add(other, offTeu);
            if (tooMuch) {
                exchange(path, other, elsewhereTeu, false);
            }
        }

        /** A lane's cargo that is left counts against the first full service on its best path. */
        double[] refusedTeu() {
            double[] refused = new double[curves.length];
            for (int lane = 0; lane < left.length; lane++) {
                int limit = ofLane[lane].length == 0 ? -1 : full(ofLane[lane][0]);
                if (limit >= 0) {
                    refused[serviceOfLimit[limit]] += left[lane];
                }
            }
            return refused;
        }
    }

    /** The services with that much on each of the allocation's paths. */
    LaneNetwork network(double[] teu) {
        return new LaneNetwork(
                services,
                IntStream.range(0, choices.length)
                        .filter(i -> teu[i] > DUST_TEU)
                        .mapToObj(i -> new CargoPath(choices[i].lane() + 1, teu[i], choices[i].rides()))
                        .sorted(Comparator.comparingInt(CargoPath::lane))
                        .toList());
    }

    int paths() {
        return choices.length;
    }

    int services() {
        return curves.length;
    }
}
