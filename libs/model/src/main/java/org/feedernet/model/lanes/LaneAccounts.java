package org.feedernet.model.lanes;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.cases.CurrentService;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.costing.RoundTrip;
import org.feedernet.model.design.CostPart;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.LaneResult;
import org.feedernet.model.design.LaneService;
import org.feedernet.model.design.PathResult;
import org.feedernet.model.design.Ride;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.ServiceNames;

/** Works out a well-formed network's costs, and shares them and the revenue out among its services and lanes. */
final class LaneAccounts {
    private final LaneEvaluator evaluator;
    private final LaneProblem problem;
    private final LaneTariffs tariffs;
    private final LaneNetwork network;
    private final List<LadenService> services;
    private final Findings findings;
    private final List<Account> ofServices;
    private final List<Account> ofLanes;
    private final double weeks;

    LaneAccounts(LaneEvaluator evaluator, LaneNetwork network, List<LadenService> services, Findings findings) {
        this.evaluator = evaluator;
        this.network = network;
        this.services = services;
        this.findings = findings;
        problem = evaluator.problem();
        tariffs = evaluator.tariffs();
        ofServices = Stream.generate(Account::new).limit(services.size()).toList();
        ofLanes = Stream.generate(Account::new).limit(problem.lanes().size()).toList();
        weeks = problem.days() / 7;
    }

    LaneDesign design() {
        Map<String, Integer> deployed = new HashMap<>();
        services.forEach(service ->
                deployed.merge(service.trip().ship().shipType(), service.trip().ships(), Integer::sum));
        Costs costs = evaluator.fleet().addedTo(Costs.NONE, deployed);
        for (int i = 0; i < services.size(); i++) {
            RoundTrip trip = services.get(i).trip();
            Costs voyages = trip.costs(problem.days() / tariffs.common().frequencyDays());
            costs = costs.plus(voyages);
            ofServices.get(i).sailingUsd = (voyages.totalUsd()
                            + trip.ships()
                                    * evaluator.fleet().meanUsd(trip.ship().shipType(), deployed))
                    / weeks;
        }
        List<String> names = names();
        List<PathResult> paths =
                network.paths().stream().map(path -> follow(path, names)).toList();
        paths.forEach(this::shareEarnings);
        paths.forEach(this::shareSailing);
        Map<Integer, List<PathResult>> byLane = paths.stream().collect(Collectors.groupingBy(PathResult::lane));
        List<LaneResult> lanes = IntStream.rangeClosed(1, ofLanes.size())
                .mapToObj(lane -> result(lane, byLane.getOrDefault(lane, List.of()), names))
                .toList();
        costs = costs.plus(cargoCosts(lanes))
                .withChange(network.services().stream()
                        .mapToDouble(evaluator::changeUsd)
                        .sum());
        List<LaneService> sailed = IntStream.range(0, services.size())
                .mapToObj(i -> services.get(i)
                        .result(
                                names.get(i),
                                problem.days(),
                                ofServices.get(i),
                                findings.slotUsd().isEmpty()
                                        ? List.of()
                                        : findings.slotUsd().get(i)))
                .toList();
        double spentUsd = costs.totalUsd() - costs.lostRevenueUsd();
        double revenueUsd =
                lanes.stream().mapToDouble(LaneResult::weeklyRevenueUsd).sum();
        double teu = weeks
                * lanes.stream().mapToDouble(LaneResult::carriedTeuPerWeek).sum();
        return new LaneDesign(
                costs.totalUsd(),
                problem.lanes().stream().allMatch(lane -> lane.revenueUsdPerTeu() == null)
                        ? null
                        : revenueUsd - spentUsd / weeks,
                revenueUsd,
                findings.solveSeconds(),
                problem.days(),
                teu,
                teu > 0 ? spentUsd / teu : 0,
                sailed.stream().mapToDouble(LaneService::co2Tons).sum(),
                costs,
                evaluator.fleet().uses(deployed),
                sailed,
                lanes,
                paths,
                findings.notes());
    }

    /** At the first and last of a path's terminals, and for a change of ship at each between. */
    static double handlingUsdPerTeu(LaneTariffs tariffs, List<String> terminals) {
        int last = terminals.size() - 1;
        return tariffs.handlingUsdPerTeu(terminals.get(0))
                + terminals.subList(1, last).stream()
                        .mapToDouble(tariffs::transshipmentUsdPerTeu)
                        .sum()
                + tariffs.handlingUsdPerTeu(terminals.get(last));
    }

    private PathResult follow(CargoPath path, List<String> names) {
        List<String> terminals = LadenService.terminals(services, path.rides());
        return new PathResult(
                path.lane(),
                path.teuPerWeek(),
                List.copyOf(terminals),
                path.rides().stream().map(ride -> names.get(ride.service() - 1)).toList(),
                LadenService.transitHours(tariffs, services, path.rides()) / 24,
                handlingUsdPerTeu(tariffs, terminals),
                path.rides());
    }

