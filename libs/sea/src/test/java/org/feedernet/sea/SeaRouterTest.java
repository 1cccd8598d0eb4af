package org.feedernet.sea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Passage;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.Terminal;
import org.junit.jupiter.api.Test;

class SeaRouterTest {
    private static final Port PIRAEUS = port("Piraeus", 37.955, 23.59);
    private static final Port ODESSA = port("Odessa", 46.5, 30.75);
    private static final Port JEDDAH = port("Jeddah", 21.47, 39.15);

    @Test
    void openWaterIsCrossedOnTheGreatCircle() {
        // Ten degrees of a meridian, at 60.04 miles each, and the allowance of 1% and 10 miles.
        assertThat(only(caseOf(port("A", -20, 80), port("B", -30, 80))).nauticalMiles())
                .isEqualTo(616.4);
    }

    @Test
    void pathNamesItsStraitsInTheOrderSailed() {
        assertThat(only(caseOf(PIRAEUS, ODESSA)).via()).containsExactly("Dardanelles", "Bosporus");
    }

    @Test
    void closingSuezSendsShipsRoundAfrica() {
        Case open = caseOf(PIRAEUS, JEDDAH);
        assertThat(only(open).via()).containsExactly("Suez");
        assertThat(only(open).nauticalMiles()).isBetween(1250.0, 1380.0);
        assertThat(only(closing("suez", open)).via()).containsExactly("Gibraltar", "Bab-el-Mandeb");
        assertThat(only(closing("suez", open)).nauticalMiles()).isGreaterThan(10_000);
    }

    @Test
    void givenDistanceThroughAClosedPassageGrowsByTheDetour() {
        Case plotted = caseOf(PIRAEUS, JEDDAH);
        double detour =
                only(closing("Suez", plotted)).nauticalMiles() - only(plotted).nauticalMiles();
        for (List<String> via : List.of(List.of("Suez"), List.<String>of())) {
            Case given = withDistance(plotted, 1400, via);
            assertThat(only(closing("Suez", given)).nauticalMiles()).isCloseTo(1400 + detour, withinPercentage(0.01));
        }
    }

    @Test
    void givenDistanceThatGoesRoundAlreadyStays() {
        Case given = withDistance(caseOf(PIRAEUS, JEDDAH), 11_000, List.of());
        assertThat(only(closing("Suez", given)).nauticalMiles()).isEqualTo(11_000);
    }

    @Test
    void withNoWayRoundTheLegStillNamesTheClosedPassage() {
        assertThat(only(closing("Bosporus", caseOf(PIRAEUS, ODESSA))).via()).contains("Bosporus");
    }

    @Test
    void passageFeesReachATableThatNamesNoPassage() {
        Case given = withDistance(caseOf(PIRAEUS, ODESSA), 700, List.of()).toBuilder()
                .passages(List.of(new Passage("Bosporus", null, 5000, 6, null)))
                .build();
        assertThat(only(given)).isEqualTo(new Distance("Piraeus", "Odessa", 700, List.of("Dardanelles", "Bosporus")));
    }

