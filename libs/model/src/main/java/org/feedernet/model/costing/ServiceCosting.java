package org.feedernet.model.costing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.Violation.Rule;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Share;
import org.feedernet.model.load.LoadProfile;
import org.feedernet.model.settings.Settings;

/** Sails one rotation at a time, with the cheapest number of ships where none is given. Safe for many threads. */
final class ServiceCosting {
    private static final Set<Rule> TIME_RULES =
            Set.of(Rule.VOYAGE_LIMIT, Rule.TRANSIT_LIMIT, Rule.CYCLE, Rule.SERVICE_LEVEL);

    private final DesignProblem problem;
    private final Tariffs tariffs;
    private final ServiceRules rules;
    private final Function<String, FleetCosts> fleet;
    /** Loading every sampled week is dear, and the networks that a plan compares share most of their services. */
    private final Map<Rotation, CostedService> sampled = new ConcurrentHashMap<>();

    ServiceCosting(DesignProblem problem, Tariffs tariffs, ServiceRules rules, Function<String, FleetCosts> fleet) {
        this.problem = problem;
        this.tariffs = tariffs;
        this.rules = rules;
        this.fleet = fleet;
    }

    CostedService cost(Rotation rotation) {
        Function<Rotation, CostedService> cost = each -> cost(each, tariffs.frequencyDays(), week -> week);
        return tariffs.pricesOverflow() ? sampled.computeIfAbsent(rotation, cost) : cost.apply(rotation);
    }

    /**
     * As many equal shuttle services as the second hub's cargo fills. With an overflow price, the shuttles of a design stay as
     * they are given, since a network that is kept must not grow with the forecast.
     */
    List<CostedService> shuttles(String secondHub, Coverage coverage, List<Rotation> given) {
        Case feederCase = problem.feederCase();
        double frequencyDays = feederCase.find(Settings.SHUTTLE_FREQUENCY_DAYS).orElse(tariffs.frequencyDays());
        List<Rotation> shuttles =
                tariffs.pricesOverflow() && !given.isEmpty() ? given : needed(secondHub, coverage, frequencyDays);
        Share share = new Share(1.0 / shuttles.size(), 1.0 / shuttles.size());
        double localUsd =
                problem.days() / 7 * problem.demand().at(secondHub).totalTeu() * tariffs.localUsdPerTeu(secondHub);
        return shuttles.stream()
                .map(shuttle -> new Rotation(
                        shuttle.shipType(),
                        List.of(secondHub),
                        shuttle.ships(),
                        shuttles.size() > 1 ? List.of(share) : null))
                .map(shuttle -> cost(
                                shuttle,
                                frequencyDays,
                                week -> new Demand(Map.of(secondHub, coverage.throughSecondHub(secondHub, week))))
                        .plusHandling(localUsd / shuttles.size()))
                .toList();
    }

    private List<Rotation> needed(String secondHub, Coverage coverage, double frequencyDays) {
        Case feederCase = problem.feederCase();
        ShipType ship = feederCase
                .find(Settings.SHUTTLE_SHIP_TYPE)
                .map(tariffs::ship)
                .orElseGet(
                        () -> Collections.max(feederCase.ships(), Comparator.comparingDouble(ShipType::capacityTeu)));
        LoadProfile empty = new LoadProfile(ship, List.of(tariffs.hubs().main(), secondHub));
        double importSlots =
                slotsPerTeu(ship, empty.roomTeu(0, 1, tariffs.mixes().imports(secondHub)));
        double exportSlots =
                slotsPerTeu(ship, empty.roomTeu(1, 0, tariffs.mixes().exports(secondHub)));
        ToDoubleFunction<Demand> peakIn = week -> {
            Cargo cargo = coverage.throughSecondHub(secondHub, week);
            return Math.max(cargo.importTeu() * importSlots, cargo.exportTeu() * exportSlots);
        };
        double peakTeu = Math.max(
                peakIn.applyAsDouble(problem.demand()),
                problem.simulatedWeeks().stream()
                        .mapToDouble(peakIn)
                        .sorted()
                        .limit(problem.weeksThatMustFit())
                        .max()
                        .orElse(0));
        int count = peakTeu == 0 ? 0 : Tolerance.unitsFor(peakTeu * frequencyDays / 7, ship.capacityTeu());
        return Collections.nCopies(count, Rotation.of(ship.shipType(), List.of(secondHub)));
    }

