package org.feedernet.gateway.access;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.DecodeException;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.gateway.callers.Role;
import org.feedernet.http.CaseIds;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.runtime.Sql;

/** What a checked token says of its user. Providers differ in where they put it. */
record TokenClaims(JsonObject claims) {
    private static final String EVERY_CASE = "*";

    /** Reads a signed token's claims without checking it. An opaque or encrypted token has none. */
    static TokenClaims of(String token) {
        String[] parts = token.split("\\.");
        try {
            return new TokenClaims(
                    parts.length == 3
                            ? new JsonObject(
                                    Buffer.buffer(Base64.getUrlDecoder().decode(parts[1])))
                            : new JsonObject());
        } catch (IllegalArgumentException | DecodeException opaque) {
            return new TokenClaims(new JsonObject());
        }
    }

    /** These claims, and the other token's where these lack them. */
    TokenClaims over(TokenClaims other) {
        return new TokenClaims(other.claims.copy().mergeIn(claims, true));
    }

    /** An ID token has the API's audience wherever one client stands for both, so that does not tell the two apart. */
    boolean isIdToken() {
        Object kind = claims.getValue("typ", claims.getValue("token_use"));
        if (kind instanceof String stated && stated.matches("(?i)id|bearer|access")) {
            return stated.equalsIgnoreCase("id");
        }
        if (has("scp") || has("scope")) {
            return false;
        }
        // Entra ID names the calling application in every access token, and in no ID token.
        boolean fromEntra = has("tid") && has("ver");
        return has("nonce") || has("at_hash") || has("c_hash") || (fromEntra && !has("azp") && !has("appid"));
    }

    /** @throws ProblemException if the user has no role */
    Identity identity(OidcConfig config) {
        List<String> granted = texts(config.rolesClaim()).orElse(List.of());
        List<Role> roles = Arrays.stream(Role.values())
                .filter(role -> granted.contains("feedernet-" + role.label()))
                .toList();
        if (roles.isEmpty()) {
            throw new ProblemException(
                    403,
                    "The token's " + config.rolesClaim()
                            + " claim has none of feedernet-viewer, feedernet-planner, feedernet-booking and feedernet-admin.");
        }
        List<String> cases = texts(config.casesClaim())
                .orElse(config.requiredCasesClaim().isPresent() ? List.of() : List.of(EVERY_CASE));
        return new Identity(
                name(),
                Collections.max(roles),
                cases.contains(EVERY_CASE)
                        ? null
                        : cases.stream()
                                .filter(id -> id.matches(CaseIds.PATTERN))
                                .toList(),
                null,
                null,
                Instant.ofEpochSecond(claims.getLong("exp")),
                roles);
    }

    /** Entra ID's first version of tokens has {@code upn} for its own users, and {@code unique_name} for guests. */
    private String name() {
        return Stream.of("preferred_username", "upn", "unique_name", "sub")
                .map(claims::getValue)
                .filter(Objects::nonNull)
                .map(value -> Sql.text(value.toString()))
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse("unnamed");
    }

    private boolean has(String claim) {
        return claims.containsKey(claim);
    }

    /** A claim's list or space-separated text. */
    private Optional<List<String>> texts(String path) {
        Object value = claims.getValue(path);
        if (value == null) {
            value = claims;
            for (String step : path.split("\\.")) {
                value = value instanceof JsonObject object ? object.getValue(step) : null;
            }
        }
        if (value instanceof JsonArray list) {
            return Optional.of(list.stream().map(String::valueOf).toList());
        }
        return Optional.ofNullable(value).map(text -> List.of(text.toString().split("[ ,]+")));
    }
}
