package org.feedernet.solver.steady;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.ServiceNames;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.plan.Advice;
import org.feedernet.model.plan.Amendment;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.Proposal;
import org.feedernet.model.plan.Season;
import org.feedernet.model.settings.DemandRule;
import org.feedernet.model.settings.FleetRule;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.ChosenPeriods;
import org.feedernet.solver.season.DesignCache;
import org.feedernet.solver.season.OwnedFleet;
import org.feedernet.solver.season.PlanRequest;
import org.feedernet.solver.season.Replan;
import org.feedernet.solver.season.Replanner;

/**
 * Plans and replans any case: steadily where it has an overflow price, and by the rules of Polat (2013) where it has none.
 * The command and the services both plan through it.
 */
public final class Planner {
    private Planner() {}

    /**
     * The answer to new demand, or to a new revision of the case.
     *
     * @param cache of the solves of a case without an overflow price
     * @throws InfeasibleException if a new plan is needed and there is none
     * @throws CancellationException once the options are cancelled
     */
    public static Replan replan(PlanRequest request, SolveOptions options, DesignCache cache) {
        Advice.refuseUnpriced(request.feederCase());
        Replan answer = request.feederCase().pricesOverflow()
                ? SteadyPlanner.replan(withOwnedShips(request, options), options)
                : named(request, Replanner.replan(request, options, cache));
        return finished(request, answer);
    }

    private static Replan finished(PlanRequest request, Replan answer) {
        // A reader of the plan must learn what its forecast mended, dropped or took as closed.
        Plan plan = answer.plan()
                .withNotes(Stream.concat(answer.plan().notes().stream(), request.outlook().warnings().stream())
                        .distinct()
                        .toList());
        return Sailable.answer(request, new Replan(plan, answer.needed(), answer.explanation(), answer.repriced()));
    }

    /**
     * The plan that sails what a planner has chosen, within the notice and the charters that are fixed.
     *
     * @throws InfeasibleException if that breaks a limit
     */
    public static Replan amended(PlanRequest request, List<Amendment> amendments, SolveOptions options) {
        Advice.refuseUnpriced(request.feederCase());
        return finished(
                request,
                request.feederCase().pricesOverflow()
                        ? SteadyPlanner.amended(withOwnedShips(request, options), amendments, options)
                        : named(request, ChosenPeriods.plan(request, amendments, options)));
    }

    /**
     * Whether a proposal that waits for a planner is still the answer, so that new demand brings no new one. It is, while its
     * changes have their notice and nothing beats it by enough to replace it if it were in force.
     *
     * @param waiting made from the same revision of the case, plan in force and commitments as the request
     */
    public static boolean stillStands(Plan waiting, PlanRequest request, SolveOptions options) {
        Proposal proposal = waiting.proposal();
        if (proposal == null
                || !request.feederCase().pricesOverflow()
                || proposal.isLateOn(request.planningDate())
                || (request.planningDate().isAfter(proposal.from().plusDays(Policy.DAYS_TO_DECIDE))
                        && hiresBefore(waiting, request))) {
            return false;
        }
        return !replan(
                        new PlanRequest(
                                request.feederCase(),
                                request.outlook(),
                                request.planningDate(),
                                waiting,
                                request.commitments()),
                        options,
                        new DesignCache())
                .needed();
    }

    /** The case's {@code current-services} sailed on without a change; empty where a plan is in force, or the case has none or no overflow price. */
    public static Optional<Plan> asToday(PlanRequest request, SolveOptions options) {
        Case feederCase = request.feederCase();
        return request.inForce() == null
                        && feederCase.pricesOverflow()
                        && !feederCase.currentServices().isEmpty()
                ? Optional.of(Sailable.plan(request, SteadyPlanner.kept(request, options)))
                : Optional.empty();
    }

    /**
     * A period of the plan in force as a problem of its own, for a case with an overflow price: on the same sampled weeks, and
     * with its charters as the plan has them. Empty for a period that the outlook does not hold whole.
     *
     * @param asked the request's case with the settings and locks of a question
     */
    public static Optional<DesignProblem> problemOf(
            Period period, PlanRequest request, Case asked, SolveOptions options) {
        return PeriodProblem.of(
                period, withOwnedShips(request, options), withOwnedShips(request.withCase(asked), options));
    }

    /** The best single network for weeks that are known, as if the line could have started with it. The case must have an overflow price. */
    public static Plan inHindsight(Case feederCase, WeeklyDemand weeks, SolveOptions options) {
        Case unbound = feederCase.toBuilder()
                .currentServices(List.of())
                .build()
                .withSettings(Map.of(Settings.DEMAND_RULE.key(), Settings.label(DemandRule.EXPECTED_COST)));
        PlanRequest request = PlanRequest.of(unbound, DemandOutlook.certain(weeks));
        return Sailable.plan(request, SteadyPlanner.unchanging(withOwnedShips(request, options), options));
    }

