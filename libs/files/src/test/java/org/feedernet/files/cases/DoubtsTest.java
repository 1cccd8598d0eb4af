package org.feedernet.files.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.feedernet.files.table.Upload;
import org.feedernet.model.cases.Case;
import org.feedernet.sea.SeaRouter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoubtsTest {
    private final PlainCase plain = new PlainCase();

    @Test
    void noExampleAndNoTemplateRaisesADoubt() throws IOException {
        List<Upload> cases = new ArrayList<>(
                List.of(Upload.named("template", CaseTemplate.export("xlsx").bytes())));
        try (Stream<Path> files = Files.walk(SampleFiles.EXAMPLES)) {
            files.filter(file -> file.endsWith("ships.csv")).forEach(file -> cases.add(Upload.of(file.getParent())));
        }
        plain.read();
        for (Upload upload : cases) {
            plain.warnings.addAll(SeaRouter.warnings(CaseReader.read(upload, Map.of(), plain.warnings::add)));
        }
        assertThat(cases).hasSizeGreaterThan(4);
        assertThat(plain.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', quoteCharacter = '`', textBlock = """
            ships = 1.375>33 = ships.csv row 2, column sea_fuel_tons_per_hour = is it per day? Then write 1.375
            ships = 1.375>980 = column sea_fuel_tons_per_hour = in kilograms? Then write 0.98
            ships = sea_fuel_tons_per_hour>sea_fuel_tons_per_day = column sea_fuel_tons_per_day = per hour? Then write 33
            ships = ,0.1,>,2.4, = column port_fuel_tons_per_hour = per day? Then write 0.1
            ships = 1.375,0.1>0.1,1.375 = column port_fuel_tons_per_hour = swapped
            ships = 1.375>0 = column sea_fuel_tons_per_hour = costs no fuel
            ships = 18.5>34.3 = column speed_knots = kilometres an hour? Then write 18.52
            ships = 8000>243333 = column charter_in_usd_per_day = per month? Then write 8000
            ships = 8000>56000 = column charter_in_usd_per_day = per week? Then write 8000
            ships = 8000>8.000 = column charter_in_usd_per_day = Then write 8000
            ships = 5000>1825000 = column operating_usd_per_day = per year? Then write 5000
            ships = 1036>1.036 = column capacity_teu = Then write 1036
            ships = 1036>13468 = column capacity_teu = deadweight in tons? Then write 1036
            ships = 8000>0 = column charter_in_usd_per_day = hired for nothing
            settings = ,21>,21|season_days,52 = season_days = in weeks? Then write 364
            settings = ,21>,21|change_cost_usd,50.000 = change_cost_usd = Then write 50000
            settings = ,21>,21|carbon_usd_per_ton,80 = carbon_usd_per_ton = Piraeus and 2 more count as outside
            demand = 420>0.42 = demand.csv row 2 = Then write 420
            distances = 650>2100 = distances.csv row 2 = the way by sea is about
            ports = 38.44,27.15>33.9,35.52 = ports.csv row 4 = was it copied?
            ships = 8.7>28.5 = column draft_meters = feet? Then write 8.687
            ships = ,2,0>,90,0 = column set_up_hours = minutes? Then write 1.5
            ports = ,14>,46 = ports.csv row 2, column draft_meters = feet? Then write 14.02
            terminals = ,50>,1200 = terminals.csv row 3, column handling_teu_per_hour = per day? Then write 50
            settings = 600>0.6 = settings.csv row 3: sea_fuel_usd_per_ton = per kilogram or litre? Then write 600
            settings = ,21>,504 = max_voyage_days = hours? Then write 21
            demand = 420>1.420 = demand.csv row 2, column import_teu_per_week = thousands mark? Then write 1420
            demand = 420>21900 = demand.csv row 2, column import_teu_per_week = per year? Then write 420
            distances = 650>65 = distances.csv row 2, column nautical_miles = Then write 650
            distances = 650>6500 = distances.csv row 2 = Then write 650
            distances = 650>1204 = distances.csv row 2 = kilometres? Then write 650
            distances = 650>1204&205>380&610>1130 = the whole table = kilometres
            distances = 610>610|Beirut,Piraeus,1650 = distances.csv row 5 = the way back is 650
            ports = 33.9,35.52>35.52,33.9 = ports.csv row 3 = swapped? Then it is 33.9, 35.52
            ports = 27.15>-27.15 = ports.csv row 4 = longitude the wrong sign? Then it is 38.44, 27.15
            ports = 38.44,27.15>0,0 = ports.csv row 4 = stand for a blank
            ports = draft_meters>country&,14>,Norway = ports.csv row 2 = is not in Norway
            """)
    void oneSlipRaisesOneDoubtWithTheLikelyValue(String table, String change, String place, String cure) {
        plain.changing(table, change).read();
        assertThat(plain.warnings).singleElement().asString().contains(place, cure);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', quoteCharacter = '`', textBlock = """
            vessels = vessel,ship_type,tenure,until,usd_per_day|Anna,S,chartered,2027-06-30,365000 = per month? Then write 12000
            current-services = ship_type,calls,ships|S,Beirut,1036 = the ships of one service
            vessels = vessel,ship_type,tenure,imo|Anna,S,owned,9074729|Berta,S,owned,IMO 9074729 = Anna has this number too
            current-services = ship_type,calls,ships|S,Izmir,11 = 11 is too many for a loop
            current-services = ship_type,rotation|S,Piraeus/Izmir/Izmir = Izmir is called twice running
            monthly-throughput = terminal,month,import_teu,export_teu|Izmir,2024-09,900,1|Izmir,2024-10,1000,1|Izmir,2024-11,1100,1|Izmir,2024-12,1200,1|Izmir,2025-01,100,1|Izmir,2025-02*,200 p,1 = year to date
            passages = passage,fee_usd,wait_hours|Bosporus,9000,360 = minutes? Then write 6
            freight-rates = terminal,import_revenue_usd_per_teu,export_revenue_usd_per_teu|Izmir,1.200,450 = Then write 1200
            yearly-throughput = terminal,year,teu|Izmir,2021,41000|Izmir,2022,420000|Izmir,2023,43000|Izmir,2024,44000 = Then write 42000
            yearly-throughput = terminal,year,teu|Izmir,2021,41000|Izmir,2022,42000|Izmir,2023,43000|Izmir,2042,44000 = is the year mistyped?
            actuals = week,terminal,import_teu,export_teu|202501,Izmir,80,46|202502,Izmir,81,45|202503,Izmir,80,47|202504,Izmir,79,46 = per month? Then write 80.55
            actuals = week,terminal,import_teu,export_teu|202501,Izmir,340,200|202502,Izmir,3500,210|202503,Izmir,360,190|202504,Izmir,350,205 = Then write 350
            """)
    void aSlipInAFurtherTableRaisesOneDoubt(String table, String text, String cure) {
        plain.with(table, text).read();
        assertThat(plain.warnings).singleElement().asString().contains(cure);
    }

    @Test
    void aDoubtfulFigureIsStillReadAsItIsWritten() {
        assertThat(plain.changing("ships", "1.375>33").read().ships().get(0).seaFuelTonsPerHour())
                .isEqualTo(33);
    }

    @Test
    void aPortThatTheGazetteerLacksIsHeldAgainstTheOthers() {
        plain.changing("ports", "Izmir,38.44,27.15,>Izmir,38.44,27.15,|Quay 7,25.13,35.35,")
                .read();
        assertThat(plain.warnings).singleElement().asString().contains("Quay 7", "swapped? Then it is 35.35, 25.13");
    }

    @Test
    void withoutPositionsADistanceIsHeldAgainstTheOthers() {
        plain.with("ports", "port|P|B|I")
                .changing("terminals", ",Piraeus>,P&,Beirut>,B&,Izmir>,I")
                .with("distances", "from,to,nautical_miles|P,B,6500|P,I,205|I,B,610")
                .read();
        assertThat(plain.warnings)
                .singleElement()
                .asString()
                .contains("row 2", "by another port is only 815", "Then write 650");
    }

    @Test
    void aTableInKilometresIsToldFromThePortsNamesAlone() {
        plain.with("ports", "port|Piraeus|Beirut|Izmir")
                .changing("distances", "650>1204&205>380&610>1130")
                .read();
        assertThat(plain.warnings).singleElement().asString().contains("kilometres");
    }

    @Test
    void aPortThatSharesItsNameWithAFarOneRaisesNoDoubt() {
        plain.with("ports", "port|Piraeus|Sydney|Izmir")
                .changing("terminals", ",Beirut>,Sydney")
                .changing("distances", "Beirut>Sydney")
                .read();
        assertThat(plain.warnings).isEmpty();
    }

    @Test
    void aTerminalFarAboveTheOthersIsDoubted() {
        plain.changing("terminals", "Izmir,40>Izmir,40|Alsancak,Izmir,400")
                .changing("demand", "350,200>350,200|Alsancak,3100,250")
                .read();
        assertThat(plain.warnings).hasSize(2);
        assertThat(plain.warnings.get(0)).contains("terminals.csv row 5", "per day? Then write 16.67");
        assertThat(plain.warnings.get(1)).contains("demand.csv row 4, column import_teu_per_week", "Then write 310");
    }

    @Test
    void aLoopTooLongForItsShipsIsDoubted() {
        plain.changing("settings", ",21>,21|frequency_days,2")
                .with("current-services", "ship_type,calls,ships|S,Beirut,1")
                .read();
        assertThat(plain.warnings).singleElement().asString().contains("1 is too few");
    }

    @Test
    void aCharterPartysAboutIsNoPartOfTheFigure() {
        Case brokered = plain.changing("ships", "18.5,1.375>abt 18.5 kn,about 33 mt/day")
                .read();
        assertThat(brokered.ships()).isEqualTo(new PlainCase().read().ships());
    }

    @Test
    void pricesInAFarSmallerCurrencyRaiseNoDoubt() {
        plain.changing("settings", "600>90000&800>120000|currency,JPY")
                .changing("ships", "8000,5000,10000>1200000,750000,1500000")
                .read();
        assertThat(plain.warnings).isEmpty();
    }

    @Test
    void actualsThatComeLaterAreHeldAgainstTheDemand() {
        Case feederCase = plain.read();
        byte[] week = "week,terminal,import_teu,export_teu\n2025-W02,Beirut,4100,390".getBytes(StandardCharsets.UTF_8);
        WeeklyTableReader.read(Upload.named("week.csv", week), feederCase, plain.warnings::add);
        assertThat(plain.warnings)
                .singleElement()
                .asString()
                .contains("week.csv row 2, column import_teu", "Then write 410");
    }
}
