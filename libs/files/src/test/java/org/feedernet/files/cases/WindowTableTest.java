package org.feedernet.files.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.feedernet.files.table.Upload;
import org.feedernet.model.cases.BerthWindow;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.CharterRate;
import org.feedernet.model.cases.OffHire;
import org.feedernet.model.cases.Port;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowTableTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @BeforeEach
    void template() {
        CaseWriter.write(CaseTemplate.grids(), folder);
    }

    private Case read(String table, String rows) throws IOException {
        Files.writeString(folder.resolve(table + ".csv"), rows.replace('|', '\n'));
        return CaseReader.read(Upload.of(folder), Map.of(), warnings::add);
    }

    @Test
    void daysAndTimesAreReadAsPeopleWriteThem() throws IOException {
        Case read = read(
                "berth-windows",
                "terminal,day,from,to|izmir,Sat-Mon,6,6:30 pm|Beirut,thursday,2200,04:00:00|Limassol,Tu+Fr,00:00,00:00");

        assertThat(read.berthWindows())
                .containsExactly(
                        new BerthWindow("Izmir", "Sat", "06:00", "18:30"),
                        new BerthWindow("Izmir", "Sun", "06:00", "18:30"),
                        new BerthWindow("Izmir", "Mon", "06:00", "18:30"),
                        new BerthWindow("Beirut", "Thu", "22:00", "04:00"),
                        new BerthWindow("Limassol", "Tue", "00:00", "24:00"),
                        new BerthWindow("Limassol", "Fri", "00:00", "24:00"));
        assertThat(warnings).anyMatch(warning -> warning.contains("Izmir, Limassol, Beirut are taken to be in UTC"));
        assertThat(CaseReader.read(CaseWriter.export(read, "xlsx").bytes(), null))
                .isEqualTo(read);
    }

    @Test
    void aBadDayOrTimeIsRefusedByItsCell() {
        assertThatThrownBy(() -> read("berth-windows", "terminal,day,from,to|Izmir,Tix,06:00,18:00|Izmir,Tue,25:00,6"))
                .hasMessageContaining("row 2, column day: \"Tix\" is no weekday")
                .hasMessageContaining("row 3, column from: \"25:00\" is no time of day");
    }

    @Test
    void aTimeZoneIsANameOrAnOffset() throws IOException {
        String ports = "port,time_zone|Piraeus,europe/athens|Thessaloniki,UTC+2|Izmir,+03:00|Limassol,|Beirut,";

        assertThat(read("ports", ports).ports())
                .extracting(Port::timeZone)
                .containsExactly("Europe/Athens", "UTC+02:00", "+03:00", null, null);
        assertThatThrownBy(() -> read("ports", ports + "Levant")).hasMessageContaining("\"Levant\" is no time zone");
    }

    @Test
    void offHireNamesAVesselAndRatesAShipType() throws IOException {
        read("vessels", "vessel,ship_type,tenure|Anna,Feeder 800,owned");
        read("charter-rates", "ship_type,from,min_days,usd_per_day|Feeder 800,,365,7000");
        Case read = read("off-hire", "vessel,from,until|anna,2027-03-01,2027-03-20");

        assertThat(read.offHire())
                .containsExactly(new OffHire("Anna", LocalDate.of(2027, 3, 1), LocalDate.of(2027, 3, 20), null));
        assertThat(read.charterRates()).containsExactly(new CharterRate("Feeder 800", null, 365, 7000));
        assertThatThrownBy(() ->
                        read("off-hire", "vessel,from,until|Ana,2027-03-01,2027-03-20|Anna,2027-05-01,2027-04-01"))
                .hasMessageContaining("did you mean \"Anna\"")
                .hasMessageContaining("give one after 2027-05-01");
    }
}
