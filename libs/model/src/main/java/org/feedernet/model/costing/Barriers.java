package org.feedernet.model.costing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.feedernet.model.Internal;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Position;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.Violation.Rule;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Share;
import org.feedernet.model.settings.Settings;

/** The limit that keeps every ship from a direct call at a terminal, and what would lift it. */
@Internal
public final class Barriers {
    /** A call that carries next to nothing, to tell limits on cargo from limits on distance. */
    public static final double TOKEN_PART = 1e-6;

    /** A limit is blamed only among the ship types that pass all those before it. */
    private static final List<Rule> BLAME_ORDER = List.of(
            Rule.DRAFT,
            Rule.LENGTH,
            Rule.ICE_CLASS,
            Rule.LEG,
            Rule.CAPACITY,
            Rule.VOYAGE_LIMIT,
            Rule.TRANSIT_LIMIT,
            Rule.SERVICE_LEVEL);

    private final Evaluator evaluator;
    private final DesignProblem problem;

    public Barriers(Evaluator evaluator, DesignProblem problem) {
        this.evaluator = evaluator;
        this.problem = problem;
    }

    /** With the ship types of which the line can have any. */
    public Optional<String> at(String terminal, double part) {
        return at(
                terminal,
                part,
                problem.feederCase().ships().stream()
                        .filter(ship ->
                                evaluator.fleetCosts(ship.shipType()).terms().available() > 0)
                        .toList());
    }

    /** Empty where one of the types at hand can call with that part of the terminal's cargo. */
    public Optional<String> at(String terminal, double part, List<ShipType> atHand) {
        if (atHand.stream().anyMatch(ship -> direct(ship, terminal, part).isEmpty())) {
            return Optional.empty();
        }
        Optional<ShipType> lacking = problem.feederCase().ships().stream()
                .filter(ship ->
                        !atHand.contains(ship) && direct(ship, terminal, part).isEmpty())
                .findFirst();
        if (lacking.isPresent() || atHand.isEmpty()) {
            return Optional.of("there are too few ships. "
                    + lacking.map(ship -> "A " + ship.shipType() + " could call, but none")
                            .orElse("None")
                    + " is available. Raise owned or charter_limit in ships.");
        }
        List<ShipType> left = atHand.stream()
                .sorted(Comparator.comparingDouble(ship -> -ship.capacityTeu()))
                .toList();
        String larger = "";
        for (Rule rule : BLAME_ORDER) {
            List<ShipType> passing = left.stream()
                    .filter(ship -> fault(ship, terminal, part, rule).isEmpty())
                    .toList();
            if (passing.isEmpty()) {
                return Optional.of(blame(rule, terminal, part, left, larger));
            }
            if (!passing.contains(left.get(0))) {
                larger = " A larger ship is ruled out: "
                        + fault(left.get(0), terminal, part, rule).orElseThrow() + ".";
            }
            left = passing;
        }
        return Optional.empty();
    }

    /** The rules that a service to this terminal alone breaks. */
    public List<Violation> direct(ShipType ship, String terminal, double part) {
        return evaluator.check(new Rotation(ship.shipType(), List.of(terminal), null, List.of(new Share(part, part))));
    }

    /** @param ships the largest first; all break the rule */
    private String blame(Rule rule, String terminal, double part, List<ShipType> ships, String larger) {
        ShipType ship = switch (rule) {
            case DRAFT ->
                Collections.min(
                        ships, Comparator.comparing(each -> Objects.requireNonNullElse(each.draftMeters(), 0.0)));
            case LENGTH ->
                Collections.min(
                        ships, Comparator.comparing(each -> Objects.requireNonNullElse(each.lengthMeters(), 0.0)));
            case VOYAGE_LIMIT, TRANSIT_LIMIT ->
                Collections.max(ships, Comparator.comparingDouble(evaluator.tariffs()::maxSpeedKnots));
            default -> ships.get(0);
        };
        String fault = fault(ship, terminal, part, rule).orElseThrow();
        String split = "Set split_cargo to when-needed, so that several services share its cargo";
        String direct = "on a direct service by a " + ship.shipType() + " ";
        Cargo cargo = problem.demand().at(terminal).times(evaluator.tariffs().frequencyDays() / 7);
        return switch (rule) {
            case DRAFT -> "no ship is shallow enough; " + fault + ". Add a ship type with less draft.";
            case LENGTH -> "no ship is short enough; " + fault + ". Add a shorter ship type.";
            case ICE_CLASS -> "no ship has the ice class; " + fault + ". Add a ship type that has it.";
            case LEG -> fault + ", and no way round was found. Open that leg, or one to a terminal nearby.";
            case CAPACITY ->
                !Tolerance.exceeds(part * cargo.peakTeu(), ship.capacityTeu())
                        ? "its cargo is too much for any ship that can call; " + direct + "there are " + fault + "."
                                + larger + " " + split + ", or lower frequency_days."
                        : String.format(
                                Locale.ROOT,
                                "it has too much cargo for any ship that can call, %,.1f TEU of %s a voyage against the capacity of"
                                        + " a %s (%,.0f TEU).%s %s, or lower frequency_days.",
                                cargo.peakTeu(),
                                cargo.importTeu() >= cargo.exportTeu() ? "imports" : "exports",
                                ship.shipType(),
                                ship.capacityTeu(),
                                larger,
                                split);
            case VOYAGE_LIMIT ->
                fault(ship, terminal, TOKEN_PART, rule).isEmpty()
                        ? "its cargo takes too long to handle; " + direct + fault + ". " + split
                                + ", or raise max_voyage_days."
                        : "it is too far for the voyage limit; " + direct + fault + ". "
                                + cure(terminal, "max_voyage_days");
            case TRANSIT_LIMIT ->
                "it is too far for its transit limit; " + direct + fault + ". "
                        + cure(terminal, "its max_transit_days");
            default ->
                "its heavy weeks are too much for any ship; " + direct + fault + ". " + split
                        + ", or lower service_level.";
        };
    }

    /** A port that is too far may only be misplaced, and so may the hub. */
    private String cure(String terminal, String limit) {
        return Stream.of(terminal, problem.feederCase().get(Settings.HUB))
                .flatMap(name -> misplaced(name).stream())
                .findFirst()
                .map(doubt -> doubt + ". If the position is right, raise " + limit + ".")
                .orElse("Raise " + limit + ".");
    }

    private Optional<String> misplaced(String terminal) {
        Case feederCase = problem.feederCase();
        String port = feederCase.terminals().stream()
                .filter(row -> row.terminal().equals(terminal))
                .findFirst()
                .orElseThrow()
                .port();
        List<Position> own = new ArrayList<>();
        List<Position> others = new ArrayList<>();
        feederCase.ports().forEach(row -> Position.of(row).ifPresent((row.port().equals(port) ? own : others)::add));
        return own.stream()
                .findFirst()
                .flatMap(position -> position.slipAmong(others)
                        .map(slip -> "The likely cause is the position of " + port + ", " + position
                                + ", far from every other port: " + slip));
    }

    private Optional<String> fault(ShipType ship, String terminal, double part, Rule rule) {
        return direct(ship, terminal, part).stream()
                .filter(violation -> violation.rule() == rule)
                .map(Violation::message)
                .findFirst();
    }
}
