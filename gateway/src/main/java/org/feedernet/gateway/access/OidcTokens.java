package org.feedernet.gateway.access;

import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.feedernet.http.CaseIds;
import org.feedernet.http.ProblemException;
import org.jboss.logging.Logger;
import org.jose4j.http.Get;
import org.jose4j.json.JsonUtil;
import org.jose4j.jwa.AlgorithmConstraints.ConstraintType;
import org.jose4j.jwk.HttpsJwks;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.MalformedClaimException;
import org.jose4j.jwt.consumer.InvalidJwtException;
import org.jose4j.jwt.consumer.JwtConsumer;
import org.jose4j.jwt.consumer.JwtConsumerBuilder;
import org.jose4j.keys.resolvers.HttpsJwksVerificationKeyResolver;
import org.jose4j.lang.JoseException;
import org.jspecify.annotations.Nullable;

/** Checks the signed access tokens of an OpenID Connect provider. It is first asked when a token arrives. */
@Startup
@Singleton
class OidcTokens {
    private static final Logger LOG = Logger.getLogger(OidcTokens.class);
    private static final int TIMEOUT_MILLIS = 3000;

    private final OidcConfig config;
    private volatile @Nullable JwtConsumer verifier;

    OidcTokens(OidcConfig config) {
        if (config.issuer().isPresent() && config.audience().isEmpty()) {
            throw new ConfigurationException(
                    "Set FEEDERNET_OIDC_AUDIENCE too, or tokens meant for other applications would be let in.");
        }
        this.config = config;
    }

    boolean recognises(String token) {
        return config.issuer().isPresent() && token.startsWith("eyJ") && token.split("\\.").length == 3;
    }

    Identity verify(String token) {
        try {
            JwtClaims claims = verifier().processToClaims(token);
            List<String> roles = Objects.requireNonNullElse(texts(claims, config.rolesClaim()), List.of());
            Role role = Arrays.stream(Role.values())
                    .filter(candidate -> roles.contains("feedernet-" + candidate.label()))
                    .max(Comparator.naturalOrder())
                    .orElseThrow(
                            () -> new ProblemException(
                                    403,
                                    "The token's " + config.rolesClaim()
                                            + " claim has none of feedernet-viewer, feedernet-planner, feedernet-booking and feedernet-admin."));
            List<String> cases = texts(claims, config.casesClaim());
            String name =
                    Objects.requireNonNullElse(claims.getClaimValueAsString("preferred_username"), claims.getSubject());
            return new Identity(
                    name,
                    role,
                    cases == null
                            ? null
                            : cases.stream()
                                    .filter(id -> id.matches(CaseIds.PATTERN))
                                    .toList(),
                    null,
                    null,
                    Instant.ofEpochSecond(claims.getExpirationTime().getValue()));
        } catch (InvalidJwtException | MalformedClaimException e) {
            if (e.getCause() != null && e.getCause().getCause() instanceof IOException unreachable) {
                throw providerDown(unreachable);
            }
            throw new ProblemException(401, "The token has expired, or its signature, issuer or audience is wrong.");
        }
    }

    private JwtConsumer verifier() {
        JwtConsumer known = verifier;
        if (known != null) {
            return known;
        }
        String issuer = config.issuer().orElseThrow();
        Get http = new Get();
        http.setConnectTimeout(TIMEOUT_MILLIS);
        http.setReadTimeout(TIMEOUT_MILLIS);
        http.setRetries(0);
        HttpsJwks keys;
        try {
            String discovery = http.get(issuer.replaceFirst("/$", "") + "/.well-known/openid-configuration")
                    .getBody();
            if (!(JsonUtil.parseJson(discovery).get("jwks_uri") instanceof String location)) {
                throw new IOException("its discovery document has no jwks_uri");
            }
            keys = new HttpsJwks(location);
        } catch (IOException | JoseException e) {
            throw providerDown(e);
        }
        keys.setSimpleHttpGet(http);
        keys.setDefaultCacheDuration(600);
        keys.setRetainCacheOnErrorDuration(60);
        JwtConsumer made = new JwtConsumerBuilder()
                .setVerificationKeyResolver(new HttpsJwksVerificationKeyResolver(keys))
                .setJwsAlgorithmConstraints(
                        ConstraintType.PERMIT,
                        "RS256",
                        "RS384",
                        "RS512",
                        "PS256",
                        "PS384",
                        "PS512",
                        "ES256",
                        "ES384",
                        "ES512",
                        "EdDSA")
                .setExpectedIssuer(issuer)
                .setExpectedAudience(config.audience().orElseThrow())
                .setRequireExpirationTime()
                .setRequireSubject()
                .setAllowedClockSkewInSeconds(30)
                .build();
        verifier = made;
        return made;
    }

    private static ProblemException providerDown(Exception cause) {
        LOG.warnf("The OIDC provider is not available: %s", cause.getMessage());
        return ProblemException.unavailable("The OIDC provider is not available, so the token cannot be checked.");
    }

    /** A claim's list or space-separated text; null where the token has no such claim. */
    private static @Nullable List<String> texts(JwtClaims claims, String path) {
        Object value = claims.getClaimValue(path);
        if (value == null) {
            value = claims.getClaimsMap();
            for (String step : path.split("\\.")) {
                value = value instanceof Map<?, ?> map ? map.get(step) : null;
            }
        }
        if (value instanceof List<?> list) {
            return list.stream().map(String::valueOf).toList();
        }
        return value == null ? null : List.of(value.toString().split("[ ,]+"));
    }
}