    /** A path's revenue and handling go to its lane, and to its services by the miles on board each. */
    private void shareEarnings(PathResult path) {
        double revenueUsd = path.teuPerWeek()
                * Objects.requireNonNullElse(
                        problem.lanes().get(path.lane() - 1).revenueUsdPerTeu(), 0.0);
        double handlingUsd = path.teuPerWeek() * path.handlingUsdPerTeu();
        Account lane = ofLanes.get(path.lane() - 1);
        lane.revenueUsd += revenueUsd;
        lane.handlingUsd += handlingUsd;
        double allMiles = path.rides().stream()
                .mapToDouble(ride -> service(ride).miles(ride))
                .sum();
        for (Ride ride : path.rides()) {
            Account service = ofServices.get(ride.service() - 1);
            double miles = service(ride).miles(ride);
            service.revenueUsd += revenueUsd * miles / allMiles;
            service.handlingUsd += handlingUsd * miles / allMiles;
            service.teuMiles += path.teuPerWeek() * miles;
        }
    }

    /** A service's cost goes to the lanes on board by their TEU-miles. */
    private void shareSailing(PathResult path) {
        for (Ride ride : path.rides()) {
            Account service = ofServices.get(ride.service() - 1);
            if (service.teuMiles > 0) {
                ofLanes.get(path.lane() - 1).sailingUsd +=
                        service.sailingUsd * path.teuPerWeek() * service(ride).miles(ride) / service.teuMiles;
            }
        }
    }

    private LaneResult result(int number, List<PathResult> paths, List<String> names) {
        Lane lane = problem.lanes().get(number - 1);
        Account account = ofLanes.get(number - 1);
        double carried = paths.stream().mapToDouble(PathResult::teuPerWeek).sum();
        double left = lane.teuPerWeek() - carried > LaneEvaluator.NOISE_TEU ? lane.teuPerWeek() - carried : 0;
        boolean declinable = lane.revenueUsdPerTeu() != null;
        return new LaneResult(
                number,
                lane.key(),
                lane.origin(),
                lane.destination(),
                lane.teuPerWeek(),
                carried,
                declinable ? left : 0,
                declinable ? 0 : left,
                paths.stream().map(PathResult::transitDays).max(Double::compare).orElse(null),
                account.revenueUsd,
                account.profitUsd() - left * (declinable ? lane.penaltyUsdPerTeu() : tariffs.leftUsdPerTeu(lane)),
                Optional.ofNullable(findings.reasons().get(number))
                        .filter(reason -> left > 0)
                        .map(reason -> reason.with(names))
                        .orElse(null));
    }

    private Costs cargoCosts(List<LaneResult> results) {
        double penaltyUsd = 0;
        double lostUsd = 0;
        double overflowUsd = 0;
        for (LaneResult result : results) {
            Lane lane = problem.lanes().get(result.lane() - 1);
            penaltyUsd += result.declinedTeuPerWeek() * lane.penaltyUsdPerTeu();
            lostUsd += result.declinedTeuPerWeek() * Objects.requireNonNullElse(lane.revenueUsdPerTeu(), 0.0);
            overflowUsd += result.overflowTeuPerWeek() * tariffs.leftUsdPerTeu(lane);
        }
        double handlingUsd =
                ofLanes.stream().mapToDouble(lane -> lane.handlingUsd).sum();
        return Costs.of(CostPart.HANDLING, handlingUsd)
                .with(CostPart.PENALTY, penaltyUsd)
                .with(CostPart.LOST_REVENUE, lostUsd)
                .with(CostPart.OVERFLOW, overflowUsd)
                .times(weeks);
    }

    /** A service keeps the name that it was given, or takes that of its like in the network before or of today. */
    private List<String> names() {
        Map<String, Rotation> today = new LinkedHashMap<>();
        for (CurrentService service : problem.feederCase().currentServices()) {
            if (service.service() != null) {
                today.put(service.service(), Rotation.of(service.shipType(), service.calls()));
            }
        }
        return new ServiceNames(problem.feederCase())
                .name(
                        network.services().stream().map(LaneAccounts::outline).toList(),
                        List.of(
                                named(network.services()),
                                named(Objects.requireNonNullElse(problem.before(), List.of())),
                                today));
    }

    private static Map<String, Rotation> named(List<LaneRotation> services) {
        Map<String, Rotation> named = new LinkedHashMap<>();
        for (LaneRotation service : services) {
            if (service.name() != null) {
                named.putIfAbsent(service.name(), outline(service));
            }
        }
        return named;
    }

    private static Rotation outline(LaneRotation service) {
        return Rotation.of(service.shipType(), service.rotation());
    }

    private LadenService service(Ride ride) {
        return services.get(ride.service() - 1);
    }
}
