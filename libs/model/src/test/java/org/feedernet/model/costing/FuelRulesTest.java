package org.feedernet.model.costing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.feedernet.model.SmallCase;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.design.Cii;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Leg;
import org.feedernet.model.design.Rotation;
import org.junit.jupiter.api.Test;

/** One voyage of a Feeder 1200, which burns 1.51 t an hour at 17.4 knots. The figures are worked by hand from the rules. */
class FuelRulesTest {
    private static final ShipType FEEDER = ShipType.builder("Feeder 1200")
            .capacityTeu(1200)
            .speedKnots(17.4)
            .seaFuelTonsPerHour(1.51)
            .build();
    private static final Port PIRAEUS = port("Piraeus", "GRPIR");
    private static final Port LIMASSOL = port("Limassol", "CYLMS");
    private static final Port CANDARLI = port("Candarli", "TRCAN");
    private static final Port FELIXSTOWE = port("Felixstowe", "GBFXT");

    /** On a round trip of twice this, it burns one tonne. */
    private static final double HALF_A_TON_MILES = 17.4 / 1.51 / 2;

    @Test
    void gasOilReplacesFuelOilAtEqualEnergyInASulphurArea() {
        Design design = sail(FEEDER, CANDARLI, PIRAEUS, 198, "eca_fuel_usd_per_ton", "890");

        assertThat(design.costs().seaFuelUsd() / 647.5).isCloseTo(34.3655, within(5e-5));
        assertThat(design.co2Tons() / 3.206).isCloseTo(32.5949, within(5e-5));
        assertThat(design.costs().sulphurUsd()).isCloseTo(6757.81, within(0.005));
        assertThat(design.services().get(0).legs())
                .extracting(Leg::ecaNauticalMiles)
                .containsExactly(198.0, 198.0);
    }

    @Test
    void aShipWithAScrubberKeepsToItsOwnFuel() {
        Costs costs = sail(
                        FEEDER.toBuilder().scrubber(true).build(),
                        CANDARLI,
                        PIRAEUS,
                        198,
                        "eca_fuel_usd_per_ton",
                        "890",
                        "scrubber_fuel_usd_per_ton",
                        "500")
                .costs();

        assertThat(costs.sulphurUsd()).isZero();
        assertThat(costs.seaFuelUsd()).isCloseTo(34.3655 * 500, within(0.05));
    }

    @Test
    void methaneAndNitrousOxideCountFrom2026() {
        assertThat(oneTon("carbon_usd_per_ton", "1", "season_start", "2026-01-05")
                        .carbonUsd())
                .isCloseTo(3.1631, within(5e-5));
        assertThat(oneTon("carbon_usd_per_ton", "1", "fuel_rules_year", "2026", "sea_fuel_co2_per_ton", "3.206")
                        .carbonUsd())
                .isCloseTo(3.2551, within(5e-5));
        assertThat(oneTon("carbon_usd_per_ton", "1", "season_start", "2025-01-06")
                        .carbonUsd())
                .isCloseTo(3.114, within(1e-9));
    }

    @Test
    void aVoyageRunsOnThroughAListedTransshipmentPort() {
        assertThat(pricedCo2Through(port("East Port Said", "EGPSE"), PIRAEUS)).isCloseTo(223.76, within(0.005));
        assertThat(pricedCo2Through(port("Damietta", "EGDAM"), PIRAEUS)).isCloseTo(111.88, within(0.005));
        assertThat(pricedCo2Through(port("Tanger Med", "MAPTM"), CANDARLI))
                .as("half of both legs, on the way out of the EU")
                .isCloseTo(111.88, within(0.005));
    }

    @Test
    void aShipUnder5000GrossTonsOwesNothing() {
        ShipType small =
                FEEDER.toBuilder().grossTonnage(4999.0).deadweightTons(6000.0).build();
        Design design = sail(small, LIMASSOL, PIRAEUS, 500, "carbon_usd_per_ton", "90", "fueleu_usd_per_ton", "200");

        assertThat(design.costs().carbonUsd() + design.costs().fuelEuUsd()).isZero();
        assertThat(design.services().get(0).cii()).isNull();
        assertThat(sail(
                                small.toBuilder().grossTonnage(5000.0).build(),
                                LIMASSOL,
                                PIRAEUS,
                                500,
                                "carbon_usd_per_ton",
                                "90")
                        .costs()
                        .carbonUsd())
                .isPositive();
    }

    @Test
    void fuelEuChargesEachFuelForItsIntensityOverTheTarget() {
        assertThat(oneTon("fueleu", "on", "currency", "EUR").fuelEuUsd()).isCloseTo(62.21, within(0.005));
        assertThat(oneTon("fueleu", "on", "currency", "EUR", "sea_fuel_co2_per_ton", "3.206")
                        .fuelEuUsd())
                .isCloseTo(39.40, within(0.005));
        assertThat(oneTon("fueleu", "on", "euro_exchange_rate", "2").fuelEuUsd())
                .isCloseTo(124.42, within(0.01));
        assertThatThrownBy(() -> oneTon("fueleu", "on")).hasMessageContaining("euro_exchange_rate");
    }

