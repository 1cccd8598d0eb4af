package org.feedernet.system.gateway;

import static org.feedernet.system.TheSystem.admin;
import static org.feedernet.system.TheSystem.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.http.ContentType;
import java.util.Map;
import org.feedernet.stack.SampleCases;
import org.feedernet.system.TheSystem;
import org.jspecify.annotations.Nullable;

/** Keys and small cases for the tests of this package. */
final class Fixtures {
    private static @Nullable String planned;

    private Fixtures() {}

    static JsonNode newKey(Map<String, ?> fields) {
        return json(admin().contentType(ContentType.JSON)
                .body(org.feedernet.files.json.Json.write(fields))
                .post("/api/v1/keys"));
    }

    static String key(String role, String... cases) {
        return newKey(
                        cases.length == 0
                                ? Map.of("name", role, "role", role)
                                : Map.of("name", role, "role", role, "cases", cases))
                .path("key")
                .asText();
    }

    static Map<String, String> smallCase(String... settings) {
        return SampleCases.with(SampleCases.small(TheSystem.INSTALLATION, "time_limit_seconds=0.5"), settings);
    }

    /** A case with a network in force, which no test changes. */
    static synchronized String plannedCase() {
        if (planned == null) {
            planned = TheSystem.newCase("planned", smallCase());
            TheSystem.awaitNetwork(planned);
        }
        return planned;
    }
}
