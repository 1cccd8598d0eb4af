package org.feedernet.files.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.feedernet.files.Fuzzer;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.routing.FeederRoutingProblem;
import org.feedernet.model.routing.PickupDeliveryProblem;
import org.feedernet.model.routing.RoutingCheck;
import org.feedernet.model.routing.RoutingProblem;
import org.feedernet.model.routing.RoutingSolution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutingReaderTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("feedernet.root"), "examples");
    private static final String TRIANGLE = """
            NAME : triangle
            TYPE : MVRPB
            DIMENSION : 3
            CAPACITY : 10
            DISTANCE : 50
            EDGE_WEIGHT_TYPE : EXACT_2D
            NODE_COORD_SECTION
            1 0 0
            2 3 4
            3 1 1
            PICKUP_AND_DELIVERY_SECTION
            1 0 0 10000000 9 0 0
            2 0 0 10000000 2 5 7
            3 0 0 10000000 1 4 3
            DEPOT_SECTION
            1
            -1
            EOF
            """;

    @TempDir
    Path folder;

    private RoutingFile read(String text) throws IOException {
        return RoutingReader.read(Files.writeString(folder.resolve("a.vrpspd"), text), warning -> {});
    }

    private RoutingFile aegeanWith(String file, String from, String to) throws IOException {
        for (String name : List.of("settings.csv", "ports.csv", "distances.csv")) {
            String text = Files.readString(EXAMPLES.resolve("aegean").resolve(name));
            Files.writeString(folder.resolve(name), name.equals(file) ? text.replace(from, to) : text);
        }
        return RoutingReader.read(folder, warning -> {});
    }

    @Test
    void damagedRoutingProblemsGiveOnlyClearErrors() throws IOException {
        Fuzzer fuzzer = new Fuzzer();
        aegeanWith("", "", "");
        fuzzer.runOn(
                folder, () -> RoutingReader.read(folder, fuzzer::assertClear).problem(Map.of()));
        fuzzer.run(() -> {
            Path file = Files.write(
                    folder.resolve("a.vrpspd"), fuzzer.damage(TRIANGLE).getBytes(StandardCharsets.UTF_8));
            RoutingReader.read(file, fuzzer::assertClear).problem(Map.of());
        });
    }

    @Test
    void pickupPrecedesDeliveryAndDistancesAreNotRounded() throws IOException {
        PickupDeliveryProblem problem = (PickupDeliveryProblem) read(TRIANGLE).problem(Map.of());

        assertThat(problem.pickup()).containsExactly(0, 5, 4);
        assertThat(problem.delivery()).containsExactly(0, 7, 3);
        assertThat(problem.serviceTime()).containsExactly(0, 2, 1);
        assertThat(problem.distance()[0]).containsExactly(0, 5, Math.sqrt(2));
        assertThat(problem.durationLimit()).isEqualTo(50);
    }

    @ParameterizedTest
    @CsvSource({"DISTANCE : 0", "DISTANCE : 999999", "COMMENT : none"})
    void durationMayBeUnlimited(String line) throws IOException {
        assertThat(((PickupDeliveryProblem)
                                read(TRIANGLE.replace("DISTANCE : 50", line)).problem(Map.of()))
                        .durationLimit())
                .isInfinite();
    }

    @ParameterizedTest
    @CsvSource({"FULL_MATRIX, 0 1 2 7 0 3 8 9 0, 8, 9", "LOWER_ROW, 1 2 3, 2, 3", "UPPER_DIAG_ROW, 0 1 2 0 3 0, 2, 3"})
    void matricesAreReadRowByRow(String format, String numbers, double toFirst, double toSecond) throws IOException {
        String text = TRIANGLE.replace(
                "EXACT_2D", "EXPLICIT\nEDGE_WEIGHT_FORMAT: " + format + "\nEDGE_WEIGHT_SECTION\n" + numbers);

        double[][] distance = read(text).problem(Map.of()).distance();

        assertThat(distance[0]).containsExactly(0, 1, 2);
        assertThat(distance[2]).containsExactly(toFirst, toSecond, 0);
    }

    @Test
    void routesKeepTheFilesNumbersWhereTheDepotIsNotFirst() throws IOException {
        RoutingFile file = read(TRIANGLE.replace("1\n-1", "2\n-1"));

        assertThat(file.problem(Map.of()).distance()[0][1]).isEqualTo(5);
        assertThat(file.numbered(new RoutingSolution(0, List.of(List.of(2, 1)))).routes())
                .containsExactly(List.of(3, 1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 3 4 | 2 3,5 4 | a.vrpspd row 9: \"3,5\" is not a number",
                "2 3 4 | 2 3 | a.vrpspd row 9: the row has 2 numbers, not 3",
                "2 3 4 | 3 3 4 | row 10: node 3 is already in row 9",
                "DIMENSION : 3 | DIMENSION : 4 | lacks node 4",
                "DIMENSION : 3 | DIMENSION : 2000000000 | row 3: DIMENSION",
                "CAPACITY : 10 | CAPACTY : 10 | did you mean \"CAPACITY\"",
                "CAPACITY : 10 | CAPACITY : 0 | row 4: capacity",
                "EXACT_2D | GEO | row 6: EDGE_WEIGHT_TYPE \"GEO\" is not supported",
                "2 0 0 10000000 | 2 0 5 20 | row 13: time windows are not supported",
                "2 5 7 | 2 -5 7 | row 13: service time, pickup and delivery must be 0 or more"
            })
    void faultInAFileIsPlacedAndExplained(String from, String to, String message) {
        assertThatThrownBy(() -> read(TRIANGLE.replace(from, to)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void publishedAegeanRoutesCostWhatTheThesisSays() {
        RoutingProblem problem =
                RoutingReader.read(EXAMPLES.resolve("aegean"), warning -> {}).problem(Map.of());

        RoutingCheck check = RoutingCheck.of(
                problem,
                List.of(
                        List.of(11, 18, 17, 16, 8),
                        List.of(5, 9, 10, 7, 25, 4),
                        List.of(12, 21, 23, 22, 13),
                        List.of(6, 24, 20, 19, 15, 14),
                        List.of(3, 1, 2)));

        assertThat(check.violations()).isEmpty();
        assertThat(check.cost()).isCloseTo(253.9642, within(5e-5));
    }

    @Test
    void settingsAreOverriddenOrRefusedByName() {
        RoutingFile file = RoutingReader.read(EXAMPLES.resolve("aegean"), warning -> {});

        FeederRoutingProblem problem = (FeederRoutingProblem)
                file.problem(Map.of("hard", "true", "Capacity", "120", "deadline_hours", "36.5"));

        assertThat(problem.hard()).isTrue();
        assertThat(problem.capacity()).isEqualTo(120);
        assertThat(problem.deadlineHours()).isEqualTo(36.5);
        assertThatThrownBy(() -> file.problem(Map.of("capacty", "1")))
                .hasMessageContaining("did you mean \"capacity\"");
        assertThatThrownBy(() -> file.problem(Map.of("deadline_hours", "soon")))
                .hasMessageContaining("--set: deadline_hours");
        assertThatThrownBy(() -> file.problem(Map.of("hard", "maybe"))).hasMessageContaining("yes or no");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "distances.csv | Piraeus,Kea,50 | '' | there is no distance between Piraeus and Kea",
                "settings.csv | hub,Piraeus | hub,Pireus | settings.csv row 3, column value: no port \"Pireus\"",
                "settings.csv | capacity,100 | '' | add the setting capacity",
                "ports.csv | 5,Kea | 4,Kea | ports.csv row 7: the number 4 is already in row 6"
            })
    void faultInAFolderIsPlacedAndExplained(String file, String from, String to, String message) {
        assertThatThrownBy(() -> aegeanWith(file, from, to))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void caseIsToldFromARoutingProblem() {
        assertThat(RoutingReader.holdsRouting(EXAMPLES.resolve("aegean"))).isTrue();
        assertThat(RoutingReader.holdsRouting(EXAMPLES.resolve("black-sea"))).isFalse();
        assertThatThrownBy(() -> RoutingReader.read(EXAMPLES.resolve("black-sea"), warning -> {}))
                .hasMessageContaining("use feedernet design");
    }
}