    @Test
    void unknownPassageIsRefusedWithTheValidOnes() {
        assertThatThrownBy(() -> SeaRouter.complete(closing("Sues", caseOf(PIRAEUS, JEDDAH))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("did you mean \"Suez\"")
                .hasMessageContaining("Panama");
    }

    @Test
    void completeCaseIsReturnedAsItIs() {
        Case given = withDistance(caseOf(PIRAEUS, ODESSA), 1, List.of());
        assertThat(SeaRouter.complete(given)).isSameAs(given);
    }

    @Test
    void neighbouringPortsDoNotGoOutToALane() {
        // Across the Gulf of Izmit, 6.3 miles as the crow flies.
        assertThat(only(caseOf(port("Gebze", 40.765, 29.54), port("Yalova", 40.7, 29.43)))
                        .nauticalMiles())
                .isBetween(6.0, 9.0);
    }

    @Test
    void portsOfOneHarbourAreAFewMilesApart() {
        assertThat(only(caseOf(port("Long Beach", 33.77, -118.2), port("Los Angeles", 33.74, -118.27)))
                        .nauticalMiles())
                .isLessThan(15);
    }

    @Test
    void kielCanalIsUsedOnlyByACaseThatPricesIt() {
        Case unpriced = caseOf(port("Bremerhaven", 53.55, 8.55), port("Gdynia", 54.53, 18.55));
        assertThat(only(unpriced).via()).doesNotContain("Kiel");
        assertThat(SeaRouter.complete(withKiel(unpriced)).distances())
                .extracting(row -> row.via().contains("Kiel"))
                .containsExactly(true, false);
    }

    @Test
    void aGivenFigureGetsTheWayRoundOnlyIfItNamesNoPassage() {
        Case line = withKiel(caseOf(port("Bremerhaven", 53.55, 8.55), port("Gdynia", 54.53, 18.55)));
        List<Distance> plotted = SeaRouter.complete(line).distances();
        double detour = plotted.get(1).nauticalMiles() - plotted.get(0).nauticalMiles();
        Case named = withDistance(line, 450, List.of("Kiel"));

        assertThat(SeaRouter.complete(named)).isSameAs(named);
        assertThat(SeaRouter.complete(withDistance(line, 450, List.of())).distances())
                .extracting(row -> Math.round(row.nauticalMiles()))
                .containsExactly(450L, Math.round(450 + detour));
        assertThat(SeaRouter.complete(withDistance(line, 780, List.of())).distances())
                .as("a figure round Skagen")
                .extracting(row -> Math.round(row.nauticalMiles()))
                .containsExactly(Math.round(780 - detour), 780L);
        assertThat(SeaRouter.path(line, "Bremerhaven", "Gdynia", List.of())
                        .orElseThrow()
                        .nauticalMiles())
                .isEqualTo(plotted.get(1).nauticalMiles());
    }

    @Test
    void sulphurAreasAreMeasuredAlongThePath() {
        Port rotterdam = port("Rotterdam", 51.955, 4.05);

        assertThat(ecaMiles(withDistance(caseOf(PIRAEUS, port("Candarli", 38.93, 26.93)), 198, List.of())))
                .isEqualTo(198);
        assertThat(ecaMiles(caseOf(port("Ambarli", 40.96, 28.68), ODESSA))).isZero();
        // The Dardanelles begin about 210 miles from Piraeus by way of Cape Sounion, and 5° W lies about 420 from
        // Rotterdam.
        assertThat(ecaMiles(caseOf(PIRAEUS, ODESSA))).isBetween(195.0, 225.0);
        assertThat(ecaMiles(caseOf(rotterdam, port("Leixoes", 41.18, -8.7)))).isBetween(390.0, 450.0);
        assertThat(only(caseOf(PIRAEUS, ODESSA)).ecaNauticalMiles())
                .as("without their fuel's price")
                .isNull();
    }

    private static double ecaMiles(Case line) {
        Map<String, String> settings = new HashMap<>(line.settings());
        settings.put("eca_fuel_usd_per_ton", "890");
        return only(line.toBuilder().settings(settings).build()).ecaNauticalMiles();
    }

    private static Case withKiel(Case line) {
        return line.toBuilder()
                .passages(List.of(new Passage("Kiel", null, 9000, 10, 9.5)))
                .build();
    }

    @Test
    void corinthCanalIsNotUsed() {
        assertThat(only(caseOf(PIRAEUS, port("Patras", 38.25, 21.73))).nauticalMiles())
                .isGreaterThan(250);
    }

    @Test
    void pathCrossesTheDateLineUnbroken() {
        SeaPath path = SeaRouter.path(
                        caseOf(port("Suva", -18.13, 178.42), port("Apia", -13.82, -171.76)), "Suva", "Apia")
                .orElseThrow();
        // The great circle, 622 miles, runs through the islands of Fiji.
        assertThat(path.nauticalMiles()).isBetween(622.0, 800.0);
        assertThat(path.points()).allMatch(point -> point[0] > 178 && point[0] < 189);
    }

    @Test
    void pathRoundACoastKeepsOffTheLand() {
        SeaPath path = SeaRouter.path(
                        caseOf(port("Off Venice", 45.2, 12.7), port("Off Genoa", 44.2, 8.9)), "Off Venice", "Off Genoa")
                .orElseThrow();
        List<Point> line = path.points().stream()
                .map(point -> Point.at(point[0], point[1]))
                .toList();
        assertThat(IntStream.range(1, line.size())
                        .map(i -> Land.cellsUnder(line.get(i - 1), line.get(i), 99))
                        .sum())
                .as("cells of a square mile touched in 1,100 miles, the Strait of Messina included")
                .isLessThan(6);
    }

    @Test
    void inlandPortGetsAWarningAndARiverPortDoesNot() {
        Case feederCase = caseOf(
                PIRAEUS, port("Hamburg", 53.54, 9.95), port("Ankara", 39.93, 32.85), port("Izmir", 27.15, 38.445));
        assertThat(SeaRouter.warnings(feederCase))
                .satisfiesExactly(
                        ankara -> assertThat(ankara).contains("Ankara", "inland"),
                        izmir -> assertThat(izmir).contains("Izmir", "swapped"));
        assertThat(SeaRouter.complete(feederCase).distances()).hasSize(6);
    }

    @Test
    void portWithNeitherCoordinatesNorDistancesIsRefused() {
        Port nowhere = new Port("Nowhere", null, null, null, null, null, null, null);
        assertThatThrownBy(() -> SeaRouter.complete(caseOf(PIRAEUS, nowhere)))
                .hasMessageContaining("Nowhere has neither coordinates");
    }

    @Test
    void mapHoldsOnlyTheLandAroundItsPorts() {
        SeaMap map = SeaMap.of(caseOf(PIRAEUS, ODESSA), List.of());
        assertThat(map.ports()).extracting(SeaMap.Place::port).containsExactly("Piraeus", "Odessa");
        assertThat(map.land())
                .hasSizeGreaterThan(20)
                .allMatch(ring -> ring[0] > 5 && ring[0] < 50 && ring[1] > 25 && ring[1] < 60);
    }

    static Port port(String name, double latitude, double longitude) {
        return new Port(name, null, null, null, latitude, longitude, null, null);
    }

    private static Case caseOf(Port... ports) {
        return caseOf(List.of(ports));
    }

    static Case caseOf(List<Port> ports) {
        return Case.builder()
                .ports(ports)
                .terminals(ports.stream()
                        .map(port -> new Terminal(port.port(), port.port(), 50, null, null, null, 0))
                        .toList())
                .build();
    }

    private static Case withDistance(Case feederCase, double miles, List<String> via) {
        List<Port> ports = feederCase.ports();
        return feederCase.toBuilder()
                .distances(
                        List.of(new Distance(ports.get(0).port(), ports.get(1).port(), miles, via)))
                .build();
    }

    private static Case closing(String passages, Case feederCase) {
        return feederCase.toBuilder()
                .settings(Map.of("closed_passages", passages))
                .build();
    }

    private static Distance only(Case feederCase) {
        List<Distance> distances = SeaRouter.complete(feederCase).distances();
        assertThat(distances).hasSize(1);
        return distances.get(0);
    }
}
