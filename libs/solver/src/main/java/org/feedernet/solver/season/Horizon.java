package org.feedernet.solver.season;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.IceSeason;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.Season;
import org.feedernet.model.settings.DemandRule;
import org.feedernet.model.settings.Setting;
import org.feedernet.model.settings.Settings;

/** A request laid out in weeks: their demand, which have passed, and what is in force in them. */
final class Horizon {
    /** The service level is designed for and reported on the same paths; each more slows the search. */
    private static final int SAMPLE_PATHS = 40;

    private final PlanRequest request;
    private final Tariffs tariffs;
    private final List<Demand> weeks;
    private final List<List<Demand>> paths;
    private final int now;
    private final List<Period> inForce = new ArrayList<>();

    Horizon(PlanRequest request) {
        this.request = request;
        tariffs = new Tariffs(request.feederCase());
        ToDoubleFunction<String> factors = request.feederCase().demandFactors();
        WeeklyDemand expected = request.outlook().expected();
        if (expected.weeks() == 0) {
            throw new InvalidInputException(
                    "there is no demand to plan for: give a demand table, history or a weekly table");
        }
        weeks = scaled(expected, factors);
        paths = request.outlook().samplePaths(SAMPLE_PATHS).stream()
                .map(path -> scaled(path, factors))
                .toList();
        now = Math.max(0, Math.min(weeks.size(), expected.indexOf(request.planningDate())));
        LocalDate next = expected.firstWeek();
        Plan plan = request.inForce();
        for (Period period : plan == null ? List.<Period>of() : plan.periods()) {
            if (period.start().equals(next) && seasons().stream().anyMatch(season -> season.contains(span(period)))) {
                inForce.add(period);
                next = period.end();
            }
        }
    }

    private static List<Demand> scaled(WeeklyDemand table, ToDoubleFunction<String> factors) {
        return IntStream.range(0, table.weeks())
                .mapToObj(week -> table.week(week).times(factors))
                .toList();
    }

    PlanRequest request() {
        return request;
    }

    Case feederCase() {
        return request.feederCase();
    }

    Tariffs tariffs() {
        return tariffs;
    }

    <T> T get(Setting<T> setting) {
        return feederCase().get(setting);
    }

    List<Demand> weeks() {
        return weeks;
    }

    List<List<Demand>> paths() {
        return paths;
    }

    /** The week that holds the planning date. */
    int now() {
        return now;
    }

    LocalDate date(int week) {
        return request.outlook().expected().firstWeek().plusWeeks(week);
    }

    Span span(Period period) {
        int first = request.outlook().expected().indexOf(period.start());
        return new Span(first, first + period.weeks());
    }

    /** The last is short where the outlook ends before it does. */
    List<Span> seasons() {
        int length = feederCase().seasonWeeks();
        return IntStream.iterate(0, first -> first < weeks.size(), first -> first + length)
                .mapToObj(first -> new Span(first, Math.min(weeks.size(), first + length)))
                .toList();
    }

    /** The weeks that a design is made for: those still to come, or all of them in a period that lies behind. */
    Span ahead(Span span) {
        return span.end() <= now ? span : new Span(Math.max(now, span.first()), span.end());
    }

    /** A season's last week may be short. */
    double days(Span span) {
        int length = feederCase().seasonWeeks();
        return 7 * span.weeks() - (span.end() % length == 0 ? 7 * length - get(Settings.SEASON_DAYS) : 0);
    }

    /** The periods in force, from the first week on, as far as they match the seasons of the outlook. */
    List<Period> inForce() {
        return inForce;
    }

    List<Period> inForce(Span season) {
        return inForce.stream().filter(period -> season.contains(span(period))).toList();
    }

    boolean hasEnded(Period period) {
        return span(period).end() <= now;
    }

    List<Period> ended(Span season) {
        return inForce(season).stream().filter(this::hasEnded).toList();
    }

    /** The period in force at the first week that lies ahead in the span. */
    Optional<Period> inForceAt(Span span) {
        int week = ahead(span).first();
        return inForce.stream()
                .filter(period -> span(period).contains(new Span(week, week + 1)))
                .findFirst();
    }

