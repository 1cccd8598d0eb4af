package org.feedernet.forecast.bookings;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import org.feedernet.files.cases.CaseReader;
import org.junit.jupiter.api.Test;

class LanePlacingTest {
    private static final Placing PLACING = new Placing(
            CaseReader.read(Path.of(System.getProperty("feedernet.root"), "examples/north-europe-lanes")),
            DayOfWeek.MONDAY);
    private static final LocalDate WEEK = LocalDate.of(2027, 1, 4);

    @Test
    void aBookingCountsInTheLaneThatListsItsPort() {
        assertThat(PLACING.place(leg("DEBRV", "SEGOT", 3)).slots())
                .singleElement()
                .satisfies(slot -> {
                    assertThat(slot.origin()).containsExactly("Hamburg", "Bremerhaven");
                    assertThat(slot.destination()).containsExactly("Gothenburg");
                    assertThat(slot.weekStart()).isEqualTo(WEEK);
                });
    }

    @Test
    void ofATransportPlanTheFeederLegsCountOnceInTheWeekThatTheyBegin() {
        Journey whole = new Journey(
                place("CNSHA"),
                place("NOOSL"),
                WEEK.minusDays(30),
                List.of(leg("CNSHA", "NLRTM", -30), leg("NLRTM", "SEGOT", 8), leg("SEGOT", "NOOSL", 15)));
        assertThat(PLACING.place(whole).slots()).singleElement().satisfies(slot -> {
            assertThat(slot.terminal()).isEqualTo("Rotterdam>Oslo");
            assertThat(slot.weekStart()).isEqualTo(WEEK.plusWeeks(1));
        });
    }

    @Test
    void aBookingWithoutALaneSaysWhy() {
        assertThat(PLACING.place(leg("DEHAM", "NLRTM", 0)).reason()).contains("no lane from Hamburg to Rotterdam");
        assertThat(PLACING.place(leg("CNSHA", "NOOSL", 0)).reason()).contains("CNSHA, is outside the case");
        assertThat(PLACING.place(new Journey(Journey.Place.HUB, place("NOOSL"), WEEK, List.of()))
                        .reason())
                .contains("has no hub");
    }

    private static Journey leg(String from, String to, int day) {
        return new Journey(place(from), place(to), WEEK.plusDays(day), List.of());
    }

    private static Journey.Place place(String code) {
        return new Journey.Place(code, null);
    }
}
