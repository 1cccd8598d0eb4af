package org.feedernet.model.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.SmallCase;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.DesignProblem;
import org.junit.jupiter.api.Test;

class SettingsTest {
    @Test
    void aMisspeltSettingIsRefusedWithASuggestion() {
        assertThatThrownBy(() -> SmallCase.of("frequncy_days", "7"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("did you mean \"frequency_days\"?");
    }

    @Test
    void allBadValuesAreRefusedTogetherWithTheValidOnes() {
        assertThatThrownBy(() -> SmallCase.of("demand_rule", "busiest", "frequency_days", "NaN"))
                .hasMessageContaining("peak-week, low-week")
                .hasMessageContaining("a number from 0.25 to 91");
    }

    @Test
    void namesAreRespeltAsTheTablesHaveThem() {
        assertThat(SmallCase.of()
                        .withSettings(Map.of("HUB", " b ", "Demand Factor Regions", "east+WEST"))
                        .settings())
                .containsEntry("hub", "B")
                .containsEntry("demand_factor_regions", "East+West");
    }

    @Test
    void weekCountsMustFillTheSeason() {
        assertThatThrownBy(() -> SmallCase.of("season_days", "364", "periods", "10+16"))
                .hasMessageContaining("add up to 26 weeks, but the season has 52");
    }

    @Test
    void calendarPeriodsFollowTheSeasonsLength() {
        assertThat(PeriodRule.Calendar.TRIMESTER.weeks(52)).containsExactly(17, 18, 17);
        assertThat(PeriodRule.Calendar.QUARTERLY.weeks(53)).containsExactly(13, 13, 13, 14);
        assertThat(PeriodRule.Calendar.QUARTERLY.weeks(4)).containsExactly(4);
    }

    @Test
    void demandGrowsOnlyInTheNamedRegions() {
        Demand demand = DesignProblem.of(SmallCase.of("demand_factor", "1.25", "demand_factor_regions", "East"))
                .demand();

        assertThat(List.of(demand.at("A"), demand.at("B"))).containsExactly(new Cargo(600, 100), new Cargo(250, 875));
    }
}
