package org.feedernet.network.versions;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feedernet.files.json.Json;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.junit.jupiter.api.Test;

class PeriodDiffsTest {
    private static final LocalDate START = LocalDate.of(2030, 1, 7);

    @Test
    void aPeriodIsSetAgainstTheSameWeeksOfALongerOne() {
        Plan before = plan(period(0, 100, 100, 400, 400));
        Plan after = plan(period(0, 100, 100), period(2, 350, 400), period(4, 90));

        assertThat(PeriodDiffs.between(after, before))
                .extracting(VersionDiff.PeriodDiff::costChangeUsd)
                .containsExactly(0.0, -50.0, null);
    }

    private static Plan plan(Period... periods) {
        return new Plan(0, List.of(periods), List.of());
    }

    private static Period period(int firstWeek, double... weekUsd) {
        LocalDate start = START.plusWeeks(firstWeek);
        List<Map<String, Object>> weeks = IntStream.range(0, weekUsd.length)
                .mapToObj(week -> Map.<String, Object>of("start", start.plusWeeks(week), "costUsd", weekUsd[week]))
                .toList();
        return Json.read(
                Json.write(Map.of(
                        "start",
                        start,
                        "weeks",
                        weekUsd.length,
                        "weekCosts",
                        weeks,
                        "design",
                        Map.of("totalCostUsd", Arrays.stream(weekUsd).sum(), "services", List.of()))),
                Period.class);
    }
}
