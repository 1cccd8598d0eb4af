package org.feedernet.gateway.access;

import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.IdTokenCredential;
import io.quarkus.oidc.TenantResolver;
import io.quarkus.oidc.runtime.OidcAuthenticationMechanism;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.Objects;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.http.ProblemException;
import org.jspecify.annotations.Nullable;

/** The sessions of people who signed in to the web app. Their tokens travel in encrypted cookies, which no script can read. */
@Singleton
class Sessions implements TenantResolver {
    static final String COOKIE_PREFIX = "q_session";

    private final OidcConfig config;
    private final Instance<OidcAuthenticationMechanism> flow;
    private final IdentityProviderManager providers;

    Sessions(OidcConfig config, Instance<OidcAuthenticationMechanism> flow, IdentityProviderManager providers) {
        this.config = config;
        this.flow = flow;
        this.providers = providers;
    }

    /** Only sessions are checked by request; {@link OidcTokens} names its own tenant. */
    @Override
    public String resolve(RoutingContext request) {
        return OidcTenants.WEB;
    }

    boolean areOffered() {
        return config.clientId().isPresent();
    }

    /** Another site can make a browser send our cookies, but not a header of its own choosing. */
    boolean isCallOfTheWebApp(HttpServerRequest request) {
        return areOffered() && request.headers().contains("X-Requested-With");
    }

    Future<Identity> authenticate(RoutingContext request) {
        if (request.request().cookies().stream()
                .noneMatch(cookie -> cookie.getName().startsWith(COOKIE_PREFIX))) {
            return Future.failedFuture(new ProblemException(401, "Sign in, or send a key."));
        }
        return current(request).transform(checked -> {
            if (checked.result() != null) {
                return Future.succeededFuture(identity(checked.result()));
            }
            ProblemException refusal = checked.failed() ? OidcTokens.refusal(checked.cause()) : null;
            throw refusal != null && refusal.problem().status() == 503
                    ? refusal
                    : new ProblemException(401, "The session has ended. Sign in again.");
        });
    }

    /** Reads the session, renews it, or opens it from the provider's answer in the query. Null where there is none. */
    Future<@Nullable SecurityIdentity> current(RoutingContext request) {
        return Future.fromCompletionStage(
                flow.get().authenticate(request, providers).subscribeAsCompletionStage(),
                request.vertx().getOrCreateContext());
    }

    /** The address of the provider's sign-in page. */
    Future<String> begin(RoutingContext request) {
        return Future.fromCompletionStage(
                        flow.get().getChallenge(request).subscribeAsCompletionStage(),
                        request.vertx().getOrCreateContext())
                .map(challenge -> Objects.requireNonNull(challenge.getHeaders().get(HttpHeaders.LOCATION)));
    }

    static String idToken(SecurityIdentity session) {
        return session.getCredential(IdTokenCredential.class).getToken();
    }

    /** Keycloak puts roles in the access token, which came straight from the provider; Entra ID puts them in the ID token. */
    private Identity identity(SecurityIdentity session) {
        AccessTokenCredential access = session.getCredential(AccessTokenCredential.class);
        return TokenClaims.of(idToken(session))
                .over(TokenClaims.of(access == null || access.getToken() == null ? "" : access.getToken()))
                .identity(config);
    }
}
