package org.feedernet.solver.season;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feedernet.model.cases.IceSeason;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Settings;

/**
 * The terms under which a period of the plan in force was designed, so that another design for it can be costed alike:
 * the charters that cannot end yet, those inside their notice, and the services that are new and pay a change cost.
 */
public final class PeriodTerms {
    private final PlanRequest request;
    private final Period period;
    private final Horizon horizon;
    private final Plan plan;

    /** @param request with the plan in force, and the case as it is asked about */
    public PeriodTerms(PlanRequest request, Period period) {
        this.request = request;
        this.period = period;
        horizon = new Horizon(request);
        plan = Objects.requireNonNull(request.inForce());
    }

    /** The period's problem for some weekly cargo, over all its days. */
    public DesignProblem problem(Demand demand) {
        Span span = horizon.span(period);
        boolean forecast = new Span(0, horizon.weeks().size()).contains(span);
        return new DesignProblem(
                IceSeason.during(
                        request.feederCase(), period.start(), period.design().days()),
                demand,
                period.design().days(),
                fleet(span),
                networksBefore(),
                forecast && !horizon.underWay(span)
                        ? horizon.problem(span, List.of()).simulatedWeeks()
                        : List.of());
    }

    private List<FleetTerms> fleet(Span span) {
        Design design = period.design();
        List<Integer> owned = request.feederCase().ships().stream()
                .map(ship ->
                        design.fleetOf(ship.shipType()).map(FleetUse::owned).orElse(ship.owned()))
                .toList();
        List<FleetTerms> fleet = horizon.fleet(span, owned);
        if (!horizon.hasEnded(period)) {
            List<Draft> drafts = plan.periods().stream()
                    .filter(other -> !horizon.hasEnded(other))
                    .map(other -> new Draft(
                            horizon.span(other),
                            DesignProblem.of(
                                    request.feederCase(),
                                    other.demand(),
                                    other.design().days()),
                            other.design(),
                            false))
                    .toList();
            int index = (int) drafts.stream()
                    .filter(draft -> draft.span().first() < span.first())
                    .count();
            CharterBook book = new CharterBook(horizon, drafts.subList(0, index));
            // The plan's own lettings stand, even where a later period has since come to need the ships.
            fleet = book.held(
                    fleet,
                    span,
                    drafts.subList(index + 1, drafts.size()).stream()
                            .filter(later -> letsNoFewer(later.design(), design))
                            .toList());
        }
        List<FleetTerms> fixed = CharterBook.fixed(fleet, design, true);
        List<FleetTerms> free = fleet;

        return IntStream.range(0, free.size())
                .mapToObj(type -> horizon.insideNotice(span) || hasCharterBeyondNeed(design, free.get(type))
                        ? fixed.get(type)
                        : free.get(type))
                .toList();
    }

    /** Something that the terms no longer show has fixed such a charter, and it is on the books whatever sails. */
    private static boolean hasCharterBeyondNeed(Design design, FleetTerms terms) {
        return design.fleetOf(terms.shipType())
                .filter(use -> use.idle() > 0 || use.charteredIn() > terms.charteredIn(use.deployed()))
                .isPresent();
    }

    private static boolean letsNoFewer(Design later, Design design) {
        return design.fleet().stream()
                .allMatch(use -> later.fleetOf(use.shipType())
                                .map(FleetUse::charteredOut)
                                .orElse(0)
                        >= use.charteredOut());
    }

    /**
     * The network that this plan replaced is not kept. What the period paid for changes says how many of its services
     * were new, and that many count as new here.
     */
    private List<List<Rotation>> networksBefore() {
        double changeUsd = horizon.get(Settings.CHANGE_COST_USD);
        if (changeUsd == 0) {
            return List.of();
        }
        List<Rotation> own = Draft.network(period.design());
        long paid = Math.round(period.design().costs().changeUsd() / changeUsd);
        List<List<Rotation>> networks = new ArrayList<>();
        Optional<List<Rotation>> before =
                plan.periodOn(period.start().minusDays(1)).map(earlier -> Draft.network(earlier.design()));
        long lacking = before.map(network -> own.stream()
                        .filter(service ->
                                network.stream().map(Rotation::outline).noneMatch(service.outline()::equals))
                        .count())
                .orElse(0L);
        if (before.isPresent() && lacking <= paid) {
            networks.add(before.get());
            paid -= lacking;
        }
        for (; paid > own.size() && !own.isEmpty(); paid -= own.size()) {
            networks.add(List.of());
        }
        // Every other service would be a change to the network in force.
        networks.add(own.subList((int) Math.min(paid, own.size()), own.size()));
        return networks;
    }
}
