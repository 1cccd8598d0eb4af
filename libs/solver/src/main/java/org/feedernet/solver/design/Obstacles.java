package org.feedernet.solver.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.costing.Violation.Rule;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.design.Share;
import org.feedernet.model.fleet.FleetUse;

/** Why a case cannot be served: the terminal, the limit that is really in its way, and what would lift it. */
final class Obstacles {
    /** A call that carries next to nothing, to tell limits on cargo from limits on distance. */
    private static final double TOKEN_PART = 1e-6;

    /** A limit is blamed only among the ship types that pass all those before it. */
    private static final List<Rule> BLAME_ORDER =
            List.of(Rule.DRAFT, Rule.LEG, Rule.CAPACITY, Rule.VOYAGE_LIMIT, Rule.TRANSIT_LIMIT, Rule.SERVICE_LEVEL);

    private static final int MOST_NAMED = 8;

    private final DesignTables tables;
    private final List<ShipTable> atHand;
    private final Map<ShipTable, Reach> reach = new HashMap<>();

    Obstacles(DesignTables tables) {
        this.tables = tables;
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

    /** The causes that show in the nearest miss of a search that found nothing. */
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
        return alone.isEmpty()
                ? List.of("No design was found for " + names(service.calls()) + " with the ships available: "
                        + violation.message() + ". Allow more ships or a longer search.")
                : alone;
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

    private String explain(int node) {
        String start = tables.name(node) + " cannot be served: ";
        double part = leastPart(node);
        Optional<ShipTable> lacking = Arrays.stream(tables.ships)
                .filter(ship -> ship.available == 0 && direct(ship, node, part).isEmpty())
                .findFirst();
        if (lacking.isPresent() || atHand.isEmpty()) {
            return start + "there are too few ships. "
                    + lacking.map(ship -> "A " + ship.name() + " could call, but none")
                            .orElse("None")
                    + " is available. Raise owned or charter_limit in ships.";
        }
        List<ShipTable> left = atHand;
        String larger = "";
        for (Rule rule : BLAME_ORDER) {
            List<ShipTable> passing = left.stream()
                    .filter(ship -> fault(ship, node, part, rule).isEmpty())
                    .toList();
            if (passing.isEmpty()) {
                return start + blame(rule, node, left, larger);
            }
            if (!passing.contains(left.get(0))) {
                larger = " A larger ship is ruled out: "
                        + fault(left.get(0), node, part, rule).orElseThrow() + ".";
            }
            left = passing;
        }
        return start + "no service that keeps every limit was found.";
    }

    /** @param ships the largest first; all break the rule */
    private String blame(Rule rule, int node, List<ShipTable> ships, String larger) {
        ShipTable ship = switch (rule) {
            case DRAFT ->
                Collections.min(
                        ships, Comparator.comparing(each -> Objects.requireNonNullElse(each.ship.draftMeters(), 0.0)));
            case VOYAGE_LIMIT, TRANSIT_LIMIT ->
                Collections.max(ships, Comparator.comparingDouble(each -> each.maxKnots));
            default -> ships.get(0);
        };
        String fault = fault(ship, node, leastPart(node), rule).orElseThrow();
        String split = "Set split_cargo to when-needed, so that several services share its cargo";
        String direct = "on a direct service by a " + ship.name() + " ";
        return switch (rule) {
            case DRAFT -> "no ship is shallow enough; " + fault + ". Add a ship type with less draft.";
            case LEG -> fault + ", and no way round was found. Open that leg, or one to a terminal nearby.";
            case CAPACITY ->
                String.format(
                        Locale.ROOT,
                        "it has too much cargo for any ship that can call, %,.1f TEU of %s a voyage against the capacity of"
                                + " a %s (%,.0f TEU).%s %s, or lower frequency_days.",
                        Math.max(tables.importTeu[node], tables.exportTeu[node]),
                        tables.importTeu[node] >= tables.exportTeu[node] ? "imports" : "exports",
                        ship.name(),
                        ship.capacityTeu,
                        larger,
                        split);
            case VOYAGE_LIMIT ->
                fault(ship, node, TOKEN_PART, rule).isEmpty()
                        ? "its cargo takes too long to handle; " + direct + fault + ". " + split
                                + ", or raise max_voyage_days."
                        : "it is too far for the voyage limit; " + direct + fault + ". Raise max_voyage_days.";
            case TRANSIT_LIMIT ->
                "it is too far for its transit limit; " + direct + fault + ". Raise its max_transit_days.";
            default ->
                "its heavy weeks are too much for any ship; " + direct + fault + ". " + split
                        + ", or lower service_level.";
        };
    }

    private boolean neverServes(ShipTable ship, int node) {
        List<Violation> faults = direct(ship, node, leastPart(node));
        return !faults.isEmpty()
                && (faults.stream()
                                .map(Violation::rule)
                                .anyMatch(Set.of(Rule.DRAFT, Rule.CAPACITY, Rule.SERVICE_LEVEL)::contains)
                        || !reach.computeIfAbsent(ship, each -> new Reach(tables, each))
                                .allows(node, leastPart(node)));
    }

    private Optional<String> fault(ShipTable ship, int node, double part, Rule rule) {
        return direct(ship, node, part).stream()
                .filter(violation -> violation.rule() == rule)
                .map(Violation::message)
                .findFirst();
    }

    private List<Violation> direct(ShipTable ship, int node, double part) {
        return tables.evaluator.check(
                new Rotation(ship.name(), List.of(tables.name(node)), null, List.of(new Share(part, part))));
    }

    private double leastPart(int node) {
        return tables.splittable[node] ? TOKEN_PART : 1;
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
