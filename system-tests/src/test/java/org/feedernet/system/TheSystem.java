package org.feedernet.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.config.EncoderConfig;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.feedernet.files.json.Json;
import org.feedernet.stack.Api;
import org.feedernet.stack.Installation;
import org.feedernet.stack.Part;
import org.feedernet.stack.RunningStack;
import org.feedernet.stack.SampleCases;
import org.jspecify.annotations.Nullable;

/** A real {@code feedernet up}, started on first use and stopped when the tests end; or the one that FEEDERNET_SYSTEM names. */
public final class TheSystem {
    public static final Path ROOT = Path.of(System.getProperty("feedernet.root", ".."));
    public static final Installation INSTALLATION = new Installation(ROOT.toAbsolutePath());

    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("feedernet.patience", 90));
    private static @Nullable RunningStack stack;
    private static @Nullable RuntimeException failedStart;

    private TheSystem() {}

    /** The processes: to kill, freeze or add to. A test that does harm ends with {@code awaitReady()}. */
    public static synchronized RunningStack stack() {
        if (failedStart != null) {
            throw failedStart;
        }
        if (stack == null) {
            try {
                stack = RunningStack.attachOrStart(
                        INSTALLATION,
                        ROOT.resolve(System.getProperty("feedernet.folder", "system-tests/target/system")),
                        Map.of("FEEDERNET_WEBHOOKS_ALLOWED_HOSTS", "127.0.0.1"),
                        Boolean.getBoolean("noExample") ? new String[] {"--no-example"} : new String[0]);
            } catch (RuntimeException failure) {
                failedStart = failure;
                throw failure;
            }
        }
        return stack;
    }

    public static String url() {
        return stack().wiring().url(Part.GATEWAY);
    }

    public static String adminKey() {
        return stack().wiring().adminKey();
    }

    /** A request to the gateway without a key. */
    public static RequestSpecification anonymous() {
        return RestAssured.given()
                .baseUri(url())
                .config(RestAssured.config()
                        .encoderConfig(EncoderConfig.encoderConfig()
                                .defaultContentCharset(StandardCharsets.UTF_8)
                                .appendDefaultContentCharsetToContentTypeIfUndefined(false)));
    }

    public static RequestSpecification as(String key) {
        return anonymous().header("Authorization", "Bearer " + key);
    }

    public static RequestSpecification admin() {
        return as(adminKey());
    }

    /** An admin's request under {@code /api/v1/cases/{id}}. */
    public static RequestSpecification inCase(String id) {
        return admin().basePath("/api/v1/cases/" + id);
    }

    /** A case id that no other test and no earlier run has used. */
    public static String newId(String prefix) {
        return prefix + "-" + UUID.randomUUID().toString().substring(0, 8);
    }

    /** DCSA's specifications and examples, which are not shipped; the test is skipped without them. */
    public static Path dcsaFolder() {
        Path folder = Path.of(
                System.getenv()
                        .getOrDefault(
                                "FEEDERNET_DATA", ROOT.resolve("../shared/data").toString()),
                "dcsa");
        assumeTrue(Files.isDirectory(folder), "DCSA's specifications are not in " + folder + "; set FEEDERNET_DATA");
        return folder;
    }

    /** The tables of a folder under {@code examples}, with settings such as {@code "approval=manual"} laid over them. */
    public static Map<String, String> example(String name, String... settings) {
        return SampleCases.with(Api.tables(INSTALLATION.example(name)), settings);
    }

    /** Stores a case under a new id, and returns the id. */
    public static String newCase(String prefix, Map<String, String> tables) {
        String id = newId(prefix);
        stack().wiring().api().putCase(id, tables).require();
        return id;
    }

    /** The body of a successful answer, with exact numbers. */
    public static JsonNode json(Response response) {
        assertThat(response.statusCode())
                .as("status of %s", response.asString())
                .isBetween(200, 299);
        return Json.read(response.asString(), JsonNode.class);
    }

    /** Polls a path under a case until it answers with a body that meets the condition, and returns that body. */
    public static JsonNode awaitJson(String id, String path, Predicate<JsonNode> condition) {
        Api api = stack().wiring().api();
        Api.Reply reply = await().alias(id + path)
                .until(
                        () -> api.get("/api/v1/cases/" + id + path),
                        answer -> answer.ok() && condition.test(Json.read(answer.body(), JsonNode.class)));
        return Json.read(reply.body(), JsonNode.class);
    }

    /** Waits for a case's first version in force. */
    public static JsonNode awaitNetwork(String id) {
        return awaitJson(id, "/network", network -> true);
    }

    public static ConditionFactory await() {
        return Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(150))
                .atMost(PATIENCE);
    }

    /** Stops the whole system with SIGTERM, and starts it again on the same folder and port. */
    public static void restart() {
        assertThat(stack().stop()).as("exit status of up").isZero();
        stack().start();
    }
}
