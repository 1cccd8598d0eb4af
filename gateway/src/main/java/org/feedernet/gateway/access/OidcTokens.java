package org.feedernet.gateway.access;

import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.OIDCException;
import io.quarkus.oidc.TenantIdentityProvider;
import io.quarkus.oidc.common.runtime.OidcEndpointAccessException;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.vertx.core.http.HttpClosedException;
import jakarta.inject.Singleton;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.http.ProblemException;
import org.jboss.logging.Logger;
import org.jose4j.jwt.consumer.ErrorCodes;
import org.jose4j.jwt.consumer.InvalidJwtException;

/** Has quarkus-oidc check the provider's signed access tokens, and says why one is refused. */
@Startup
@Singleton
class OidcTokens {
    private static final Logger LOG = Logger.getLogger(OidcTokens.class);
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    private final OidcConfig config;
    private final TenantIdentityProvider provider;

    OidcTokens(OidcConfig config, TenantIdentityProvider provider) {
        if (config.issuer().isPresent()
                && config.audience().filter(audience -> !audience.equals("any")).isEmpty()) {
            throw new ConfigurationException(
                    "Set FEEDERNET_OIDC_AUDIENCE too, or tokens meant for other applications would be let in.");
        }
        if (config.issuer().isEmpty() && config.clientId().isPresent()) {
            throw new ConfigurationException("Set FEEDERNET_OIDC_ISSUER too, or there is nowhere to sign in.");
        }
        if (config.issuer().isPresent() && config.requiredCasesClaim().isEmpty()) {
            LOG.warn(
                    "FEEDERNET_OIDC_CASES_CLAIM is not set, so a user whose token has no feedernet_cases claim gets every case."
                            + " Providers leave out an empty claim: taking away a user's last case grants all.");
        }
        this.config = config;
        this.provider = provider;
    }

    boolean recognises(String token) {
        return config.issuer().isPresent() && token.startsWith("eyJ") && token.split("\\.").length == 3;
    }

    /** Blocks while the provider is asked for its keys. */
    Identity verify(String token) {
        try {
            provider.authenticate(new AccessTokenCredential(token)).await().atMost(PATIENCE);
        } catch (RuntimeException failure) {
            throw refusal(failure);
        }
        TokenClaims claims = TokenClaims.of(token);
        if (claims.isIdToken()) {
            throw new ProblemException(401, "This is an ID token. Send the access token.");
        }
        return claims.identity(config);
    }

    static ProblemException refusal(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InvalidJwtException invalid) {
                return new ProblemException(401, reason(invalid));
            }
            if (isOutage(cause)) {
                LOG.warnf("The OIDC provider is not available: %s", cause);
                return ProblemException.unavailable(
                        "The OIDC provider is not available, so the token cannot be checked.");
            }
        }
        LOG.debug("A token was refused", failure);
        return new ProblemException(401, "The token is malformed, or not signed with a key of the provider.");
    }

    private static boolean isOutage(Throwable cause) {
        return cause instanceof SocketException
                || cause instanceof UnknownHostException
                || cause instanceof SSLException
                || cause instanceof HttpClosedException
                || cause instanceof io.smallrye.mutiny.TimeoutException
                || cause instanceof TimeoutException
                || cause instanceof OidcEndpointAccessException
                || (cause instanceof OIDCException
                        && String.valueOf(cause.getMessage()).contains("not available"));
    }

    private static String reason(InvalidJwtException invalid) {
        if (invalid.hasExpired()) {
            return "The token has expired.";
        } else if (invalid.hasErrorCode(ErrorCodes.NOT_YET_VALID)) {
            return "The token is not valid yet. Check the clocks.";
        } else if (invalid.hasErrorCode(ErrorCodes.ISSUER_INVALID) || invalid.hasErrorCode(ErrorCodes.ISSUER_MISSING)) {
            return "The token is from another issuer than FEEDERNET_OIDC_ISSUER.";
        } else if (invalid.hasErrorCode(ErrorCodes.AUDIENCE_INVALID)
                || invalid.hasErrorCode(ErrorCodes.AUDIENCE_MISSING)) {
            return "The token is meant for another audience than FEEDERNET_OIDC_AUDIENCE.";
        } else if (invalid.hasErrorCode(ErrorCodes.EXPIRATION_MISSING)
                || invalid.hasErrorCode(ErrorCodes.SUBJECT_MISSING)) {
            return "The token lacks its exp or sub claim.";
        }
        return "The token is malformed, or not signed with a key of the provider.";
    }
}
