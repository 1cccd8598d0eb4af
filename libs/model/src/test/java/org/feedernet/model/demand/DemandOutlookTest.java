package org.feedernet.model.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.feedernet.model.demand.Uncertainty.TerminalSpread;
import org.feedernet.model.demand.WeeklyDemand.TerminalWeeks;
import org.junit.jupiter.api.Test;

class DemandOutlookTest {
    private static final LocalDate WEEK = LocalDate.of(2025, 1, 6);
    private static final WeeklyDemand EXPECTED =
            new WeeklyDemand(WEEK, List.of(new TerminalWeeks("Oslo", List.of(100.0), List.of(200.0))));

    @Test
    void pathsHaveEachDirectionsMeasuredNoise() {
        TerminalSpread oslo =
                new TerminalSpread("Oslo", 0.5, 1, List.of(0.001), List.of(0.001), new WeeklyNoise(0.1, 1, 0, 0));
        List<WeeklyDemand> paths =
                new DemandOutlook(EXPECTED, new Uncertainty(1, 0.9, 0, List.of(oslo), List.of())).samplePaths(10_000);
        double[] imports = paths.stream()
                .mapToDouble(path -> path.week(0).at("Oslo").importTeu())
                .sorted()
                .toArray();
        double[] exports = paths.stream()
                .mapToDouble(path -> path.week(0).at("Oslo").exportTeu())
                .sorted()
                .toArray();
        assertThat(imports[9000]).isCloseTo(113, within(1.0));
        // At a deviation of 1, a week is empty where the normal draw is below -1.
        assertThat(Arrays.stream(exports).filter(teu -> teu == 0).count()).isBetween(1480L, 1690L);
        assertThat(Arrays.stream(exports).average().orElseThrow()).isCloseTo(200, within(6.0));
    }

    @Test
    void warningsOutliveOverridesAndBookings() {
        List<WeeklyVolume> rows = List.of(new WeeklyVolume(WEEK, "Oslo", 1, 2));
        assertThat(DemandOutlook.certain(EXPECTED)
                        .withWarnings(List.of("Oslo is closed."))
                        .withFloor(rows)
                        .withKnown(rows)
                        .warnings())
                .containsExactly("Oslo is closed.");
    }
}
