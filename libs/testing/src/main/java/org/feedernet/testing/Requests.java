package org.feedernet.testing;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.restassured.config.EncoderConfig;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.feedernet.files.json.Json;
import org.feedernet.http.GatewayHeaders;

/** Requests to the service under test. */
public final class Requests {
    static final String GATEWAY_TOKEN = "the-token-of-the-tests";

    private Requests() {}

    /** A request with no key and no token. Text goes out as UTF-8. */
    public static RequestSpecification anonymous() {
        return RestAssured.given()
                .config(RestAssured.config()
                        .encoderConfig(EncoderConfig.encoderConfig()
                                .defaultContentCharset(StandardCharsets.UTF_8)
                                .appendDefaultContentCharsetToContentTypeIfUndefined(false)));
    }

    /** A request as the gateway forwards it for a caller named {@code planner}. */
    public static RequestSpecification asGateway() {
        return anonymous().header(GatewayHeaders.TOKEN, GATEWAY_TOKEN).header(GatewayHeaders.CALLER, "planner");
    }

    /** The same, under {@code /api/v1/cases/{id}}. */
    public static RequestSpecification inCase(String id) {
        return asGateway().basePath("/api/v1/cases/" + id);
    }

    /** A case id that no other test uses. */
    public static String newId(String prefix) {
        return prefix + "-" + UUID.randomUUID().toString().substring(0, 8);
    }

    /** The body of an answer, which must be a success. */
    public static JsonNode json(Response response) {
        if (response.statusCode() / 100 != 2) {
            throw new AssertionError("The service answered " + response.statusCode() + ": " + response.asString());
        }
        return Json.read(response.asString(), JsonNode.class);
    }
}
