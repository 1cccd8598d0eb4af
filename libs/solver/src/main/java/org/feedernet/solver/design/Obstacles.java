package org.feedernet.solver.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.Barriers;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.costing.Violation.Rule;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.fleet.FleetUse;

/** Why a case cannot be served: the terminal, the limit that is really in its way, and what would lift it. */
final class Obstacles {
    private static final int MOST_NAMED = 8;

    private final DesignTables tables;
    private final Barriers barriers;
    private final List<ShipTable> atHand;
    private final Map<ShipTable, Reach> reach = new HashMap<>();

    Obstacles(DesignTables tables) {
        this.tables = tables;
        barriers = new Barriers(tables.evaluator, tables.problem);
        atHand = Arrays.stream(tables.ships)
                .filter(ship -> ship.available > 0)
                .sorted(Comparator.comparingDouble(ship -> -ship.capacityTeu))
                .toList();
    }

    /** The causes that no search can overcome. */
    List<String> certain() {
        List<String> causes = new ArrayList<>();
        for (Rotation lock : tables.locked) {
            tables.evaluator
                    .check(lock)
                    .forEach(fault -> causes.add("The locked service " + route(lock) + " cannot be sailed: "
                            + fault.message() + ". Change or unlock it."));
        }
        mandatory()
                .filter(node -> atHand.stream().allMatch(ship -> neverServes(ship, node)))
                .forEach(node -> causes.add(explain(node)));
        return causes;
    }

    /** Whether every terminal could have a direct service with all its cargo. */
    boolean wholeCargoFits() {
        return IntStream.rangeClosed(1, tables.terminals)
                .filter(tables::hasCargo)
                .allMatch(node ->
                        atHand.stream().anyMatch(ship -> direct(ship, node, 1).isEmpty()));
    }

    /** The terminals that must be served, and to which no ship at hand can sail straight from their hub and back. */
    IntStream withoutDirectService() {
        return mandatory()
                .filter(node -> atHand.stream()
                        .noneMatch(ship -> direct(ship, node, leastPart(node)).isEmpty()));
    }

    /** After a search that found no feasible design: the causes that show in the design that came closest. */
    List<String> of(List<Rotation> miss) {
        Evaluation evaluation = tables.evaluator.evaluate(miss);
        List<Service> services = evaluation.design().services();
        Set<String> causes = new LinkedHashSet<>();
        for (Violation violation : evaluation.violations()) {
            Integer number = violation.service();
            if (number != null && number <= services.size()) {
                causes.addAll(ofService(services.get(number - 1), violation));
            } else if (violation.rule() != Rule.CHARTER_LIMIT) {
                causes.add("No design was found: " + violation.message() + ".");
            }
        }
        for (FleetUse use : evaluation.design().fleet()) {
            int available = tables.evaluator.fleetCosts(use.shipType()).terms().available();
            if (use.deployed() > available) {
                causes.add(shortage(use, available, services));
            }
        }
        return List.copyOf(causes);
    }

    private List<String> ofService(Service service, Violation violation) {
        if (service.shuttle()) {
            return List.of("The shuttle to " + service.calls().get(0) + " cannot be sailed: " + violation.message()
                    + ". Choose another shuttle_ship_type or second_hub.");
        }
        List<String> alone = withoutDirectService()
                .filter(node -> service.calls().contains(tables.name(node)))
                .mapToObj(this::explain)
                .toList();
        return alone.isEmpty() ? List.of(overloaded(service, violation)) : alone;
    }

    /** Names the terminals that no other type can serve, or else those of the smallest services, which go without. */
    private String shortage(FleetUse use, int available, List<Service> services) {
        List<Service> sailed = services.stream()
                .filter(service -> service.shipType().equals(use.shipType()))
                .sorted(Comparator.comparingDouble(service -> service.importTeu() + service.exportTeu()))
                .toList();
        List<String> without = new ArrayList<>();
        int missing = use.deployed() - available;
        for (int i = 0; i < sailed.size() && missing > 0; i++) {
            without.addAll(sailed.get(i).calls());
            missing -= sailed.get(i).ships();
        }
        List<String> dependent = mandatory()
                .filter(node -> atHand.size() > 1
                        && atHand.stream()
                                .allMatch(ship -> ship.name().equals(use.shipType()) || neverServes(ship, node)))
                .mapToObj(tables::name)
                .toList();
        return "There are too few ships for " + names(without) + ": the nearest design found needs " + use.deployed()
                + " " + use.shipType() + ", but the owned ships and the charter limit allow " + available + "."
                + (dependent.isEmpty() ? "" : " No other type can serve " + names(dependent) + ".")
                + " Raise owned or charter_limit in ships.";
    }

    /** Suggests a longer search only if the fleet's limits cannot be shown to be the cause. */
    private String overloaded(Service service, Violation violation) {
        long allowed = atHand.stream().mapToLong(ship -> ship.available).sum();
        long needed = atHand.isEmpty()
                ? 0
                : FewestShips.of(tables, mandatory().boxed().toList(), atHand);
        return needed > allowed
                ? "There are too few ships: the cargo needs at least " + needed
                        + " ships, and owned and charter_limit allow "
                        + allowed + (tables.locked.isEmpty() ? "" : " beside those of the locked services")
                        + ". Raise owned or charter_limit in ships."
                : "No design was found for " + names(service.calls()) + " with the ships available: "
                        + violation.message()
                        + (atHand.stream().anyMatch(ship -> ship.available < Integer.MAX_VALUE)
                                ? ". Raise owned or charter_limit in ships; failing that, allow a longer search."
                                : ". Allow a longer search.");
    }

    private String explain(int node) {
        List<ShipType> types = atHand.stream().map(ship -> ship.ship).toList();
        return tables.name(node) + " cannot be served: "
                + barriers.at(tables.name(node), leastPart(node), types)
                        .orElse("no service that keeps every limit was found.");
    }

    private boolean neverServes(ShipTable ship, int node) {
        List<Violation> faults = direct(ship, node, leastPart(node));
        return !faults.isEmpty()
                && (faults.stream()
                                .map(Violation::rule)
                                .anyMatch(
                                        Set.of(
                                                Rule.DRAFT,
                                                Rule.LENGTH,
                                                Rule.ICE_CLASS,
                                                Rule.CAPACITY,
                                                Rule.SERVICE_LEVEL)::contains)
                        || !reach.computeIfAbsent(ship, each -> new Reach(tables, each))
                                .allows(node, leastPart(node)));
    }

    private List<Violation> direct(ShipTable ship, int node, double part) {
        return barriers.direct(ship.ship, tables.name(node), part);
    }

    private double leastPart(int node) {
        return tables.splittable[node] ? Barriers.TOKEN_PART : 1;
    }

    private IntStream mandatory() {
        return IntStream.rangeClosed(1, tables.terminals)
                .filter(node -> tables.hasCargo(node) && tables.rate(node).isEmpty());
    }

    private static String route(Rotation rotation) {
        return String.join(" - ", rotation.calls()) + " on a " + rotation.shipType();
    }

    private static String names(List<String> terminals) {
        List<String> distinct = terminals.stream().distinct().toList();
        String named = distinct.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
        return distinct.size() > MOST_NAMED ? named + " and " + (distinct.size() - MOST_NAMED) + " more" : named;
    }
}
