package org.feedernet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.files.json.Json;
import org.junit.jupiter.api.Test;

class RouteCommandTest {
    private static final String AEGEAN =
            Path.of(System.getProperty("feedernet.root"), "examples", "aegean").toString();

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int route(String options) {
        return Feedernet.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(Stream.of("route", AEGEAN), Stream.of(options.split(" ")))
                        .toArray(String[]::new));
    }

    private RouteCommand.Result result() {
        return Json.read(out.toString(), RouteCommand.Result.class);
    }

    @Test
    void aegeanReachesThePublishedRecordWithSoftDeadlines() {
        assertThat(route("--iterations 30000 --threads 1 --format json")).isZero();

        assertThat(result().cost()).isCloseTo(253.96, within(0.005));
        assertThat(result().routes().stream().flatMap(List::stream).sorted())
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 25).boxed().toList());
    }

    @Test
    void aegeanReachesThePublishedRecordWithHardDeadlines() {
        assertThat(route("--set hard=true --iterations 30000 --threads 1 --format json"))
                .isZero();

        assertThat(result().cost()).isCloseTo(256.00, within(0.005));
    }

    @Test
    void ansComesWithinOnePercentOfTheThesis() {
        assertThat(route("--hard --algorithm ans --iterations 10000 --format json"))
                .isZero();

        assertThat(result().cost()).isBetween(255.995, 1.01 * 256);
    }

    @Test
    void tableNamesThePorts() {
        assertThat(route("--iterations 100")).isZero();

        assertThat(out.toString()).startsWith("Aegean islands: cost ").contains("Iraklion");
    }

    @Test
    void cargoTooLargeForTheShipNamesThePort() {
        assertThat(route("--set capacity=60 --iterations 100")).isEqualTo(Feedernet.INFEASIBLE);

        assertThat(err.toString())
                .contains("Iraklion cannot be served even alone: the load is 70.00, over the capacity of 60.00");
    }

    @Test
    void unknownSettingIsBadInput() {
        assertThat(route("--set speed=10")).isEqualTo(Feedernet.BAD_INPUT);

        assertThat(err.toString()).contains("speed_knots");
    }
}
