package org.feedernet.solver.roster;

import static org.feedernet.solver.roster.Hull.midnight;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Money;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Vessel;
import org.feedernet.model.design.Service;
import org.feedernet.model.fleet.CharterAction;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.fleet.Handover;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.ShipPlan;
import org.feedernet.model.plan.ShipPlan.Holding;
import org.feedernet.model.plan.ShipPlan.ShipVoyage;
import org.feedernet.model.schedule.DatedVoyage;
import org.feedernet.model.schedule.Voyages;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Names the ships of a plan: on its voyages, in its charter decisions, and in advice on each charter that ends. */
public final class Roster {
    private static final int VOYAGES_NAMED = 3;

    private final Case feederCase;
    private final Plan plan;
    private final LocalDate today;
    private final Map<String, String> ports = new HashMap<>();
    private final Map<List<String>, Double> miles = new HashMap<>();
    private final List<Pool> pools = new ArrayList<>();

    private Roster(Case feederCase, Plan plan, LocalDate today) {
        this.feederCase = feederCase;
        this.plan = plan;
        this.today = today;
        feederCase.terminals().forEach(terminal -> ports.put(terminal.terminal(), terminal.port()));
        for (Distance distance : feederCase.distances()) {
            miles.merge(List.of(distance.from(), distance.to()), distance.nauticalMiles(), Math::min);
            miles.merge(List.of(distance.to(), distance.from()), distance.nauticalMiles(), Math::min);
        }
    }

    /**
     * The plan with its ships; as it is for a case without {@code vessels}.
     *
     * @param inForce its voyages that began before today keep their ships
     */
    public static Plan assign(Case feederCase, Plan plan, @Nullable Plan inForce, LocalDate today) {
        if (feederCase.vessels().isEmpty() || plan.periods().isEmpty()) {
            return plan;
        }
        Roster roster = new Roster(feederCase, plan, today);
        List<DatedVoyage> voyages = Voyages.of(plan);
        for (ShipType type : feederCase.ships()) {
            roster.assign(type, voyages, inForce == null ? List.of() : inForce.ships());
        }
        return roster.written();
    }

    /** Whether the ships of a plan in force are no longer those of the case, or one of them can no longer sail a voyage ahead. */
    public static boolean outdated(Plan inForce, Plan renewed, LocalDate today) {
        return !ShipPlan.asGiven(stillHeld(inForce, today)).equals(ShipPlan.asGiven(stillHeld(renewed, today)));
    }

    private static List<ShipPlan> stillHeld(Plan plan, LocalDate today) {
        return plan.ships().stream()
                .filter(ship -> ship.until() == null || ship.until().isAfter(today))
                .toList();
    }

    private void assign(ShipType type, List<DatedVoyage> voyages, List<ShipPlan> earlier) {
        String shipType = type.shipType();
        Pool pool = new Pool(
                feederCase,
                shipType,
                plan.periods().stream()
                        .flatMap(period -> period.design().fleetOf(shipType).stream())
                        .mapToInt(FleetUse::owned)
                        .max()
                        .orElse(0),
                plan.charterDecisions().stream()
                        .filter(decision -> decision.shipType().equals(shipType)
                                && decision.status() != CharterDecision.Status.WITHDRAWN)
                        .toList(),
                today);
        double knots = Objects.requireNonNullElse(type.maxSpeedKnots(), type.speedKnots());
        Assignment assignment = new Assignment(
                pool,
                voyages.stream()
                        .filter(voyage -> voyage.service().shipType().equals(shipType))
                        .toList(),
                (from, to) -> Duration.ofMinutes(
                        Math.round(60 * miles.getOrDefault(List.of(port(from), port(to)), 0.0) / knots)));
        earlier.stream()
                .filter(ship -> ship.shipType().equals(shipType))
                .forEach(ship -> assignment.carryOver(
                        ship, midnight(plan.periods().get(0).start()), midnight(today)));
        assignment.run();
        pools.add(pool);
    }

    private Plan written() {
        LocalDate start = plan.periods().get(0).start();
        List<ShipPlan> ships = new ArrayList<>();
        for (Pool pool : pools) {
            pool.hulls.stream()
                    .filter(hull -> !hull.voyages.isEmpty() || hull.until == null || hull.until.isAfter(start))
                    .forEach(hull -> ships.add(hull.plan(pool.shipType, advice(pool, hull))));
        }
        return plan.withShips(ships)
                .withCharterDecisions(plan.charterDecisions().stream()
                        .map(decision -> decision.withHandovers(handovers(decision)))
                        .toList())
                .withNotes(Stream.concat(
                                plan.notes().stream(), pools.stream().flatMap(pool -> reliefNote(pool).stream()))
                        .toList());
    }

    @SuppressWarnings("ReferenceEquality") // Two decisions may be alike, and each has its own ships.
    private List<Handover> handovers(CharterDecision decision) {
        List<Handover> handovers = new ArrayList<>();
        for (Pool pool : pools) {
            for (Deal deal : pool.deals) {
                Hull hull = deal.hull;
                if (deal.decision == decision && hull != null) {
                    handovers.add(handover(deal, hull));
                }
            }
        }
        return handovers;
    }

