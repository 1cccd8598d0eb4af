package org.feedernet.solver.season;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.SailedWeek;
import org.feedernet.model.plan.Season;
import org.feedernet.model.settings.DemandRule;
import org.feedernet.model.settings.FleetRule;
import org.feedernet.model.settings.PeriodRule;
import org.feedernet.model.settings.Settings;

/** The network in force, with its charters as they stand, held against the new demand and the case as it is now. */
final class KeptNetwork {
    private static final double CENT = 0.01;

    private final Horizon horizon;
    private final List<Draft> drafts = new ArrayList<>();
    private final List<String> objections = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private boolean sailable = true;
    private double repricedUsd;
    private boolean repriced;

    /** How a period's network fares on a problem. */
    record Fit(DesignProblem problem, Evaluation evaluation) {}

    KeptNetwork(Horizon horizon) {
        this.horizon = horizon;
        CharterBook book = new CharterBook(horizon, List.of());
        for (Span season : horizon.seasons()) {
            List<Period> open = horizon.inForce(season).stream()
                    .filter(period -> !horizon.hasEnded(period))
                    .toList();
            checkRules(season, open);
            for (Period period : open) {
                Draft draft = keep(period, book);
                book.enter(draft);
                drafts.add(draft);
            }
        }
    }

    /**
     * As weeks pass, another of them becomes the design week. That alone is no reason to replan: while the forecast for
     * the weeks ahead stands, a period under way is held to the demand that it was designed for.
     */
    static Fit fit(Horizon horizon, Span span, Period period, DesignProblem problem) {
        List<Rotation> network = Draft.network(period.design());
        Evaluation evaluation = horizon.evaluate(problem, network);
        if (evaluation.feasible() || !horizon.underWay(span) || !forecastStands(horizon, span, period)) {
            return new Fit(problem, evaluation);
        }
        DesignProblem asDesigned = new DesignProblem(
                problem.feederCase(),
                period.demand(),
                problem.days(),
                problem.fleet(),
                problem.networksBefore(),
                List.of());
        return new Fit(asDesigned, horizon.evaluate(asDesigned, network));
    }

    private static boolean forecastStands(Horizon horizon, Span span, Period period) {
        DemandRule rule = horizon.get(Settings.DEMAND_RULE);
        List<SailedWeek> sailed = period.performance().weeks();
        Span ahead = horizon.ahead(span);
        return horizon.span(period).equals(span)
                && sailed.size() == span.weeks()
                && horizon.seasonInForce(span)
                        .filter(season -> season.demandRule().equals(Settings.label(rule)))
                        .isPresent()
                && (rule != DemandRule.SERVICE_LEVEL
                        || !Tolerance.exceeds(
                                horizon.get(Settings.SERVICE_LEVEL),
                                period.performance().risk().serviceLevel()))
                && IntStream.range(ahead.first(), ahead.end())
                        .allMatch(week ->
                                Math.abs(sailed.get(week - span.first()).offeredTeu()
                                                - horizon.offeredTeu(
                                                        week, horizon.weeks().get(week)))
                                        < Tolerance.EPSILON);
    }

    private void checkRules(Span season, List<Period> open) {
        if (horizon.inForce(season).stream().mapToInt(Period::weeks).sum() < season.weeks()) {
            objections.add(
                    horizon.inForce(season).isEmpty() && !horizon.inForce().isEmpty()
                            ? "The plan extends into the season that starts on " + horizon.date(season.first()) + "."
                            : "The plan in force does not cover the season from " + horizon.date(season.first())
                                    + " to " + horizon.date(season.end()).minusDays(1) + ".");
            return;
        }
        Optional<Season> planned = horizon.seasonInForce(season).filter(totals -> !open.isEmpty());
        boolean otherPeriods = horizon.get(Settings.PERIODS) instanceof PeriodRule.Best
                ? planned.filter(totals -> !totals.periodRule().equals(horizon.periodRule()))
                        .isPresent()
                : !open.stream().map(horizon::span).toList().equals(PeriodCuts.of(horizon, season));
        if (otherPeriods) {
            objections.add("The periods are now " + horizon.periodRule() + ".");
        }
        FleetRule rule = horizon.get(Settings.FLEET_RULE);
        if (OwnedFleet.followsNeeds(rule)
                && planned.filter(totals -> !totals.fleetRule().equals(Settings.label(rule)))
                        .isPresent()) {
            objections.add("The fleet rule is now " + Settings.label(rule) + ".");
        }
    }

