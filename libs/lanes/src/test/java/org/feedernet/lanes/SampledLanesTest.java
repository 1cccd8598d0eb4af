package org.feedernet.lanes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.DeclinedCargo;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Ride;
import org.feedernet.model.lanes.CargoPath;
import org.feedernet.model.lanes.LaneDesign;
import org.feedernet.model.lanes.LaneEvaluator;
import org.feedernet.model.lanes.LaneNetwork;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.model.lanes.SampledLanes;
import org.feedernet.model.scorecard.WeekSailing;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.engine.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampledLanesTest {
    /** The fast loading is held against the evaluator, with every limit and cost that the random cases have. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 8})
    void sampledWeeksCostWhatEachDoesAloneAndNoneOverloadsAShip(long seed) {
        Case feederCase = seed < 4 ? Coast.random(seed) : Coast.randomWithShipRules(seed);
        DesignProblem typical = DesignProblem.of(feederCase);
        Design design = Engine.of(feederCase).design(typical, List.of(), SolveOptions.counted(600));
        SplittableRandom random = new SplittableRandom(seed);
        List<Demand> weeks = Stream.generate(() -> typical.demand().times(key -> random.nextDouble(0.4, 1.8)))
                .limit(5)
                .toList();
        WeekSailing sailing = WeekSailing.of(feederCase);

        double meanUsd = 0;
        for (Demand week : weeks) {
            Design sailed = sailing.sail(design, week, 7);
            meanUsd += sailed.totalCostUsd() / weeks.size();
            assertThat(new LaneEvaluator(LaneProblem.of(DesignProblem.of(feederCase, week, 7)))
                            .evaluate(LaneDesign.of(sailed).orElseThrow().network())
                            .violations())
                    .as("transit limits hold at the planned timetable")
                    .allMatch(fault -> fault.rule() == Violation.Rule.TRANSIT_LIMIT);
        }

        assertThat(design.services()).isNotEmpty();
        assertThat(new SampledLanes(
                                DesignProblem.of(feederCase, typical.demand(), 7)
                                        .withSimulatedWeeks(weeks),
                                new LaneTariffs(feederCase))
                        .sail(design)
                        .totalCostUsd())
                .isCloseTo(meanUsd, within(1e-3 * meanUsd));
    }

    @Test
    void cargoWithAChoiceGivesWayToCargoWithout() {
        Case feederCase = Coast.of(List.of(Coast.lane("A+C", "B", 100, 300.0), Coast.lane("A", "B", 0, 200.0)));
        LaneNetwork network = new LaneNetwork(
                List.of(Coast.calling("A", "B"), Coast.calling("C", "B")),
                List.of(new CargoPath(1, 100, List.of(new Ride(1, 1, 2)))));
        Design design = new LaneEvaluator(LaneProblem.of(feederCase))
                .evaluate(network)
                .design()
                .asDesign();

        Design sailed = WeekSailing.of(feederCase)
                .sail(design, new Demand(Map.of("A+C>B", new Cargo(130, 0), "A>B", new Cargo(90, 0))), 7);

        assertThat(sailed.declined()).containsExactly(new DeclinedCargo("A>B", 20, 0));
    }
}
