package org.feedernet.model.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.Map;
import org.feedernet.model.cases.Case;
import org.junit.jupiter.api.Test;

class HorizonTest {
    private static final LocalDate START = LocalDate.of(2012, 1, 2);

    @Test
    void thePlanExtendsOnceTheLastPeriodBegins() {
        assertThat(on("2012-09-30", "quarterly", 0)).isEqualTo(new Horizon(START, 52));
        assertThat(on("2012-10-01", "quarterly", 0)).isEqualTo(new Horizon(START, 104));
    }

    @Test
    void theNextSeasonTakesOverOnItsFirstDay() {
        assertThat(on("2012-12-31", "quarterly", 0)).isEqualTo(new Horizon(LocalDate.of(2012, 12, 31), 52));
    }

    @Test
    void aDateBeforeTheFirstSeasonPlansThatSeason() {
        assertThat(on("2009-05-05", "annual", 0)).isEqualTo(new Horizon(START, 52));
    }

    @Test
    void aSeasonOfOnePeriodExtendsAfterItsFirstDay() {
        assertThat(on("2012-01-02", "annual", 0).weeks()).isEqualTo(52);
        assertThat(on("2012-01-03", "annual", 0).weeks()).isEqualTo(104);
    }

    @Test
    void aNoticeLongerThanTheLastPeriodExtendsThePlanEarlier() {
        assertThat(on("2012-11-30", "weekly", 30).weeks()).isEqualTo(52);
        assertThat(on("2012-12-01", "weekly", 30).weeks()).isEqualTo(104);
    }

    @Test
    void chosenBoundariesComeFromThePlanInForce() {
        LocalDate date = LocalDate.of(2012, 8, 6);

        assertThat(Horizon.on(date, with("best-3", 0), null).weeks()).isEqualTo(52);
        assertThat(Horizon.on(date, with("best-3", 0), date).weeks()).isEqualTo(104);
        assertThat(Horizon.on(date.plusWeeks(52), with("best-3", 0), date).weeks())
                .isEqualTo(52);
    }

    private static Horizon on(String date, String periods, int noticeDays) {
        return Horizon.on(LocalDate.parse(date), with(periods, noticeDays), null);
    }

    private static Case with(String periods, int noticeDays) {
        return Case.builder()
                .settings(Map.of(
                        "season_start", START.toString(), "periods", periods, "charter_notice_days", "" + noticeDays))
                .build();
    }
}