    private Draft keep(Period period, CharterBook book) {
        Span span = horizon.span(period);
        Design sailed = period.design();
        List<ShipType> ships = horizon.feederCase().ships();
        FleetRule rule = horizon.get(Settings.FLEET_RULE);
        List<Integer> owned = OwnedFleet.followsNeeds(rule)
                ? OwnedFleet.count(ships, sailed, FleetUse::owned)
                : OwnedFleet.of(rule, ships, List.of());
        List<FleetTerms> fleet = CharterBook.fixed(book.held(horizon.fleet(span, owned), span), sailed, false);
        fleet.forEach(terms -> checkFleet(period, terms));
        List<List<Rotation>> before =
                horizon.networkBefore(span, drafts).filter(network -> !horizon.underWay(span)).stream()
                        .toList();
        Fit fit = fit(horizon, span, period, horizon.problem(span, fleet).withNetworksBefore(before));
        List<Violation> violations = fit.evaluation().violations();
        if (!violations.isEmpty()) {
            failures.add("in the period from " + period.start() + ", " + violations.get(0)
                    + (violations.size() > 1 ? " (and " + (violations.size() - 1) + " more)" : ""));
            sailable &= violations.stream().noneMatch(violation -> violation.rule() == Violation.Rule.FORM);
        }
        if (violations.isEmpty() && !hubs(sailed).equals(hubs(fit.evaluation().design()))) {
            objections.add("The hubs have changed.");
        }
        Design today = today(horizon, period, fit.problem()).design();
        repricedUsd += rise(sailed, today);
        repriced |= differs(sailed, today);
        return new Draft(span, fit.problem(), fit.evaluation().design(), horizon.frozen(span));
    }

    /** The hub of each service; the settings decide it, so the same calls may now start elsewhere. */
    private static List<String> hubs(Design design) {
        return design.services().stream()
                .filter(service -> !service.shuttle())
                .map(Service::hub)
                .toList();
    }

    /** A period in force, for the cargo that it was designed for, with the prices and fleet of a new problem. */
    static Evaluation today(Horizon horizon, Period period, DesignProblem problem) {
        // Simulated weeks size the shuttles, and change no other cost.
        List<Rotation> network = Draft.network(period.design());
        boolean shuttles = horizon.tariffs().hubs().chosenBy(network).second().isPresent();
        return horizon.evaluate(
                new DesignProblem(
                        problem.feederCase(),
                        period.demand(),
                        horizon.days(horizon.span(period)),
                        problem.fleet(),
                        List.of(),
                        shuttles ? problem.simulatedWeeks() : List.of()),
                network);
    }

    static boolean differs(Design then, Design today) {
        return Math.abs(rise(then, today)) > CENT || !then.fleet().equals(today.fleet());
    }

    private static double rise(Design then, Design today) {
        return today.totalCostUsd()
                - (then.totalCostUsd() - then.costs().changeUsd() - then.costs().scheduleUsd());
    }

    private void checkFleet(Period period, FleetTerms terms) {
        Optional<FleetUse> use = period.design().fleetOf(terms.shipType());
        if (use.map(FleetUse::owned).orElse(0) != terms.owned()) {
            objections.add("The line now owns " + terms.owned() + " " + terms.shipType() + ".");
        } else if (use.map(FleetUse::charteredIn).orElse(0) != terms.minCharteredIn()
                || use.map(FleetUse::charteredOut).orElse(0) != terms.minCharteredOut()) {
            objections.add("The charters of " + terms.shipType() + " in force break a commitment or a limit.");
        }
    }

    /** The open periods in force. */
    List<Draft> drafts() {
        return drafts;
    }

    /** Why the plan must change even if its services could sail on, in whole sentences. */
    List<String> objections() {
        return objections.stream().distinct().toList();
    }

    /** For each period whose services break a rule, the first that they break. */
    List<String> failures() {
        return failures;
    }

    /** What keeping the network would leave behind in the weeks ahead; 0 where it cannot even be sailed. */
    double leftBehindTeu() {
        LocalDate today = horizon.date(horizon.now());
        return !sailable
                ? 0
                : drafts.stream()
                        .flatMap(draft ->
                                new PaperSailing(horizon, draft.span(), draft.design()).performance().weeks().stream())
                        .filter(week -> !week.start().isBefore(today))
                        .mapToDouble(SailedWeek::leftBehindTeu)
                        .sum();
    }

    boolean repriced() {
        return repriced;
    }

    /** How much dearer the case now makes the open periods, for the cargo that they were designed for. */
    double repricedUsd() {
        return repricedUsd;
    }
}
