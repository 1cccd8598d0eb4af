package org.feedernet.forecasting.weekly;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import org.feedernet.forecasting.series.Frequency;
import org.feedernet.forecasting.series.TimeSeries;
import org.junit.jupiter.api.Test;

class PastFitsTest {
    @Test
    void fitIsRememberedWhenAnOlderOriginLeavesTheBackTest() {
        LocalDate start = LocalDate.of(2024, 1, 1);
        Weeks weeks = new Weeks(start, 60);
        TimeSeries series = TimeSeries.of(
                "A",
                Frequency.WEEKLY,
                start,
                new SplittableRandom(1).doubles(60, 400, 600).toArray());
        List<Row> rows = List.of(new Row(WeeklyHistory.of(series), 0, weeks));
        PastFits fits = new PastFits();

        List<State> first = fits.at(rows, weeks, new int[] {13, 26, 39}).get(2);

        assertThat(fits.at(rows, weeks, new int[] {26, 39, 52}).get(1)).isSameAs(first);
    }
}
