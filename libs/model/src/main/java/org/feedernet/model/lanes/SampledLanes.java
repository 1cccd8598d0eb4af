package org.feedernet.model.lanes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.costing.SampledWeeks;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.CostPart;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.DeclinedCargo;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Overflow;
import org.feedernet.model.design.Service;

/** Sails planned networks through the sampled weeks of a problem with lanes. A network costs its mean over them. Immutable. */
public final class SampledLanes {
    private static final String HEAVY_WEEKS = "its ships are full in heavier weeks";

    /** @param design with the mean over the weeks on each path */
    public record Outcome(Design design, SampledWeeks byWeek) {}

    private final LaneEvaluator evaluator;

    private final double[] leftUsdPerTeu;

    /** By week and lane. */
    private final List<double[]> offeredTeu;

    public SampledLanes(DesignProblem problem, LaneTariffs tariffs) {
        Case feederCase = problem.feederCase();
        Demand oneTeu =
                new Demand(feederCase.series().stream().collect(Collectors.toMap(key -> key, key -> new Cargo(1, 0))));
        List<Lane> parts = feederCase.lanesWith(oneTeu);
        List<String> keys = parts.stream().map(Lane::key).toList();
        offeredTeu = problem.sampledWeeks().stream()
                .map(week -> {
                    double[] teu = new double[parts.size()];
                    Arrays.setAll(
                            teu,
                            lane -> parts.get(lane).teuPerWeek()
                                    * week.at(keys.get(lane)).totalTeu());
                    return teu;
                })
                .toList();
        List<Lane> lanes = IntStream.range(0, parts.size())
                .mapToObj(lane -> parts.get(lane).toBuilder()
                        .teuPerWeek(offeredTeu.stream()
                                .mapToDouble(week -> week[lane])
                                .average()
                                .orElseThrow())
                        .build())
                .toList();
        leftUsdPerTeu = lanes.stream().mapToDouble(tariffs::leftUsdPerTeu).toArray();
        evaluator = new LaneEvaluator(LaneProblem.of(problem).with(lanes), tariffs);
    }

    /** For the mean of the weeks. */
    public LaneEvaluator evaluator() {
        return evaluator;
    }

    /** A stored design in these weeks. */
    public Design sail(Design design) {
        return sail(Allocation.of(evaluator, design)).design();
    }

    public Outcome sail(Allocation allocation) {
        int count = offeredTeu.size();
        SampledWeeks byWeek = new SampledWeeks(count);
        double[] meanTeu = new double[allocation.paths()];
        double[] refusedTeu = new double[allocation.services()];
        int[] weeksWithRoom = new int[refusedTeu.length];
        double meanUsd = 0;
        double[] meanHours = new double[refusedTeu.length];
        double voyagesUsd = 0;
        for (int index = 0; index < count; index++) {
            Allocation.Week week = allocation.load(offeredTeu.get(index));
            addLeft(byWeek, index, week.leftTeu());
            meanUsd += week.usd() / count;
            byWeek.add(index, week.usd(), 0, 0);
            voyagesUsd += allocation.voyagesUsd(week.hours()) / count;
            for (int path = 0; path < meanTeu.length; path++) {
                meanTeu[path] += week.teu()[path] / count;
            }
            for (int service = 0; service < refusedTeu.length; service++) {
                refusedTeu[service] += week.refusedTeu()[service] / count;
                meanHours[service] += week.hours()[service] / count;
                weeksWithRoom[service] += week.refusedTeu()[service] == 0 ? 1 : 0;
            }
        }
        for (int index = 0; index < count; index++) {
            byWeek.add(index, -meanUsd, 0, 0);
        }
        Arrays.stream(weeksWithRoom).forEach(weeks -> byWeek.addService((double) weeks / count));
        Design mean = evaluator.evaluate(allocation.network(meanTeu)).design().asDesign();
        // Fuel grows faster than speed, so uneven weeks burn more than their mean would.
        double unevenUsd = mean.days() / 7 * (voyagesUsd - allocation.voyagesUsd(meanHours));
        Costs costs = mean.costs().plus(Costs.of(CostPart.SEA_FUEL, unevenUsd));
        List<Service> services = IntStream.range(0, refusedTeu.length)
                .mapToObj(i -> mean.services().get(i).toBuilder()
                        .overflowTeuPerWeek(refusedTeu[i])
                        .build())
                .toList();
        return new Outcome(
                with(mean.recosted(costs, mean.fleet()), services, mean.declined(), mean.overflow(), mean), byWeek);
    }

    /**
     * The costs and the cargo left of a mean over many weeks, with the services and paths of the mean week, which a planner can
     * read and sail.
     */
    public static Design shown(Design mean, Design meanWeek) {
        Map<String, String> reasons = new HashMap<>();
        Objects.requireNonNull(meanWeek.cargo())
                .lanes()
                .forEach(lane -> Optional.ofNullable(lane.reason())
                        .ifPresent(reason -> reasons.putIfAbsent(lane.key(), reason)));
        return with(
                mean,
                IntStream.range(0, mean.services().size())
                        .mapToObj(i -> meanWeek.services().get(i).toBuilder()
                                .overflowTeuPerWeek(mean.services().get(i).overflowTeuPerWeek())
                                .build())
                        .toList(),
                mean.declined().stream()
                        .map(cargo -> new DeclinedCargo(
                                cargo.terminal(),
                                cargo.importTeuPerWeek(),
                                0,
                                reasons.getOrDefault(cargo.terminal(), HEAVY_WEEKS)))
                        .toList(),
                mean.overflow().stream()
                        .map(cargo -> cargo.because(reasons.getOrDefault(cargo.terminal(), HEAVY_WEEKS)))
                        .toList(),
                meanWeek);
    }

    private static Design with(
            Design figures,
            List<Service> services,
            List<DeclinedCargo> declined,
            List<Overflow> overflow,
            Design routed) {
        return Design.builder()
                .totalCostUsd(figures.totalCostUsd())
                .solveSeconds(figures.solveSeconds())
                .days(figures.days())
                .carriedTeu(figures.carriedTeu())
                .costPerTeuUsd(figures.costPerTeuUsd())
                .co2Tons(figures.co2Tons())
                .co2TonsPerTeu(figures.co2TonsPerTeu())
                .weeklyProfitUsd(figures.weeklyProfitUsd())
                .costs(figures.costs())
                .fleet(figures.fleet())
                .services(services)
                .declined(declined)
                .notes(routed.notes())
                .overflow(overflow)
                .cargo(routed.cargo())
                .build();
    }

    /** Declined cargo counts as overflow here. */
    private void addLeft(SampledWeeks byWeek, int index, double[] leftTeu) {
        for (int lane = 0; lane < leftTeu.length; lane++) {
            if (leftTeu[lane] > LaneEvaluator.NOISE_TEU) {
                byWeek.add(index, 0, leftTeu[lane], leftTeu[lane] * leftUsdPerTeu[lane]);
            }
        }
    }
}
