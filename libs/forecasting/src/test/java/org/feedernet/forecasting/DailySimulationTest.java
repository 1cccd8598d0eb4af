package org.feedernet.forecasting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DailySimulationTest {
    @Test
    void expectedDaysAddUpToTheirMonth() {
        DailySimulation days = new DailySimulation(month -> 2900, 0, 1);
        assertThat(LocalDate.of(2012, 2, 1)
                        .datesUntil(LocalDate.of(2012, 3, 1))
                        .mapToDouble(days::dayTeu)
                        .sum())
                .isCloseTo(2900, within(1e-9));
    }

    @Test
    void simulatedWeeksAddUpToTheirMonths() {
        // February to April 2016 and the first of May are 13 whole weeks.
        DailySimulation days = new DailySimulation(
                month -> month.getMonthValue() == 5 ? 0 : 1000 * month.getMonthValue(), DailySimulation.THESIS_RUNS, 1);
        assertThat(IntStream.range(0, 13)
                        .mapToDouble(
                                week -> days.weekTeu(LocalDate.of(2016, 2, 1).plusWeeks(week)))
                        .sum())
                .isCloseTo(9000, withinPercentage(1));
    }

    @Test
    void lastFridayIsBusierThanAMiddleSunday() {
        DailySimulation days = new DailySimulation(month -> 1000, 0, 1);
        assertThat(days.dayTeu(LocalDate.of(2012, 1, 27)) / days.dayTeu(LocalDate.of(2012, 1, 15)))
                .isCloseTo(1.10 * 1.18 / (0.92 * 0.94), within(1e-9));
    }
}
