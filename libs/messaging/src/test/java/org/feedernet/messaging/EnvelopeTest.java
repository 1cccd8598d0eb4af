package org.feedernet.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.feedernet.messaging.events.Event;
import org.feedernet.messaging.events.VersionChanged;
import org.feedernet.model.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnvelopeTest {
    private static final Path MODULE = Path.of(System.getProperty("feedernet.root"), "libs/messaging");
    private static final VersionChanged EVENT =
            new VersionChanged("black-sea", 3, VersionChanged.Status.PROPOSED, 1.5e8, "New actuals arrived");

    static List<Class<? extends Event>> eventRecords() throws IOException, ClassNotFoundException {
        List<Class<? extends Event>> records = new ArrayList<>();
        try (Stream<Path> sources = Files.list(MODULE.resolve("src/main/java/org/feedernet/messaging/events"))) {
            for (Path source : sources.sorted().toList()) {
                if (Files.readString(source).contains("@EventType(")) {
                    records.add(Class.forName(Event.class.getPackageName() + "."
                                    + source.getFileName().toString().replace(".java", ""))
                            .asSubclass(Event.class));
                }
            }
        }
        return records;
    }

    @ParameterizedTest
    @MethodSource("eventRecords")
    void sampleOfEachEventStillOpensAndLosesNoField(Class<? extends Event> record) throws IOException {
        Envelope sample = Envelope.parse(Files.readAllBytes(MODULE.resolve(
                "src/test/resources/events/" + Envelope.typeOf(record).name() + ".json")));

        Envelope again =
                Envelope.parse(Envelope.of("test", sample.dataAs(record)).toBytes());

        assertThat(again.type()).isEqualTo(sample.type());
        assertThat(leaves("", again.data()))
                .containsAll(leaves("", sample.data()).toList());
    }

    @Test
    void eventIsAStructuredCloudEventAboutItsCase() {
        JsonNode written = Json.read(
                new String(Envelope.of("network-service", EVENT).toBytes(), StandardCharsets.UTF_8), JsonNode.class);

        assertThat(Stream.of("specversion", "type", "source", "subject")
                        .map(name -> written.path(name).asText()))
                .containsExactly("1.0", "feedernet.version-changed.v1", "/feedernet/network-service", "black-sea");
        assertThat(written.path("traceparent").asText()).matches("00-[0-9a-f]{32}-[0-9a-f]{16}-01");
    }

    @Test
    void fieldsFromALaterReleaseAreIgnored() {
        String text = new String(Envelope.of("test", EVENT).toBytes(), StandardCharsets.UTF_8)
                .replace("{\"", "{\"later\":[1],\"");

        assertThat(Envelope.parse(text.getBytes(StandardCharsets.UTF_8)).dataAs(VersionChanged.class))
                .isEqualTo(EVENT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "[]",
                "{",
                "{\"id\": \"1\"}",
                "{\"specversion\": \"1.0\", \"id\": \"1\", \"source\": \"/\", \"type\": \"t\", \"time\": \"noon\"}"
            })
    void whatIsNoCloudEventIsRefusedAsBadInput(String text) {
        assertThatThrownBy(() -> Envelope.parse(text.getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("not a CloudEvent");
    }

    private static Stream<String> leaves(String place, JsonNode node) {
        if (node.isObject()) {
            return node.properties().stream().flatMap(field -> leaves(place + "." + field.getKey(), field.getValue()));
        }
        if (node.isArray()) {
            return IntStream.range(0, node.size()).boxed().flatMap(i -> leaves(place + "[" + i + "]", node.get(i)));
        }
        return Stream.of(place + "=" + (node.isNumber() ? node.asDouble() : node));
    }
}
