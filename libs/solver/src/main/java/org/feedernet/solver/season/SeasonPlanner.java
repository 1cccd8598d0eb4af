package org.feedernet.solver.season;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.FleetRule;
import org.feedernet.model.settings.PeriodRule;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.SideBySide;
import org.feedernet.solver.SolveOptions;

/** Makes a plan: cuts each season into periods, settles the owned fleet, designs the periods and sails them on paper. */
public final class SeasonPlanner {
    private final Horizon horizon;
    private final PeriodDesigner designer;
    private final SolveOptions options;
    private final List<Draft> drafts = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** The open periods of every season, before they are sailed. */
    record Drafted(List<Draft> drafts, List<String> notes) {}

    private SeasonPlanner(Horizon horizon, DesignCache cache, SolveOptions options) {
        this.horizon = horizon;
        this.designer = new PeriodDesigner(horizon, cache);
        this.options = options;
    }

    /**
     * The cheapest plan found.
     *
     * @param options the limits hold for each solve, and the threads for all of them together
     * @throws InfeasibleException if some period has no design
     * @throws CancellationException once the options are cancelled
     */
    public static Plan plan(PlanRequest request, SolveOptions options) {
        return plan(request, options, new DesignCache());
    }

    /** As {@link #plan(PlanRequest, SolveOptions)}, without repeating the solves that the cache holds. */
    public static Plan plan(PlanRequest request, SolveOptions options, DesignCache cache) {
        Horizon horizon = new Horizon(request);
        return PlanAssembly.of(horizon, draft(horizon, cache, options));
    }

    static Drafted draft(Horizon horizon, DesignCache cache, SolveOptions options) {
        SeasonPlanner planner = new SeasonPlanner(horizon, cache, options);
        for (Span season : horizon.seasons()) {
            if (PeriodCuts.open(horizon, season).weeks() > 0) {
                planner.drafts.addAll(planner.season(season));
            }
        }
        return new Drafted(planner.drafts.stream().map(planner::qualified).toList(), List.copyOf(planner.notes));
    }

    /** Says what a proof took as given, where that is more than the case's own limits. */
    private Draft qualified(Draft draft) {
        List<String> given = new ArrayList<>();
        if (horizon.get(Settings.MIN_CHARTER_DAYS) > 0) {
            given.add("the charters that min_charter_days holds");
        }
        if (horizon.insideNotice(draft.span())
                && horizon.inForceAt(draft.span()).isPresent()) {
            given.add("the charters inside charter_notice_days");
        }
        if (horizon.get(Settings.CHANGE_COST_USD) > 0) {
            given.add("the cost of changing the services before it");
        }
        return given.isEmpty() || !draft.design().optimal()
                ? draft
                : draft.noted("proved cheapest for this period, given " + String.join(" and ", given)
                        + "; the season as a whole is not proved");
    }

    private List<Draft> season(Span season) {
        List<Span> even = PeriodCuts.of(horizon, season);
        if (!(horizon.get(Settings.PERIODS) instanceof PeriodRule.Best rule)) {
            return withFleet(season, even);
        }
        // Periods that are under way, or that the freeze or the notice reaches, stay where they are.
        boolean sameRule = horizon.seasonInForce(season)
                .filter(totals -> totals.periodRule().equals(horizon.periodRule()))
                .isPresent();
        List<Span> pinned = horizon.inForce(season).stream()
                .filter(period -> !horizon.hasEnded(period))
                .filter(period -> sameRule)
                .map(horizon::span)
                .filter(span -> horizon.frozen(span) || horizon.insideNotice(span))
                .toList();
        Span open = new Span(
                PeriodCuts.open(horizon, season).first()
                        + pinned.stream().mapToInt(Span::weeks).sum(),
                season.end());
        int wanted = rule.periods() - horizon.ended(season).size() - pinned.size();
        List<Span> spans = new ArrayList<>(pinned);
        if (open.weeks() > 0) {
            spans.addAll(bestPeriods(open, wanted, pinned.isEmpty() ? even : List.of(open)));
        }
        List<Draft> best = withFleet(season, spans);
        // The search prices each period alone; what ties periods together may favour the even cut after all.
        boolean comparable = pinned.isEmpty()
                && even.size() == spans.size()
                && even.stream().allMatch(span -> span.weeks() >= horizon.get(Settings.MIN_PERIOD_WEEKS));
        try {
            List<Draft> other = comparable && !even.equals(spans) ? withFleet(season, even) : best;
            return Draft.totalUsd(other) < Draft.totalUsd(best) ? other : best;
        } catch (InfeasibleException noEvenPlan) {
            return best;
        }
    }

    private List<Span> bestPeriods(Span open, int wanted, List<Span> even) {
        FleetRule rule = horizon.get(Settings.FLEET_RULE);
        Function<Span, List<FleetTerms>> fleet = OwnedFleet.followsNeeds(rule)
                ? span -> allChartered()
                : span -> horizon.fleet(
                        span, OwnedFleet.of(rule, horizon.feederCase().ships(), List.of()));
        BestPeriods.Choice choice = new BestPeriods(horizon, designer, fleet, open, wanted, options).find(even);
        if (choice.cutShort()) {
            notes.add(
                    "under this demand_rule too many periods differ to solve them all; these are the best boundaries among the most promising");
        }
        return choice.spans();
    }

    private List<Draft> withFleet(Span season, List<Span> spans) {
        PeriodChain chain = new PeriodChain(horizon, designer, drafts, options);
        FleetRule rule = horizon.get(Settings.FLEET_RULE);
        List<ShipType> ships = horizon.feederCase().ships();
        if (!OwnedFleet.followsNeeds(rule)) {
            return chain.design(spans, OwnedFleet.of(rule, ships, List.of()), Map.of());
        }
        List<Draft> chartered = SideBySide.map(
                spans,
                options,
                (span, share) -> designer.solve(span, horizon.problem(span, allChartered()), List.of(), share));
        Map<Span, List<Rotation>> hints =
                chartered.stream().collect(Collectors.toMap(Draft::span, draft -> draft.network()));
        List<List<Integer>> needs = Stream.concat(
                        horizon.ended(season).stream().map(Period::design),
                        chartered.stream().map(Draft::design))
                .map(design -> OwnedFleet.count(ships, design, FleetUse::deployed))
                .toList();
        if (rule != FleetRule.BEST) {
            return chain.design(spans, OwnedFleet.of(rule, ships, needs), hints);
        }
        BestFleet.Choice choice = BestFleet.find(horizon, needs, owned -> chain.design(spans, owned, hints));
        if (choice.cutShort()) {
            notes.add(
                    "too many owned fleets come close to plan them all; this is the best of the most promising and of every fleet rule");
        }
        return choice.drafts();
    }

    /** What a line needs does not depend on what it can hire, so charter limits do not apply. */
    private List<FleetTerms> allChartered() {
        return horizon.feederCase().ships().stream()
                .map(ship -> new FleetTerms(ship.shipType(), 0, 0, null, 0, null))
                .toList();
    }
}
