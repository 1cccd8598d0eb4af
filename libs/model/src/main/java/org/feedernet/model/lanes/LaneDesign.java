package org.feedernet.model.lanes;

import java.util.List;
import java.util.Optional;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.LaneCargo;
import org.feedernet.model.design.LaneResult;
import org.feedernet.model.design.LaneService;
import org.feedernet.model.design.PathResult;
import org.feedernet.model.fleet.FleetUse;
import org.jspecify.annotations.Nullable;

/**
 * A network of a case with lanes, with all that follows from it. Money, TEU and CO2 are for all its {@code days} unless
 * their name says otherwise.
 *
 * @param totalCostUsd with the revenue lost on declined cargo, so that the cheapest network is the most profitable
 * @param weeklyProfitUsd revenue earned less money spent; null where no lane has revenue
 */
public record LaneDesign(
        double totalCostUsd,
        @Nullable Double weeklyProfitUsd,
        double weeklyRevenueUsd,
        double solveSeconds,
        double days,
        double carriedTeu,
        double costPerTeuUsd,
        double co2Tons,
        Costs costs,
        List<FleetUse> fleet,
        List<LaneService> services,
        List<LaneResult> lanes,
        List<PathResult> paths,
        List<String> notes) {

    /** The decisions behind it. */
    public LaneNetwork network() {
        return new LaneNetwork(
                services.stream().map(LaneRotation::of).toList(),
                paths.stream()
                        .map(path -> new CargoPath(path.lane(), path.teuPerWeek(), path.rides()))
                        .toList());
    }

    /** The same network in the form that plans hold. */
    public Design asDesign() {
        return Design.builder()
                .totalCostUsd(totalCostUsd)
                .solveSeconds(solveSeconds)
                .days(days)
                .carriedTeu(carriedTeu)
                .costPerTeuUsd(costPerTeuUsd)
                .co2Tons(co2Tons)
                .co2TonsPerTeu(carriedTeu > 0 ? co2Tons / carriedTeu : 0)
                .weeklyProfitUsd(weeklyProfitUsd)
                .costs(costs)
                .fleet(fleet)
                .services(services.stream()
                        .map(service -> PlanForm.service(service, days))
                        .toList())
                .declined(PlanForm.declined(lanes))
                .notes(notes)
                .overflow(PlanForm.overflow(lanes))
                .cargo(new LaneCargo(weeklyRevenueUsd, services, lanes, paths))
                .build();
    }

    /** The reverse of {@link #asDesign}; empty for a design with one hub. */
    public static Optional<LaneDesign> of(Design design) {
        return Optional.ofNullable(design.cargo())
                .map(cargo -> new LaneDesign(
                        design.totalCostUsd(),
                        design.weeklyProfitUsd(),
                        cargo.weeklyRevenueUsd(),
                        design.solveSeconds(),
                        design.days(),
                        design.carriedTeu(),
                        design.costPerTeuUsd(),
                        design.co2Tons(),
                        design.costs(),
                        design.fleet(),
                        cargo.services(),
                        cargo.lanes(),
                        cargo.paths(),
                        design.notes()));
    }
}
