package org.feedernet.model.lanes;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * One network of a case with lanes, to make or to cost.
 *
 * @param feederCase with a distance for every leg that may be sailed
 * @param lanes the weekly cargo, with demand factors already applied
 * @param days how long the network is sailed
 * @param before each service that this network lacks costs {@code change_cost_usd}; null where there was none
 */
public record LaneProblem(
        Case feederCase,
        List<Lane> lanes,
        double days,
        List<FleetTerms> fleet,
        @Nullable List<LaneRotation> before) {
    /** The case's lanes over a whole season. A demand factor applies to a lane with either end in its regions. */
    public static LaneProblem of(Case feederCase) {
        ToDoubleFunction<String> factors = feederCase.demandFactors();
        return new LaneProblem(
                feederCase,
                feederCase.lanes().stream()
                        .map(lane -> lane.times(factors.applyAsDouble(lane.key())))
                        .toList(),
                feederCase.get(Settings.SEASON_DAYS),
                feederCase.ships().stream().map(FleetTerms::of).toList(),
                null);
    }

    /** The same problem as lanes, without its networks before and its sampled weeks. */
    public static LaneProblem of(DesignProblem problem) {
        return new LaneProblem(
                problem.feederCase(),
                problem.feederCase().lanesWith(problem.demand()),
                problem.days(),
                problem.fleet(),
                null);
    }

    public LaneProblem with(List<Lane> cargo) {
        return new LaneProblem(feederCase, cargo, days, fleet, before);
    }

    public LaneProblem after(List<LaneRotation> network) {
        return new LaneProblem(feederCase, lanes, days, fleet, network);
    }

    /** Whether a service that the network before lacks costs anything for that. */
    public boolean changesCost() {
        return before != null && feederCase.get(Settings.CHANGE_COST_USD) > 0;
    }

    /** The services that every network must sail. */
    public List<LaneRotation> locked() {
        return feederCase.lockedServices().stream()
                .map(lock -> LaneRotation.of(lock.shipType(), lock.calls()))
                .toList();
    }
}
