package org.feedernet.model.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
 * over then takes any room and time left, the best paying first, on paths that are in time at the planned timetable. Immutable.
 */
public final class Allocation {
    /** Beside a lane's planned paths. Further ones are dearer, and share their full legs with these. */
    private static final int OTHER_PATHS = 6;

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
                .mapToDouble(lane -> tariffs.mustCarry(lane) ? Float.MAX_VALUE : tariffs.leftUsdPerTeu(lane))
                .toArray();
        choices = all.stream()
                .filter(choice -> choice.usdPerTeu() < worthUsd[choice.lane()])
                .sorted(Comparator.comparingDouble(choice -> choice.usdPerTeu() - worthUsd[choice.lane()]))
                .toArray(Choice[]::new);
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
        double[] left = offeredTeu.clone();
        double[] free = room.clone();
        double[] teu = new double[choices.length];
        for (int i = 0; i < choices.length; i++) {
            teu[i] = take(choices[i], choices[i].plannedTeu(), left, free);
        }
        double usd = 0;
        for (int i = 0; i < choices.length; i++) {
            teu[i] += take(choices[i], Double.POSITIVE_INFINITY, left, free);
            usd += teu[i] * choices[i].usdPerTeu();
        }
        double[] hours = new double[curves.length];
        Arrays.setAll(hours, i -> room[firstLimit[i]] - free[firstLimit[i]]);
        return new Week(teu, left, refusedTeu(left, free), hours, usd + voyagesUsd(hours));
    }

    /** A week's voyages, with those hours of handling on each service. */
    double voyagesUsd(double[] hours) {
        double usd = 0;
        for (int i = 0; i < curves.length; i++) {
            usd += curves[i].usd(hours[i]);
        }
        return usd;
    }

    private static double take(Choice choice, double mostTeu, double[] left, double[] free) {
        double teu = Math.min(mostTeu, left[choice.lane()]);
        for (int i = 0; teu > 0 && i < choice.limits().length; i++) {
            teu = Math.min(teu, free[choice.limits()[i]] / choice.perTeu()[i]);
        }
        if (teu <= 0) {
            return 0;
        }
        left[choice.lane()] -= teu;
        for (int i = 0; i < choice.limits().length; i++) {
            free[choice.limits()[i]] -= teu * choice.perTeu()[i];
        }
        return teu;
    }

    /** A lane's cargo that is left counts against the first full service on its best path. */
    private double[] refusedTeu(double[] left, double[] free) {
        double[] refused = new double[curves.length];
        boolean[] counted = new boolean[left.length];
        for (Choice choice : choices) {
            for (int i = 0;
                    left[choice.lane()] > LaneEvaluator.NOISE_TEU
                            && !counted[choice.lane()]
                            && i < choice.limits().length;
                    i++) {
                if (free[choice.limits()[i]] < Tolerance.EPSILON) {
                    refused[serviceOfLimit[choice.limits()[i]]] += left[choice.lane()];
                    counted[choice.lane()] = true;
                }
            }
        }
        return refused;
    }

    /** The services with that much on each of the allocation's paths. */
    LaneNetwork network(double[] teu) {
        return new LaneNetwork(
                services,
                IntStream.range(0, choices.length)
                        .filter(i -> teu[i] > 0)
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
