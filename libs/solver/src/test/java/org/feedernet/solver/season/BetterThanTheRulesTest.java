package org.feedernet.solver.season;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.solver.season.SmallLine.levels;
import static org.feedernet.solver.season.SmallLine.plan;
import static org.feedernet.solver.season.SmallLine.random;
import static org.feedernet.solver.season.SmallLine.ship;
import static org.feedernet.solver.season.SmallLine.withShips;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.FleetRule;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BetterThanTheRulesTest {
    @ParameterizedTest
    @CsvSource({"1, peak-week", "2, peak-week", "3, average", "4, terminal-peak", "5, low-week", "6, service-level"})
    void bestPeriodsEqualBruteForce(long seed, String rule) {
        DemandOutlook outlook = random(seed);
        double least = Double.POSITIVE_INFINITY;
        for (int first = 2; first <= 4; first++) {
            for (int second = 2; first + second <= 6; second++) {
                String periods = first + "+" + second + "+" + (8 - first - second);
                least = Math.min(
                        least,
                        plan(SmallLine.of("periods", periods, "demand_rule", rule), outlook)
                                .totalCostUsd());
            }
        }

        Plan best = plan(SmallLine.of("periods", "best-3", "demand_rule", rule), outlook);

        assertThat(best.totalCostUsd()).isCloseTo(least, within(0.01));
        assertThat(best.periods()).hasSize(3).allMatch(period -> period.weeks() >= 2);
        assertThat(best.notes()).isEmpty();
    }

    @Test
    void bestPeriodsAmongTooManyToSolveSaySoAndBeatTheCalendar() {
        DemandOutlook rising = levels(IntStream.range(0, 52)
                .mapToDouble(week -> 150 + 0.25 * week * week)
                .toArray());
        Case year = SmallLine.of("season_days", "364", "periods", "quarterly", "demand_rule", "average");

        Plan best = plan(year.withSettings(Map.of("periods", "best-4")), rising);

        assertThat(best.totalCostUsd()).isLessThan(plan(year, rising).totalCostUsd());
        assertThat(best.notes()).singleElement().asString().contains("most promising");
    }

    @ParameterizedTest
    @CsvSource({"1, 3000,", "2, 2000,", "3, 4200,", "4, 500,", "5, 6000,", "6, 3000, 1", "7, 6000, 1"})
    void bestFleetEqualsBruteForceWithinTheCap(long seed, double owningUsd, @Nullable Integer limit) {
        DemandOutlook outlook = random(seed);
        Case line = SmallLine.of("periods", "2+2+2+2");
        BiFunction<Integer, Integer, Case> owning = (small, large) -> withShips(
                line, ship("Small", 1000, owningUsd, small, limit), ship("Large", 2000, owningUsd, large, limit));
        Plan chartered = plan(line, outlook);
        int[] cap = IntStream.range(0, 2)
                .map(type -> chartered.periods().stream()
                        .mapToInt(period -> period.design().fleet().get(type).deployed())
                        .max()
                        .orElseThrow())
                .toArray();
        double least = Double.POSITIVE_INFINITY;
        for (int small = 0; small <= cap[0]; small++) {
            for (int large = 0; large <= cap[1]; large++) {
                least = Math.min(least, costOrInfinity(owning.apply(small, large), outlook));
            }
        }

        Plan best = plan(owning.apply(9, 9).withSettings(Map.of("fleet_rule", "best")), outlook);

        assertThat(best.totalCostUsd()).isCloseTo(least, within(0.01));
        assertThat(best.seasons().get(0).ownedShips().get("Small")).isLessThanOrEqualTo(cap[0]);
        assertThat(best.seasons().get(0).ownedShips().get("Large")).isLessThanOrEqualTo(cap[1]);
        for (FleetRule rule : OwnedFleet.RULES_OF_THUMB) {
            Case ruled = owning.apply(0, 0).withSettings(Map.of("fleet_rule", Settings.label(rule)));
            assertThat(best.totalCostUsd()).isLessThanOrEqualTo(costOrInfinity(ruled, outlook) + 0.01);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void fullServiceLevelLeavesNothingBehindAndALowerOneCostsNoMore(long seed) {
        Plan full = plan(SmallLine.of("demand_rule", "service-level", "service_level", "1"), random(seed));
        Plan most = plan(SmallLine.of("demand_rule", "service-level", "service_level", "0.75"), random(seed));

        assertThat(full.seasons().get(0).expected().leftBehindTeu()).isZero();
        assertThat(full.seasons().get(0).expected().overrunWeeks()).isZero();
        assertThat(most.periods())
                .extracting(Period::performance)
                .allMatch(sailed -> sailed.risk().serviceLevel() >= 0.75);
        assertThat(most.totalCostUsd()).isLessThanOrEqualTo(full.totalCostUsd() + 0.01);
    }

    private static double costOrInfinity(Case feederCase, DemandOutlook outlook) {
        try {
            return plan(feederCase, outlook).totalCostUsd();
        } catch (InfeasibleException tooFewShips) {
            return Double.POSITIVE_INFINITY;
        }
    }
}
