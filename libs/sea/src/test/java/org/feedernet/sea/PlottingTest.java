package org.feedernet.sea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.sea.SeaRouterTest.caseOf;
import static org.feedernet.sea.SeaRouterTest.port;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.TooLargeException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.MemoryNeed;
import org.feedernet.model.cases.Port;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlottingTest {
    @Test
    void aLegIsTheSameAloneAndAmongManyOnSeveralThreads() {
        List<Port> ports = Stream.of("GRPIR", "NLRTM", "UAODS", "SAJED", "PLGDN", "ESVLC", "USNYC")
                .map(code -> port(code, 0, 0)
                        .at(Gazetteer.withCode(code).orElseThrow().position()))
                .toList();
        Case feederCase = caseOf(ports);
        List<Distance> distances = SeaRouter.complete(feederCase, new Plotting(3, line -> {}, null))
                .distances();
        assertThat(distances).hasSize(21).allSatisfy(distance -> {
            SeaPath alone =
                    SeaRouter.path(feederCase, distance.from(), distance.to()).orElseThrow();
            assertThat(distance).isEqualTo(new Distance(alone.from(), alone.to(), alone.nauticalMiles(), alone.via()));
        });
    }

    @Test
    void aPlotIsFoundAgainUnderOtherNamesButNotWithAnotherPassageClosed(@TempDir Path folder) throws IOException {
        List<Plotter.Leg> legs = List.of(new Plotter.Leg(port("A", 1, 2), port("B", 3, 4)));
        List<Distance> plotted = new ArrayList<>(List.of(new Distance("A", "B", 123.4, List.of("Suez", "Kiel"))));
        assertThat(new PlotCache(legs, List.of(), SulphurAreas.NONE, folder).keep(plotted, true))
                .isTrue();
        List<Plotter.Leg> renamed = List.of(new Plotter.Leg(port("C", 1, 2), port("D", 3, 4)));
        assertThat(new PlotCache(renamed, List.of(), SulphurAreas.NONE, folder).find())
                .contains(List.of(new Distance("C", "D", 123.4, List.of("Suez", "Kiel"))));
        assertThat(new PlotCache(legs, List.of(Gate.KIEL), SulphurAreas.NONE, folder).find())
                .isEmpty();
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).hasSize(1);
        }
    }

    @Test
    void anInterruptEndsAPlot() {
        Case many = caseOf(IntStream.range(0, 300)
                .mapToObj(i -> port("P" + i, 40 - i / 10.0, -30))
                .toList());
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> SeaRouter.complete(many)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aCaseTooLargeForTheHeapIsRefusedWithWhatItNeeds() {
        Case huge = caseOf(
                IntStream.range(0, 5000).mapToObj(i -> port("P" + i, 0, 0)).toList());
        assertThatThrownBy(() -> MemoryNeed.require(huge, 1 << 30))
                .isInstanceOf(TooLargeException.class)
                .hasMessageMatching(".*need about \\d+ GB.*-Xmx\\d+g.*");
        MemoryNeed.require(huge, 16L << 30);
    }

    @Test
    void theCaspianAndTheGreatLakesHaveRoutes() {
        // The great circles are 232 and 426 miles. One way rounds the Absheron peninsula, the other follows the Seaway.
        assertThat(SeaRouter.distance(port("Baku", 39.97, 49.44), port("Aktau", 43.6, 51.22))
                        .orElseThrow()
                        .nauticalMiles())
                .isBetween(240.0, 290.0);
        assertThat(SeaRouter.distance(port("Montreal", 45.56, -73.52), port("Cleveland", 41.51, -81.7))
                        .orElseThrow()
                        .nauticalMiles())
                .isBetween(440.0, 560.0);
    }

    @Test
    void whereTheChartDoesNotReachItSaysSo() {
        assertThat(SeaRouter.warnings(caseOf(List.of(port("Kisumu", -0.1, 34.75), port("Mwanza", -2.52, 32.9)))))
                .hasSize(2)
                .allMatch(warning -> warning.contains("not charted, so give its distances"));
        assertThatThrownBy(() ->
                        SeaRouter.complete(caseOf(List.of(port("Baku", 39.97, 49.44), port("Poti", 42.15, 41.65)))))
                .hasMessageContaining("not charted, so give its distances");
    }

    @Test
    void aKielCanalThatIsLeftOutIsMentionedWhereItWouldHelp() {
        Port hamburg = port("Hamburg", 53.54, 9.93);
        assertThat(SeaRouter.warnings(caseOf(List.of(hamburg, port("Kiel", 54.32, 10.14)))))
                .singleElement()
                .asString()
                .contains("563 nautical miles", "would make it 120");
        assertThat(SeaRouter.warnings(caseOf(List.of(hamburg, port("Rotterdam", 51.95, 4.05)))))
                .isEmpty();
    }

    @Test
    void theFastArctangentAgreesWithTheLibrarys() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 10_000; i++) {
            double y = random.nextDouble(-1, 1);
            double x = random.nextDouble(-1, 1);
            assertThat(Arctangent.of(y, x)).isCloseTo(Math.atan2(y, x), within(1e-15));
        }
    }
}