    private Handover handover(Deal deal, Hull hull) {
        boolean joins = deal.brings() && !deal.isExtension();
        Optional<ShipVoyage> last = joins ? Optional.empty() : hull.before(midnight(deal.day));
        Optional<ShipVoyage> first = deal.brings() ? hull.after(midnight(deal.day)) : Optional.empty();
        return new Handover(
                hull.name,
                hull.imo(),
                deal.isExtension(),
                last.map(Roster::label).orElse(null),
                first.map(Roster::label).orElse(null),
                last.or(() -> first)
                        .map(ShipVoyage::terminal)
                        .or(this::homeTerminal)
                        .map(this::port)
                        .orElse(null),
                deal.day);
    }

    /** A ship without voyages is taken to lie where most services begin. */
    private Optional<String> homeTerminal() {
        List<String> starts = plan.periods().get(0).design().services().stream()
                .map(Service::hub)
                .toList();
        return starts.stream()
                .max((one, other) -> Collections.frequency(starts, one) - Collections.frequency(starts, other));
    }

    private ShipPlan.@Nullable Expiry advice(Pool pool, Hull hull) {
        Vessel vessel = hull.vessel;
        LocalDate ends = vessel == null ? null : vessel.until();
        if (vessel == null
                || ends == null
                || hull.holding != Holding.CHARTERED
                || ends.isBefore(today)
                || !ends.isBefore(plan.end())) {
            return null;
        }
        LocalDate decideBy =
                Collections.max(List.of(today, ends.minusDays(feederCase.get(Settings.CHARTER_NOTICE_DAYS))));
        LocalDate kept = Objects.requireNonNullElse(hull.until, plan.end());
        Optional<Deal> extension = pool.deals.stream()
                .filter(deal -> deal.hull == hull && deal.isExtension() && kept.isAfter(ends))
                .findFirst();
        return extension.isPresent()
                ? new ShipPlan.Expiry(true, decideBy, kept, extend(hull, vessel, ends, extension.get().decision))
                : new ShipPlan.Expiry(false, decideBy, null, handBack(pool, hull, ends));
    }

    private String extend(Hull hull, Vessel vessel, LocalDate ends, CharterDecision hire) {
        long shipDays = hire.terms().stream()
                .mapToLong(term -> term.ships() * ChronoUnit.DAYS.between(hire.effectiveDate(), term.untilDate()))
                .sum();
        long voyages = hull.voyages.stream()
                .filter(voyage -> voyage.end().isAfter(midnight(ends)))
                .count();
        Money money = Money.of(feederCase);
        Double paid = vessel.usdPerDay();
        return "Extend " + hull.name + " from " + ends + " to "
                + (hull.until == null ? plan.end() + " or beyond" : hull.until) + ": the services would lack a "
                + vessel.shipType() + ", and it has " + voyages + (voyages == 1 ? " voyage" : " voyages") + " to sail."
                + (shipDays == 0
                        ? ""
                        : " The plan allows " + money.whole(hire.costUsd() / shipDays) + " a day"
                                + (paid == null ? "." : ", against " + money.whole(paid) + " now."));
    }

    private String handBack(Pool pool, Hull hull, LocalDate ends) {
        Optional<ShipVoyage> last = hull.before(Instant.MAX);
        return "Hand " + hull.name + " back"
                + last.map(voyage -> " at " + port(voyage.terminal())).orElse("") + " by " + ends
                + last.map(voyage -> ": its last voyage, " + label(voyage) + ", ends on " + Hull.day(voyage.end()))
                        .orElse(": it has no voyage until then")
                + pool.deals.stream()
                        .filter(deal -> deal.action() == CharterAction.CHARTER_IN
                                && deal.due().isAfter(ends))
                        .findFirst()
                        .map(deal -> ". The plan hires no " + pool.shipType + " in its place until " + deal.due() + ".")
                        .orElse(". The plan needs no " + pool.shipType + " in its place.");
    }

    private Optional<String> reliefNote(Pool pool) {
        List<String> voyages = pool.hulls.stream()
                .filter(hull -> hull.holding == Holding.RELIEF)
                .flatMap(hull -> hull.voyages.stream())
                .filter(voyage -> !voyage.start().isBefore(midnight(today)))
                .map(Roster::label)
                .toList();
        if (voyages.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("No " + pool.shipType + " of the fleet is free for "
                + String.join(", ", voyages.subList(0, Math.min(VOYAGES_NAMED, voyages.size())))
                + (voyages.size() > VOYAGES_NAMED ? " and " + (voyages.size() - VOYAGES_NAMED) + " more" : "")
                + ". Fix a relief ship, or blank the sailing; the plan's cost has neither.");
    }

    private String port(String terminal) {
        return ports.getOrDefault(terminal, terminal);
    }

    private static String label(ShipVoyage voyage) {
        return voyage.service() + " " + voyage.number();
    }
}
