package org.feedernet.system.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.feedernet.system.TheSystem.ROOT;
import static org.feedernet.system.TheSystem.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.files.json.Json;
import org.feedernet.stack.Api;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The unpacked archive, read-only, run from another folder by a user who is not root. {@code -Drelease.java=HOME} picks the JDK. */
class ReleaseTest {
    /** A release's {@code served.json} holds answers by the rest of their paths, which may name a further case such as {@code fixture-lanes}. */
    private static final String CASE = "/api/v1/cases/fixture";

    @TempDir
    static Path folder;

    private static Path work;

    @BeforeAll
    static void unpack() throws IOException {
        Path built = ROOT.resolve("release/target");
        assumeTrue(Files.isDirectory(built) || System.getenv("CI") != null, "the archive is built by ./mvnw package");
        work = Files.createDirectory(folder.resolve("my work"));
        Program.run(new ProcessBuilder(
                                "sh",
                                "-ec",
                                """
                mkdir installed; tar -xzf "$(ls -t "$0"/feedernet-*.tar.gz | head -1)" -C installed --strip-components=1
                ln -s installed/feedernet feedernet; cp -R "$1" fixtures; chmod -R a+rX .; chmod a+w 'my work'""",
                                built.toString(),
                                ROOT.resolve("system-tests/src/test/resources/fixtures")
                                        .toString())
                        .directory(folder.toFile()))
                .succeeded();
    }

    @Test
    void designsTheExample() throws IOException {
        Program design = Program.run(
                        feedernet("design", "../installed/examples/black-sea", "--time-limit", "5", "--format", "json"))
                .succeeded();

        assertThat(Json.read(design.out(), JsonNode.class).path("totalCostUsd").asDouble())
                .isCloseTo(253_686_056.65, within(0.01));
    }

    @Test
    void restoresTheBackupOfEveryReleaseServesTheSameAndGoesOnPlanning() throws IOException {
        try (Stream<Path> releases = Files.list(folder.resolve("fixtures"))) {
            assertThat(releases).isNotEmpty().allSatisfy(ReleaseTest::restoreAndServe);
        }
    }

    private static void restoreAndServe(Path release) throws IOException {
        String data = "data-" + release.getFileName();
        Program.run(feedernet("restore", release.resolve("backup.zip").toString(), "--data-dir", data))
                .succeeded();
        Path log = folder.resolve("up.log");
        ProcessBuilder starting =
                feedernet("up", "--data-dir", data, "--port", "0").redirectError(log.toFile());
        // Archiving classes makes a stop slow, so it is tried once. Any option of the operator's turns it off.
        boolean archives = release.endsWith("0.1.0");
        starting.environment().put("FEEDERNET_JAVA_OPTS", archives ? "" : "-Xshare:auto");
        Process up = starting.start();
        List<ProcessHandle> children;
        try {
            String ready = up.inputReader(StandardCharsets.UTF_8).readLine();
            assertThat(ready).as(Files.readString(log)).matches("Ready: http://127.0.0.1:[0-9]+");
            children = up.descendants().toList();
            Api api = new Api(
                    ready.substring("Ready: ".length()),
                    Files.readString(work.resolve(data).resolve("admin.key")).strip());

            Json.read(Files.readString(release.resolve("served.json")), JsonNode.class)
                    .properties()
                    .forEach(served -> assertHolds(
                            served.getKey(),
                            Json.read(api.get(CASE + served.getKey()).require(), JsonNode.class),
                            served.getValue()));

            int versions = Rows.all(api, CASE + "/versions").size();
            api.send(
                            "PUT",
                            CASE + "/forecast",
                            "text/csv",
                            "week_start,terminal,import_teu,export_teu\n2012-10-08,Izmir,4000,3000\n2012-10-08,Varna,4000,3000")
                    .require();
            await().until(() -> api.get(CASE + "/versions/" + (versions + 1)).ok());
        } finally {
            up.destroy();
            up.onExit().join();
        }
        assertThat(up.exitValue()).isZero();
        assertThat(Files.isDirectory(work.resolve(data).resolve("class-archives")))
                .isEqualTo(archives);
        assertThat(children).noneMatch(child -> child.info().command().isPresent());
    }

    /** A later release may add fields, and nothing else. */
    private static void assertHolds(String place, JsonNode actual, JsonNode expected) {
        if (expected.isObject()) {
            expected.properties()
                    .forEach(field ->
                            assertHolds(place + "." + field.getKey(), actual.path(field.getKey()), field.getValue()));
        } else if (expected.isArray()) {
            assertThat(actual.size()).as(place).isEqualTo(expected.size());
            IntStream.range(0, expected.size())
                    .forEach(i -> assertHolds(place + "[" + i + "]", actual.path(i), expected.path(i)));
        } else if (expected.isNumber()) {
            assertThat(actual.decimalValue()).as(place).isEqualByComparingTo(expected.decimalValue());
        } else {
            assertThat(actual.toString()).as(place).isEqualTo(expected.toString());
        }
    }

    private static ProcessBuilder feedernet(String... arguments) {
        List<String> command = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            command.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        command.add(folder.resolve("feedernet").toString());
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(work.toFile());
        builder.environment().put("HOME", work.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("release.java", System.getProperty("java.home")));
        return builder;
    }
}