    /** Whether a plan has a charter of its own that should have begun by now, and so could not last as long as it says. */
    private static boolean hiresBefore(Plan waiting, PlanRequest request) {
        Plan inForce = request.inForce();
        return waiting.charterDecisions().stream()
                .anyMatch(decision -> decision.effectiveDate().isBefore(request.planningDate())
                        && (inForce == null
                                || inForce.charterDecisions().stream()
                                        .noneMatch(old -> old.withHandovers(decision.handovers())
                                                .equals(decision))));
    }

    /** A fleet rule is settled once, from a plan on which every ship is chartered; later plans keep that fleet. */
    private static PlanRequest withOwnedShips(PlanRequest request, SolveOptions options) {
        Case feederCase = request.feederCase();
        FleetRule rule = feederCase.get(Settings.FLEET_RULE);
        List<ShipType> ships = feederCase.ships();
        if (!OwnedFleet.followsNeeds(rule)) {
            return owning(request, OwnedFleet.of(rule, ships, List.of()));
        }
        Plan inForce = request.inForce();
        Optional<Season> settled = inForce == null
                ? Optional.empty()
                : inForce.seasons().stream()
                        .filter(season -> season.fleetRule().equals(Settings.label(rule)))
                        .reduce((earlier, later) -> later);
        if (settled.isPresent()) {
            return owning(
                    request,
                    ships.stream()
                            .map(ship -> settled.get().ownedShips().getOrDefault(ship.shipType(), 0))
                            .toList());
        }
        PlanRequest chartered = owning(
                new PlanRequest(feederCase, request.outlook(), request.planningDate(), null, List.of()),
                Collections.nCopies(ships.size(), 0));
        List<Period> periods = SteadyPlanner.replan(chartered, options).plan().periods();
        List<List<Integer>> needs = periods.stream()
                .map(period -> OwnedFleet.count(ships, period.design(), FleetUse::deployed))
                .toList();
        List<Integer> most = OwnedFleet.of(rule, ships, needs);
        return owning(
                request,
                rule != FleetRule.BEST
                        ? most
                        : IntStream.range(0, ships.size())
                                .mapToObj(type -> worthOwning(ships.get(type), most.get(type), periods))
                                .toList());
    }

    /** One more owned ship pays while the hire that it saves, and what it earns when let, are more than it costs. */
    private static int worthOwning(ShipType ship, int most, List<Period> periods) {
        IntPredicate pays = count -> periods.stream()
                        .mapToDouble(period -> period.weeks()
                                * ((period.design()
                                                                .fleetOf(ship.shipType())
                                                                .orElseThrow()
                                                                .deployed()
                                                        >= count
                                                ? ship.charterInUsdPerDay()
                                                : ship.charterOutUsdPerDay())
                                        - ship.owningUsdPerDay()))
                        .sum()
                > 0;
        return (int) IntStream.rangeClosed(1, most).takeWhile(pays).count();
    }

    private static PlanRequest owning(PlanRequest request, List<Integer> owned) {
        List<ShipType> ships = request.feederCase().ships();
        return request.withCase(request.feederCase().toBuilder()
                .ships(IntStream.range(0, ships.size())
                        .mapToObj(type -> ships.get(type).withOwned(owned.get(type)))
                        .toList())
                .build());
    }

    /** Each service takes its name from the period before, or from the plan in force. */
    private static Replan named(PlanRequest request, Replan answer) {
        ServiceNames naming = new ServiceNames(request.feederCase());
        Optional<Plan> inForce = Optional.ofNullable(request.inForce());
        List<Period> periods = new ArrayList<>();
        for (Period period : answer.plan().periods()) {
            List<Map<String, Rotation>> earlier = Stream.concat(
                            periods.stream().skip(Math.max(0, periods.size() - 1)),
                            inForce.flatMap(plan -> plan.periodOn(period.start())).stream())
                    .map(each -> ServiceNames.of(each.design()))
                    .toList();
            boolean asItIs = earlier.isEmpty()
                    || inForce.filter(plan -> plan.periods().contains(period)).isPresent();
            periods.add(
                    asItIs
                            ? period
                            : period.withDesign(period.design()
                                    .named(naming.name(period.design().rotations(), earlier))));
        }
        return new Replan(answer.plan().withPeriods(periods), answer.needed(), answer.explanation(), answer.repriced());
    }
}