    Optional<Season> seasonInForce(Span span) {
        LocalDate start = date(span.first() - span.first() % feederCase().seasonWeeks());
        return Optional.ofNullable(request.inForce()).stream()
                .flatMap(plan -> plan.seasons().stream())
                .filter(season -> season.start().equals(start))
                .findFirst();
    }

    /** Whether a network in force is already being sailed in the span. */
    boolean underWay(Span span) {
        return date(span.first()).isBefore(request.planningDate())
                && inForceAt(span).isPresent();
    }

    /** The network sailed just before the span: the last of the drafts, or else the one in force. */
    Optional<List<Rotation>> networkBefore(Span span, List<Draft> drafts) {
        if (!drafts.isEmpty()) {
            return Optional.of(drafts.get(drafts.size() - 1).network());
        }
        return Optional.ofNullable(request.inForce())
                .flatMap(plan -> plan.periodOn(date(span.first()).minusDays(1)))
                .map(period -> Draft.network(period.design()));
    }

    /** The hub's own cargo needs no feeder. */
    double offeredTeu(int week, Demand demand) {
        return days(new Span(week, week + 1))
                / 7
                * (demand.totalTeu() - demand.at(tariffs.hubs().main()).totalTeu());
    }

    /** Whether a network that fits is left alone in the span. */
    boolean frozen(Span span) {
        return underWay(span) || beginsWithin(span, 7 * get(Settings.FREEZE_WEEKS));
    }

    boolean insideNotice(Span span) {
        return beginsWithin(span, get(Settings.CHARTER_NOTICE_DAYS));
    }

    private boolean beginsWithin(Span span, int days) {
        return days > 0 && date(span.first()).isBefore(request.planningDate().plusDays(days));
    }

    /** The case's fleet with these owned ships, narrowed by the commitments that reach into the span. */
    List<FleetTerms> fleet(Span span, List<Integer> owned) {
        List<ShipType> ships = feederCase().ships();
        return bound(
                IntStream.range(0, ships.size())
                        .mapToObj(i -> FleetTerms.of(ships.get(i))
                                .withOwned(Math.max(owned.get(i), stillOwned(ships.get(i), span))))
                        .toList(),
                span,
                request.commitments());
    }

    /** A fleet rule cannot do away with a ship that is let under a confirmed charter. */
    private int stillOwned(ShipType ship, Span span) {
        return request.commitments().stream()
                .filter(bound ->
                        bound.shipType().equals(ship.shipType()) && bound.overlaps(takesEffect(span), date(span.end())))
                .filter(bound -> OwnedFleet.followsNeeds(get(Settings.FLEET_RULE)))
                .mapToInt(CharterCommitment::minCharteredOut)
                .max()
                .orElse(0);
    }

    List<FleetTerms> bound(List<FleetTerms> fleet, Span span, List<CharterCommitment> commitments) {
        LocalDate from = takesEffect(span);
        return fleet.stream()
                .map(terms -> terms.during(commitments, from, date(span.end())))
                .toList();
    }

    /** The day from which a new design for the span is sailed. */
    LocalDate takesEffect(Span span) {
        LocalDate today = request.planningDate();
        return date(span.first()).isBefore(today) && today.isBefore(date(span.end())) ? today : date(span.first());
    }

    DesignProblem problem(Span span, List<FleetTerms> fleet) {
        Span ahead = ahead(span);
        DemandRule rule = get(Settings.DEMAND_RULE);
        return new DesignProblem(
                IceSeason.during(feederCase(), date(ahead.first()), days(ahead)),
                DesignDemand.of(rule, ahead.of(weeks)),
                days(ahead),
                fleet,
                List.of(),
                rule == DemandRule.SERVICE_LEVEL
                        ? paths.stream()
                                .flatMap(path -> ahead.of(path).stream())
                                .toList()
                        : List.of());
    }

    Evaluation evaluate(DesignProblem problem, List<Rotation> network) {
        return new Evaluator(problem, tariffs).evaluate(network);
    }

    /** A rule's value in one spelling, as a season records it. */
    String periodRule() {
        return get(Settings.PERIODS).label();
    }
}
