package org.feedernet.files.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionsTest {
    private final PlainCase plain = new PlainCase();

    @ParameterizedTest
    @CsvSource(delimiter = '=', quoteCharacter = '`', textBlock = """
            3756N,02337E, = 37.933 = 23.617
            40°38'N,22°56'E, = 40.633 = 22.933
            33.90 S,18.43°, = -33.9 = 18.43
            N 53° 32.4′,W 003° 00′ 36″, = 53.54 = -3.01
            34-35S,58 22 W, = -34.583 = -58.367
            375630N,0233715E, = 37.942 = 23.621
            -0°30',"9,5 E", = -0.5 = 9.5
            ,,3756N 02337E = 37.933 = 23.617
            ,,"-33.9, 18.43" = -33.9 = 18.43
            """)
    void degreesAndMinutesAreRead(String cells, double latitude, double longitude) {
        Port port = portAt(cells);
        assertThat(port.latitude()).isCloseTo(latitude, within(0.0006));
        assertThat(port.longitude()).isCloseTo(longitude, within(0.0006));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', quoteCharacter = '`', textBlock = """
            3776N,02337E, = write it as 37.933, 37°56'N or 3756N
            02337E,3756N, = swapped
            3756,2337, = add its N, S, E or W
            -33.9 N,18 E, = is not a latitude
            """)
    void whatIsNoPositionIsRefused(String cells, String message) {
        assertThatThrownBy(() -> portAt(cells)).hasMessageContaining(message);
    }

    @Test
    void aPortNeedsOnlyItsNameOrCode() {
        List<Port> ports =
                placed("port,unlocode|Piraeus,|Göteborg,|Depot,DE BRV|PLGDY,", "Piraeus", "Göteborg", "Depot", "PLGDY");
        assertThat(ports).extracting(Port::unlocode).containsExactly("GRPIR", "SEGOT", "DEBRV", "PLGDY");
        assertThat(Position.of(ports.get(2)).orElseThrow().milesTo(new Position(53.55, 8.58)))
                .isLessThan(5);
        assertThat(plain.warnings).isEmpty();
        assertThat(placed("unlocode|DEHAM|NOOSL", "DEHAM", "NOOSL"))
                .extracting(Port::country)
                .containsExactly("Germany", "Norway");
    }

    @Test
    void theOtherPortsOrTheCountryTellNamesakesApart() {
        assertThat(placed("port|Algeciras|Cartagena", "Algeciras", "Cartagena")
                        .get(1)
                        .country())
                .isEqualTo("Spain");
        assertThat(plain.warnings).singleElement().asString().contains("Cartagena is taken as", "Colombia");
        assertThat(placed("port,country|Algeciras,|Cartagena,Colombia", "Algeciras", "Cartagena")
                        .get(1)
                        .unlocode())
                .isEqualTo("COCTG");
    }

    @Test
    void aPortIsPreferredToAVillageOfItsName() {
        assertThat(placed("port|Lome|Luanda", "Lome", "Luanda").get(1).unlocode())
                .isEqualTo("AOLAD");
    }

    @Test
    void aPortThatIsNotListedIsRefusedAsBefore() {
        assertThatThrownBy(() -> placed("port|Piraeus|Quay 7", "Piraeus", "Quay 7"))
                .hasMessageContaining("no distance from Quay 7 to Piraeus");
    }

    @Test
    void aPortWithAllItsDistancesIsLeftAsItIs() {
        assertThat(plain.with("ports", "port|Piraeus|Beirut|Izmir").read().ports())
                .allMatch(port -> port.latitude() == null);
    }

    private Port portAt(String cells) {
        return plain.with("ports", "port,latitude,longitude,coordinates|Quay," + cells + "|Piraeus|Beirut|Izmir")
                .read()
                .ports()
                .get(0);
    }

    private List<Port> placed(String ports, String... names) {
        return plain.with("ports", ports)
                .with(
                        "terminals",
                        Stream.of(names)
                                .map(name -> name + "," + name + ",50")
                                .collect(Collectors.joining("|", "terminal,port,handling_teu_per_hour|", "")))
                .with("settings", "setting,value|sea_fuel_usd_per_ton,600|port_fuel_usd_per_ton,800|hub," + names[0])
                .with("demand", "terminal,import_teu_per_week,export_teu_per_week|" + names[1] + ",100,100")
                .with("distances", "from,to,nautical_miles")
                .read()
                .ports();
    }
}
