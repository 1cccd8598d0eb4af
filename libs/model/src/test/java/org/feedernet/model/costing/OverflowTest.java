package org.feedernet.model.costing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.feedernet.model.SmallCase;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Overflow;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.settings.DemandRule;
import org.feedernet.model.settings.Settings;
import org.junit.jupiter.api.Test;

/** A Small holds 1,000 TEU, and every TEU takes 0.04 hours to handle, at its terminal and at the hub together. */
class OverflowTest {
    private static final Case PRICED = SmallCase.of("overflow_usd_per_teu", "400");

    private static Evaluation sail(Case feederCase, Rotation service, Demand... weeks) {
        Demand mean = new Demand(Map.of("A", mean(weeks, "A"), "B", mean(weeks, "B")));
        return new Evaluator(DesignProblem.of(feederCase, mean, 7).withSimulatedWeeks(List.of(weeks)))
                .evaluate(List.of(service));
    }

    private static Cargo mean(Demand[] weeks, String terminal) {
        return Stream.of(weeks)
                .map(week -> week.at(terminal))
                .reduce(Cargo.NONE, Cargo::plus)
                .times(1.0 / weeks.length);
    }

    private static Demand week(double importA, double exportA, double importB, double exportB) {
        return new Demand(Map.of("A", new Cargo(importA, exportA), "B", new Cargo(importB, exportB)));
    }

    @Test
    void cargoOverTheCapacityIsACostAndBreaksNoRule() {
        // Called first, B adds 700 TEU of exports to A's 600 of imports: 300 too many.
        Evaluation evaluation = SmallCase.evaluate(PRICED, SmallCase.calling("B", "A"));

        assertThat(evaluation.violations()).isEmpty();
        assertThat(evaluation.design().costs().overflowUsd()).isCloseTo(300 * 400, within(1e-6));
        assertThat(evaluation.design().carriedTeu()).isCloseTo(1300, within(1e-6));
        assertThat(evaluation.design().overflow())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("reason")
                .containsExactly(new Overflow("B", 0, 300, true));
    }

    @Test
    void aDesignCostsItsMeanOverTheWeeksAndNotTheCostOfTheMeanWeek() {
        Design design = sail(PRICED, SmallCase.calling("A", "B"), week(500, 0, 100, 0), week(900, 0, 300, 0))
                .design();

        assertThat(design.overflowTeu())
                .as("the mean week of 900 TEU would fit")
                .isCloseTo(100, within(1e-6));
    }

    @Test
    void aShipTakesNoMoreThanItsCycleHasHoursFor() {
        // 168 hours, less 10 laid up, 45 at sea and 6 for three calls, leave 107: 2,675 TEU.
        Case large = PRICED.toBuilder()
                .ships(List.of(new ShipType(
                        "Small", 5000, 10, 1, 0.1, 5000, 0, 0, 4000, 10_000, 10, 2, 0, null, null, null, null, 0)))
                .build();
        Demand heavy = week(1000, 1000, 1000, 1000);

        assertThat(sail(large, SmallCase.calling("A", "B").withShips(1), heavy)
                        .design()
                        .overflowTeu())
                .isCloseTo(4000 - 2675, within(1e-6));
        assertThat(sail(large, SmallCase.calling("A", "B"), heavy)
                        .design()
                        .services()
                        .get(0))
                .satisfies(service -> {
                    assertThat(service.ships())
                            .as("a second ship costs 63,000, and saves 530,000")
                            .isEqualTo(2);
                    assertThat(service.overflowTeuPerWeek()).isZero();
                });
    }

    @Test
    void theCargoThatIsCheapestToLeaveIsLeft() {
        Case dearAtB = PRICED.toBuilder()
                .terminals(PRICED.terminals().stream()
                        .map(terminal -> terminal.terminal().equals("B")
                                ? new Terminal("B", "B", 50, null, null, null, 0, null, 900.0, null)
                                : terminal)
                        .toList())
                .build();

        Design design =
                sail(dearAtB, SmallCase.calling("A", "B"), week(700, 0, 500, 0)).design();

        assertThat(design.overflow())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("reason")
                .containsExactly(new Overflow("A", 200, 0, true));
        assertThat(design.costs().overflowUsd()).isCloseTo(200 * 400, within(1e-6));
    }

    @Test
    void aTerminalWithoutACallIsAllOverflow() {
        Evaluation evaluation = SmallCase.evaluate(PRICED, SmallCase.calling("A"));

        assertThat(evaluation.violations()).isEmpty();
        assertThat(evaluation.design().overflow())
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("reason")
                .containsExactly(new Overflow("B", 200, 700, false));
        assertThat(evaluation.design().costs().overflowUsd()).isCloseTo(900 * 400, within(1e-6));
    }

    @Test
    void aLimitThatCargoCannotGiveWayToStaysHard() {
        Case brief = PRICED.withSettings(Map.of("max_voyage_days", "2"));

        assertThat(SmallCase.evaluate(brief, SmallCase.calling("A", "B")).violations())
                .extracting(Violation::rule)
                .containsExactly(Violation.Rule.VOYAGE_LIMIT);
    }

    @Test
    void anOverflowPriceBringsItsOwnDefaults() {
        assertThat(PRICED.get(Settings.DEMAND_RULE)).isEqualTo(DemandRule.EXPECTED_COST);
        assertThat(PRICED.get(Settings.CHANGE_NOTICE_WEEKS)).isEqualTo(4);
        assertThat(SmallCase.of().get(Settings.DEMAND_RULE)).isEqualTo(DemandRule.PEAK_WEEK);
        assertThatThrownBy(() -> SmallCase.of("demand_rule", "expected-cost"))
                .hasMessageContaining("needs overflow_usd_per_teu");
    }
}
