package org.feedernet.forecasting.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.feedernet.model.cases.Port;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HolidayTest {
    @ParameterizedTest
    @CsvSource({
        "EASTER, 2019-04-21",
        "EASTER, 2024-03-31",
        "EASTER, 2038-04-25",
        "EASTER, 2049-04-18",
        "ORTHODOX_EASTER, 2024-05-05",
        "ORTHODOX_EASTER, 2026-04-12",
        "CHINESE_NEW_YEAR, 2015-02-19",
        "CHINESE_NEW_YEAR, 2023-01-22",
        "CHINESE_NEW_YEAR, 2026-02-17",
        "CHINESE_NEW_YEAR, 2034-02-19",
        "RAMADAN, 2024-03-11",
        "EID_AL_ADHA, 2024-06-16"
    })
    void feastFallsOnItsPublishedDate(Holiday holiday, LocalDate date) {
        assertThat(holiday.dates(date.getYear())).containsExactly(date);
    }

    @Test
    void ramadanMayComeTwiceInAYearAndIsUnknownBeyondItsCalendar() {
        assertThat(Holiday.RAMADAN.dates(2030)).hasSize(2);
        assertThat(Holiday.RAMADAN.dates(2500)).isEmpty();
    }

    @Test
    void week53IsPlacedByItsDays() {
        assertThat(Holiday.TURN_OF_YEAR.shares(LocalDate.of(2026, 12, 28))).containsExactly(0, 1 / 7.0, 6 / 7.0, 0);
    }

    @Test
    void countryComesFromTheCodeOrTheNameAndChoosesTheHolidays() {
        assertThat(Holiday.keptIn(country("PLGDY", null))).containsExactly(Holiday.TURN_OF_YEAR, Holiday.EASTER);
        assertThat(Holiday.keptIn(country(null, "Türkiye")))
                .containsExactly(Holiday.TURN_OF_YEAR, Holiday.RAMADAN, Holiday.EID_AL_ADHA);
        assertThat(Holiday.keptIn(country(null, "China")))
                .containsExactly(Holiday.TURN_OF_YEAR, Holiday.CHINESE_NEW_YEAR);
        assertThat(Holiday.keptIn(country(null, "Atlantis"))).containsExactly(Holiday.values());
    }

    private static String country(String unlocode, String name) {
        return Countries.codeOf(new Port("Port", unlocode, name, null, null, null, null, null));
    }
}