    /** Cargo that fills a ship before its slots do counts as more TEU. No number of shuttles helps where none of it fits. */
    private static double slotsPerTeu(ShipType ship, double roomTeu) {
        return roomTeu > 0 ? ship.capacityTeu() / roomTeu : 1;
    }

    /** By the cheapest combination of ways that keeps the limits on time, or else by the quickest. */
    private CostedService cost(Rotation rotation, double frequencyDays, UnaryOperator<Demand> cargoOf) {
        Function<Demand, Voyage> voyageIn = week -> new Voyage(tariffs, rotation, cargoOf.apply(week), frequencyDays);
        Voyage voyage = voyageIn.apply(problem.demand());
        IntFunction<CostedService> by;
        if (tariffs.pricesOverflow()) {
            Carriages carriages = new Carriages(
                    tariffs,
                    rotation,
                    frequencyDays,
                    problem.sampledWeeks().stream().map(cargoOf).toList());
            by = ways -> withOverflow(rotation, carriages, ways);
        } else {
            List<Voyage> simulated =
                    problem.simulatedWeeks().stream().map(voyageIn).toList();
            by = ways -> withAllCargo(
                    rotation,
                    voyage.by(ways),
                    simulated.stream().map(week -> week.by(ways)).toList());
        }
        CostedService best = by.apply(0);
        for (int ways = 1; ways < voyage.combinations(); ways++) {
            CostedService other = by.apply(ways);
            if (totalUsd(other) < totalUsd(best)
                    && rules.check(other.sailing(), other.simulated(), 0).stream()
                            .map(Violation::rule)
                            .noneMatch(TIME_RULES::contains)) {
                best = other;
            }
        }
        return best;
    }

    private CostedService withAllCargo(Rotation rotation, Voyage voyage, List<Voyage> simulated) {
        Integer ships = rotation.ships();
        Sailing sailing = ships == null
                ? cheapest(voyage, rules.fewestShips(voyage, simulated))
                : Sailing.of(tariffs, voyage, ships, problem.days());
        return new CostedService(rotation, sailing, simulated, null);
    }

    /** More ships sail slower; each is weighed at the charter rate against the fuel that it saves. */
    private Sailing cheapest(Voyage voyage, int fewestShips) {
        double shipUsd = fleet.apply(voyage.ship().shipType()).charteredShipUsd();
        int most = Math.max(fewestShips, voyage.shipsAt(tariffs.minSpeedKnots(voyage.ship())));
        Sailing best = Sailing.of(tariffs, voyage, fewestShips, problem.days());
        while (best.ships() < most) {
            Sailing slower = Sailing.of(tariffs, voyage, best.ships() + 1, problem.days());
            if (slower.costs().totalUsd() + shipUsd >= best.costs().totalUsd()) {
                break;
            }
            best = slower;
        }
        return best;
    }

    /** A further ship also buys hours for handling, and so room for cargo. */
    private CostedService withOverflow(Rotation rotation, Carriages carriages, int ways) {
        IntFunction<CostedService> with = ships -> {
            Carriage carriage = carriages.with(ships, ways);
            return new CostedService(rotation, carriage.sailing(problem.days()), List.of(), carriage);
        };
        if (rotation.ships() != null) {
            return with.apply(rotation.ships());
        }
        CostedService best = with.apply(carriages.fewestShips(ways));
        while (true) {
            CostedService more = with.apply(best.sailing().ships() + 1);
            if (!Tolerance.exceeds(totalUsd(best), totalUsd(more))) {
                return best;
            }
            best = more;
        }
    }

    /** With its ships at the charter rate. */
    private double totalUsd(CostedService service) {
        return service.sailing().costs().totalUsd()
                + service.sailing().ships()
                        * fleet.apply(service.rotation().shipType()).charteredShipUsd()
                + problem.days() / 7 * service.overflowUsdPerWeek();
    }
}
