package org.feedernet.system.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.admin;
import static org.feedernet.system.TheSystem.as;
import static org.feedernet.system.TheSystem.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.feedernet.files.json.Json;
import org.feedernet.stack.Part;
import org.feedernet.stack.RunningStack;
import org.feedernet.system.TheSystem;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A further gateway with a mock OIDC provider, one of two network services dead, a dead forecast service and a frozen optimizer. */
class SecondGatewayTest {
    private static RsaJsonWebKey signingKey;
    private static LocalServer provider;
    private static Socket dead;
    private static ServerSocket frozen;
    private static RunningStack.Instance gateway;

    @BeforeAll
    static void launch() throws Exception {
        signingKey = RsaJwkGenerator.generateJwk(2048);
        provider = new LocalServer((server, request) -> new LocalServer.Answer(
                200,
                request.path().equals("/keys")
                        ? new JsonWebKeySet(signingKey).toJson()
                        : Json.write(Map.of("issuer", server.url(), "jwks_uri", server.url() + "/keys"))));
        // A bound socket that does not listen refuses connections; one that listens and never reads is what SIGSTOP
        // leaves.
        dead = new Socket();
        dead.bind(new InetSocketAddress("127.0.0.1", 0));
        frozen = new ServerSocket(0, 500, InetAddress.getByName("127.0.0.1"));
        String deadUrl = "http://127.0.0.1:" + dead.getLocalPort();
        gateway = TheSystem.stack()
                .launch(
                        Part.GATEWAY,
                        Map.of(
                                "FEEDERNET_OIDC_ISSUER",
                                provider.url(),
                                "FEEDERNET_OIDC_AUDIENCE",
                                "feedernet",
                                "FEEDERNET_OIDC_ROLES_CLAIM",
                                "realm_access.roles",
                                "FEEDERNET_NETWORK_URL",
                                deadUrl + "," + TheSystem.stack().wiring().url(Part.NETWORK),
                                "FEEDERNET_FORECAST_URL",
                                deadUrl,
                                "FEEDERNET_OPTIMIZER_URL",
                                "http://127.0.0.1:" + frozen.getLocalPort()))
                .awaitReady();
    }

    @AfterAll
    static void end() throws IOException {
        gateway.close();
        provider.close();
        dead.close();
        frozen.close();
    }

    @Test
    void aDeadOrFrozenServiceGives503WhileTheRestWorks() {
        String under = gateway.url() + "/api/v1/cases/" + Fixtures.plannedCase();
        for (String path : List.of("/forecast", "/studies")) {
            Response refused = admin().get(under + path);
            assertThat(refused.statusCode()).as(path).isEqualTo(503);
            assertThat(refused.jsonPath().getString("detail")).contains("service is not available");
        }
        for (int i = 0; i < 4; i++) {
            admin().get(under + "/network").then().statusCode(200);
        }
    }

    @Test
    void aKeyRevokedAtOneGatewayStopsWorkingAtTheOther() {
        JsonNode key = Fixtures.newKey(Map.of("name", "shared", "role", "viewer"));
        as(key.path("key").asText()).get(gateway.url() + "/api/v1/me").then().statusCode(200);
        admin().delete("/api/v1/keys/" + key.path("id"));
        TheSystem.await()
                .until(() -> as(key.path("key").asText())
                                .get(gateway.url() + "/api/v1/me")
                                .statusCode()
                        == 401);
    }

    @Test
    void aTokenGivesItsUserARoleAndCases() throws JoseException {
        JsonNode me = json(me(signingKey, Map.of("feedernet_cases", List.of("baltic"))));
        assertThat(me.path("name").asText()).isEqualTo("deniz");
        assertThat(me.path("role").asText()).isEqualTo("planner");
        assertThat(me.path("cases")).extracting(JsonNode::asText).containsExactly("baltic");
    }

    @Test
    void aTokenThatIsExpiredForeignOrWithoutARoleIsRefused() throws JoseException {
        me(signingKey, Map.of("exp", Instant.now().getEpochSecond() - 600))
                .then()
                .statusCode(401);
        me(signingKey, Map.of("aud", "payroll")).then().statusCode(401);
        me(signingKey, Map.of("iss", provider.url() + "/other")).then().statusCode(401);
        me(RsaJwkGenerator.generateJwk(2048), Map.of()).then().statusCode(401);
        me(signingKey, Map.of("realm_access", Map.of("roles", List.of("admin"))))
                .then()
                .statusCode(403);
    }

    private static Response me(RsaJsonWebKey key, Map<String, Object> changes) throws JoseException {
        Map<String, Object> claims = new HashMap<>(Map.of(
                "iss",
                provider.url(),
                "aud",
                "feedernet",
                "sub",
                "42",
                "preferred_username",
                "deniz",
                "exp",
                Instant.now().getEpochSecond() + 600,
                "realm_access",
                Map.of("roles", List.of("feedernet-viewer", "feedernet-planner"))));
        claims.putAll(changes);
        JsonWebSignature token = new JsonWebSignature();
        token.setPayload(Json.write(claims));
        token.setKey(key.getPrivateKey());
        token.setAlgorithmHeaderValue("RS256");
        return as(token.getCompactSerialization()).get(gateway.url() + "/api/v1/me");
    }
}
