package org.feedernet.gateway;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.files.json.Json;
import org.feedernet.gateway.Neighbours.Reply;
import org.feedernet.gateway.access.Secrets;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** A mock OIDC provider. It signs whatever a test asks for, and insists on PKCE. */
public final class Provider {
    static final String CLIENT = "feedernet-web";

    private final Neighbours server;
    private final RsaJsonWebKey key = newKey();
    private final Map<String, Map<String, String>> signInsByCode = new ConcurrentHashMap<>();

    Provider(Neighbours server) {
        this.server = server;
        String url = server.url();
        server.on(
                "/.well-known/openid-configuration",
                call -> new Reply(
                        200,
                        Json.write(Map.of(
                                "issuer",
                                url,
                                "jwks_uri",
                                url + "/keys",
                                "authorization_endpoint",
                                url + "/authorize",
                                "token_endpoint",
                                url + "/token",
                                "end_session_endpoint",
                                url + "/sign-out"))));
        server.on("/keys", call -> new Reply(200, new JsonWebKeySet(key).toJson()));
        server.on("/token", call -> redeem(parameters(call.body())));
    }

    /** A planner's access token for every case, with these claims changed. An empty text removes one. */
    public String token(Map<String, Object> changes) {
        return sign(key, changes);
    }

    public String tokenOfAStranger() {
        return sign(newKey(), Map.of());
    }

    /** Plays the user on the sign-in page, and returns where the browser is sent back to. */
    public String signIn(String pageAddress) {
        Map<String, String> asked = parameters(URI.create(pageAddress).getRawQuery());
        String code = UUID.randomUUID().toString();
        signInsByCode.put(code, asked);
        return asked.get("redirect_uri") + "?code=" + code + "&state=" + asked.get("state");
    }

    private Reply redeem(Map<String, String> form) {
        Map<String, String> asked = signInsByCode.remove(form.getOrDefault("code", ""));
        String challenge = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(Secrets.sha256()
                        .digest(form.getOrDefault("code_verifier", "").getBytes(StandardCharsets.US_ASCII)));
        if (asked == null || !challenge.equals(asked.get("code_challenge"))) {
            return new Reply(400, "{\"error\": \"invalid_grant\"}");
        }
        return new Reply(
                200,
                Json.write(Map.of(
                        "token_type",
                        "Bearer",
                        "access_token",
                        token(Map.of()),
                        "id_token",
                        token(Map.of(
                                "aud",
                                CLIENT,
                                "nonce",
                                asked.get("nonce"),
                                "roles",
                                "",
                                "cases",
                                List.of("baltic"))))));
    }

    private String sign(RsaJsonWebKey signer, Map<String, Object> changes) {
        long now = Instant.now().getEpochSecond();
        Map<String, Object> claims = new HashMap<>(Map.of(
                "iss",
                server.url(),
                "aud",
                "feedernet",
                "sub",
                "42",
                "preferred_username",
                "planner-1",
                "iat",
                now,
                "exp",
                now + 600,
                "roles",
                List.of("feedernet-planner"),
                "cases",
                List.of("*")));
        claims.putAll(changes);
        claims.values().removeIf(""::equals);
        JsonWebSignature token = new JsonWebSignature();
        token.setPayload(Json.write(claims));
        token.setKey(signer.getPrivateKey());
        token.setKeyIdHeaderValue(signer.getKeyId());
        token.setAlgorithmHeaderValue("RS256");
        try {
            return token.getCompactSerialization();
        } catch (JoseException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static RsaJsonWebKey newKey() {
        try {
            RsaJsonWebKey made = RsaJwkGenerator.generateJwk(2048);
            made.setKeyId("first");
            return made;
        } catch (JoseException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static Map<String, String> parameters(String query) {
        return Stream.of(query.split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
    }
}
