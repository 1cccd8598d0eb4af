package org.feedernet.gateway.access;

import io.quarkus.oidc.OidcConfigurationMetadata;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Future;
import io.vertx.core.http.Cookie;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The three addresses by which the web app signs in and out with the provider. They are no part of the API. */
@Singleton
class SignIn {
    static final String START = "/auth/sign-in";

    private static final Logger LOG = Logger.getLogger(SignIn.class);
    private static final int BEFORE_ENTRANCE = 1001;
    /** Relative, so that it also holds under a proxy's prefix. */
    private static final String WEB_APP = "../";

    private final Sessions sessions;
    private final OidcConfig config;
    private final Optional<String> publicUrl;

    SignIn(
            Sessions sessions,
            OidcConfig config,
            @ConfigProperty(name = "feedernet.public-url") Optional<String> publicUrl) {
        this.sessions = sessions;
        this.config = config;
        this.publicUrl = publicUrl;
    }

    void register(@Observes Filters filters) {
        filters.register(
                request -> {
                    String call =
                            request.request().method() + " " + request.request().path();
                    if (call.equals("GET /auth/methods")) {
                        answer(request, JsonObject.of("singleSignOn", sessions.areOffered()));
                    } else if (call.equals("GET " + START) && sessions.areOffered()) {
                        signIn(request);
                    } else if (call.equals("POST /auth/sign-out") && sessions.isCallOfTheWebApp(request.request())) {
                        signOut(request);
                    } else {
                        request.next();
                    }
                },
                BEFORE_ENTRANCE);
    }

    /** The browser comes here twice: to be sent to the provider, and with the provider's answer. */
    private void signIn(RoutingContext request) {
        boolean returning = request.request().query() != null;
        sessions.current(request)
                .recover(failure -> returning ? Future.failedFuture(failure) : Future.succeededFuture())
                .compose(session -> session != null
                        ? Future.succeededFuture(WEB_APP)
                        : returning
                                ? Future.<String>failedFuture("the answer belongs to no sign-in of this browser")
                                : sessions.begin(request))
                .otherwise(failure -> {
                    LOG.warnf("A sign-in failed: %s", failure);
                    return WEB_APP + "?sign-in=failed";
                })
                .onSuccess(location -> request.response()
                        .setStatusCode(302)
                        .putHeader("Cache-Control", "no-store")
                        .putHeader("Location", location)
                        .end());
    }

    /** Ends the session here, and tells the web app where to end the provider's. */
    private void signOut(RoutingContext request) {
        request.request().resume();
        List<String> cookies =
                request.request().cookies().stream().map(Cookie::getName).toList();
        sessions.current(request).otherwiseEmpty().onSuccess(session -> {
            // A renewal may just have set further ones.
            Stream.concat(cookies.stream(), request.request().cookies().stream().map(Cookie::getName))
                    .filter(name -> name.startsWith(Sessions.COOKIE_PREFIX))
                    .distinct()
                    .toList()
                    .forEach(name -> request.response()
                            .addCookie(Cookie.cookie(name, "").setPath("/").setMaxAge(0)));
            answer(request, new JsonObject().put("next", session == null ? null : providersSignOut(request, session)));
        });
    }

    private @Nullable String providersSignOut(RoutingContext request, SecurityIdentity session) {
        OidcConfigurationMetadata provider = session.getAttribute("configuration-metadata");
        String address = provider == null ? null : provider.getEndSessionUri();
        if (address == null) {
            return null;
        }
        String home = publicUrl
                        .orElse(request.request().scheme() + "://"
                                + request.request().authority())
                        .replaceFirst("/$", "")
                + "/";
        return address + (address.contains("?") ? "&" : "?") + "id_token_hint=" + Sessions.idToken(session)
                + "&client_id=" + URLEncoder.encode(config.clientId().orElseThrow(), StandardCharsets.UTF_8)
                + "&post_logout_redirect_uri=" + URLEncoder.encode(home, StandardCharsets.UTF_8);
    }

    private static void answer(RoutingContext request, JsonObject body) {
        request.response()
                .putHeader("Content-Type", "application/json")
                .putHeader("Cache-Control", "no-store")
                .end(body.encode());
    }
}