    @Test
    void aPriceForTheDeficitReplacesThePenalty() {
        assertThat(oneTon("fueleu_usd_per_ton", "1").fuelEuUsd() / 0.0405 + 89.3368)
                .isCloseTo(91.7442, within(5e-5));
        assertThat(oneTon("fueleu_usd_per_ton", "1", "sea_fuel_co2_per_ton", "3.206")
                                        .fuelEuUsd()
                                / 0.0427
                        + 89.3368)
                .isCloseTo(90.7675, within(1e-4));
        assertThat(oneTon("fueleu_usd_per_ton", "1", "fuel_rules_year", "2030").fuelEuUsd())
                .isCloseTo((91.7442 - 0.94 * 91.16) * 0.0405, within(1e-5));
    }

    @Test
    void theUkPricesItsOwnVoyagesAndStaysOnly() {
        // 40 t at sea, and 1.5 t in each port.
        ShipType ship = FEEDER.toBuilder().portFuelTonsPerHour(0.15).build();
        String[] settings = {"uk_carbon_usd_per_ton", "1", "sea_fuel_co2_per_ton", "3.206", "port_stay_hours", "10"};
        double miles = 40 * HALF_A_TON_MILES;

        assertThat(sail(ship, FELIXSTOWE, port("Teesport", "GBTEE"), miles, settings)
                        .costs()
                        .ukCarbonUsd())
                .isCloseTo(139.969, within(5e-4));
        assertThat(sail(ship, FELIXSTOWE, port("Belfast", "GBBEL"), miles, settings)
                        .costs()
                        .ukCarbonUsd())
                .isCloseTo(23 * 3.2551, within(5e-4));
        assertThat(sail(ship, FELIXSTOWE, port("Rotterdam", "NLRTM"), miles, settings)
                        .costs()
                        .ukCarbonUsd())
                .isCloseTo(1.5 * 3.2551, within(5e-4));
    }

    @Test
    void theSameShipFallsFromCToDAsTheRequirementTightens() {
        Cii cii = sail(FEEDER.toBuilder().deadweightTons(17_000.0).build(), CANDARLI, PIRAEUS, 198)
                .services()
                .get(0)
                .cii();

        assertThat(cii.attained()).isCloseTo(15.8963, within(5e-5));
        assertThat(cii.years())
                .extracting(Cii.Rating::year, Cii.Rating::rating)
                .startsWith(tuple(2026, "C"), tuple(2027, "D"))
                .endsWith(tuple(2030, "E"));
    }

    @Test
    void aCountryIsKnownByItsCommonNamesAndCodes() {
        Port holland = Port.builder("Rotterdam").country("Holland").build();
        Port germany = Port.builder("Hamburg").country("DEU").build();

        assertThat(sail(FEEDER, holland, germany, HALF_A_TON_MILES, "carbon_usd_per_ton", "1")
                        .costs()
                        .carbonUsd())
                .isCloseTo(3.114, within(1e-9));
    }

    /** From Limassol 221 miles to that port and 607 on. The way home has no miles. */
    private static double pricedCo2Through(Port between, Port last) {
        List<Distance> distances = List.of(
                SmallCase.miles("Limassol", between.port(), 221),
                SmallCase.miles(between.port(), last.port(), 607),
                SmallCase.miles(last.port(), "Limassol", 0));
        return sail(FEEDER, List.of(LIMASSOL, between, last), distances, "carbon_usd_per_ton", "1")
                .costs()
                .carbonUsd();
    }

    private static Costs oneTon(String... settings) {
        return sail(FEEDER, LIMASSOL, PIRAEUS, HALF_A_TON_MILES, settings).costs();
    }

    /** There and back, all within a sulphur area. */
    private static Design sail(ShipType ship, Port hub, Port other, double miles, String... settings) {
        return sail(
                ship,
                List.of(hub, other),
                List.of(new Distance(hub.port(), other.port(), miles, List.of(), miles)),
                settings);
    }

    private static Design sail(ShipType ship, List<Port> ports, List<Distance> distances, String... settings) {
        Map<String, String> given = new HashMap<>(Map.of(
                "hub",
                ports.get(0).port(),
                "sea_fuel_usd_per_ton",
                "647.5",
                "port_fuel_usd_per_ton",
                "890",
                "season_days",
                "7"));
        for (int i = 0; i < settings.length; i += 2) {
            given.put(settings[i], settings[i + 1]);
        }
        Case line = Case.builder()
                .ports(ports)
                .terminals(ports.stream()
                        .map(port -> Terminal.builder(port.port(), port.port())
                                .handlingTeuPerHour(50)
                                .build())
                        .toList())
                .ships(List.of(ship))
                .distances(distances)
                .build()
                .withSettings(given);
        return SmallCase.evaluate(
                        line,
                        Rotation.of(
                                ship.shipType(),
                                ports.stream().skip(1).map(Port::port).toList()))
                .design();
    }

    private static Port port(String name, String unlocode) {
        return Port.builder(name).unlocode(unlocode).build();
    }
}
