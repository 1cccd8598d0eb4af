package org.feedernet.files.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.design.Activity;
import org.feedernet.model.design.Service;
import org.feedernet.model.schedule.DatedVoyage;
import org.feedernet.model.schedule.PortClocks;
import org.feedernet.model.schedule.Timetable;
import org.feedernet.model.schedule.Voyages;
import org.junit.jupiter.api.Test;

class CalendarFeedTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 22);

    private static List<DatedVoyage> voyages(String name) {
        Service service = Service.builder("Small", "Hub")
                .name(name)
                .ships(1)
                .calls(List.of("Oslo"))
                .frequencyDays(7)
                .voyageHours(60)
                .timetable(List.of(
                        new Activity(Activity.Kind.LOADING, "Hub", 0, 8, Cargo.NONE),
                        new Activity(Activity.Kind.CALL, "Oslo", 22.5, 40, Cargo.NONE),
                        new Activity(Activity.Kind.DISCHARGING, "Hub", 60, 60, Cargo.NONE)))
                .build();
        return Voyages.of(List.of(service), MONDAY, MONDAY.plusWeeks(2));
    }

    @Test
    void eachCallIsAnEventAndANameStaysText() {
        String name = "Å".repeat(60) + ";a,b\\\r\nEND:VEVENT";

        String feed = CalendarFeed.of("Line", voyages(name), 3, Instant.EPOCH);

        assertThat(feed.split("\r\n")).allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75);
        List<String> lines = List.of(feed.replace("\r\n ", "").split("\r\n"));
        assertThat(lines).filteredOn("END:VEVENT"::equals).hasSize(6);
        assertThat(lines).filteredOn(line -> line.startsWith("UID:")).hasSize(6).doesNotHaveDuplicates();
        assertThat(lines)
                .containsSequence(
                        "DTSTART:20270322T223000Z",
                        "DTEND:20270323T160000Z",
                        "SUMMARY:Oslo: " + "Å".repeat(60) + "\\;a\\,b\\\\\\nEND:VEVENT 270322A");
    }

    @Test
    void localTimesFollowTheChangeOfClocks() {
        Case line = Case.builder()
                .ports(List.of(Port.builder("Oslo").timeZone("Europe/Oslo").build()))
                .terminals(List.of(new Terminal("Oslo", "Oslo", 40, null, null, null, 0)))
                .build();

        assertThat(Timetable.of(voyages("North"), new PortClocks(line)).voyages())
                .extracting(voyage -> voyage.calls().get(1).arrival())
                .extracting(time -> time.weekday() + " " + time.date() + " " + time.time())
                .containsExactly("Mon 2027-03-22 23:30", "Tue 2027-03-30 00:30");
    }
}
