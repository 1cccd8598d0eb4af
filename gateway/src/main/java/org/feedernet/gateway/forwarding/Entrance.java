package org.feedernet.gateway.forwarding;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.gateway.access.Authenticator;
import org.feedernet.gateway.access.RateLimits;
import org.feedernet.gateway.access.RefusalLog;
import org.feedernet.gateway.audit.AuditTrail;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.gateway.routes.Match;
import org.feedernet.gateway.routes.Route;
import org.feedernet.gateway.routes.RouteTable;
import org.feedernet.http.CaseIds;
import org.feedernet.http.Problem;
import org.feedernet.http.ProblemException;
import org.feedernet.http.Problems;
import org.jspecify.annotations.Nullable;

/** Every request passes here first, and goes on only by a route of the table or to the web app's files. */
@Singleton
class Entrance {
    private static final int FIRST = 1000;
    private static final String REROUTED = Entrance.class.getName();
    private static final Pattern API = Pattern.compile("/(api|dcsa|q)(/.*)?", Pattern.DOTALL);
    private static final Pattern OPERATIONS = Pattern.compile("/q/(metrics|health(/(live|ready|started))?)/?");
    private static final String CONTENT_POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self';"
                    + " img-src 'self' data: blob:; connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    private final RouteTable routes;
    private final Authenticator authenticator;
    private final RateLimits rates;
    private final AuditTrail audit;
    private final RefusalLog refusals;
    private final Idempotency idempotency;
    private final Upstreams upstreams;
    private final MeterRegistry meters;
    private final long bodyBytes;
    private final long uploadBytes;

    Entrance(
            RouteTable routes,
            Authenticator authenticator,
            RateLimits rates,
            AuditTrail audit,
            RefusalLog refusals,
            Idempotency idempotency,
            Upstreams upstreams,
            MeterRegistry meters,
            @ConfigProperty(name = "feedernet.limits.body-megabytes") long bodyMegabytes,
            @ConfigProperty(name = "feedernet.limits.upload-megabytes") long uploadMegabytes) {
        this.routes = routes;
        this.authenticator = authenticator;
        this.rates = rates;
        this.audit = audit;
        this.refusals = refusals;
        this.idempotency = idempotency;
        this.upstreams = upstreams;
        this.meters = meters;
        this.bodyBytes = bodyMegabytes << 20;
        this.uploadBytes = uploadMegabytes << 20;
    }

    void register(@Observes Filters filters) {
        filters.register(
                request -> {
                    request.response()
                            .putHeader("Content-Security-Policy", CONTENT_POLICY)
                            .putHeader("X-Content-Type-Options", "nosniff")
                            .putHeader("Referrer-Policy", "no-referrer");
                    try {
                        enter(request);
                    } catch (RuntimeException e) {
                        Refusal.send(request, Problems.of(e));
                    }
                },
                FIRST);
    }

    private void enter(RoutingContext request) {
        if (request.get(REROUTED) != null) {
            request.next();
            return;
        }
        String path = plainPath(request);
        HttpMethod method = request.request().method();
        boolean reads = method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD);
        if (reads && path.matches("/q/openapi(\\.json)?")) {
            reroute(request, "/api/v1/openapi.json");
        } else if (reads
                && (!API.matcher(path).matches() || OPERATIONS.matcher(path).matches())) {
            request.next();
        } else {
            request.request().pause();
            request.response().putHeader("Cache-Control", "no-store");
            Match match = routes.match(method.name(), path).orElse(null);
            measure(request, match);
            if (match != null && match.route().isOpen()) {
                request.next();
                return;
            }
            Future<Identity> caller = authenticator.authenticate(request);
            caller.compose(known -> admit(request, path, match, known)).onFailure(failure -> {
                Problem problem = Problems.of(failure);
                refusals.note(request.request(), caller.result(), problem);
                Refusal.send(request, problem);
            });
        }
    }

    /** The services drop what follows a semicolon, so they could see another path than the one that was checked. */
    private static String plainPath(RoutingContext request) {
        String path = request.normalizedPath();
        if (path.indexOf(';') >= 0) {
            throw ProblemException.badRequest("Write a semicolon in a path as %3B.");
        }
        return path;
    }

    private Future<Void> admit(RoutingContext request, String path, @Nullable Match match, Identity caller) {
        rates.charge(caller);
        if (match == null) {
            List<String> allowed = routes.methodsAt(path);
            if (!allowed.isEmpty()) {
                request.response().putHeader("Allow", String.join(", ", allowed));
            }
            Refusal.send(request, Problems.ofStatus(allowed.isEmpty() ? 404 : 405));
            return Future.succeededFuture();
        }
        if (match.caseId() != null) {
            CaseIds.require(match.caseId());
        }
        Optional<String> refusal = match.refusal(caller);
        if (refusal.isPresent()) {
            audit.count(match, caller, 403);
            throw new ProblemException(403, refusal.get());
        }
        long limit = match.route().options().contains(Route.Option.LARGE) ? uploadBytes : bodyBytes;
        checkBody(request.request(), limit);
        caller.attachTo(request);
        return audit.record(request, match, caller)
                .compose(recorded -> idempotency.once(
                        request, match, limit, attempt -> pass(request, match, caller, limit, attempt)));
    }

    private static void checkBody(HttpServerRequest request, long limit) {
        String length = request.getHeader("Content-Length");
        if (length != null && Long.parseLong(length) > limit) {
            throw Exchange.tooLarge(limit);
        }
        String encoding = request.getHeader("Content-Encoding");
        if (encoding != null && !encoding.equalsIgnoreCase("identity")) {
            throw new ProblemException(415, "Send the body without a Content-Encoding.");
        }
    }

    private void pass(RoutingContext request, Match match, Identity caller, long limit, @Nullable Attempt attempt) {
        Route route = match.route();
        String query = request.request().query();
        String inner = route.innerPath(match.path());
        String target = query == null ? inner : inner + "?" + query;
        if (query != null && route.changesData()) {
            AuditTrail.note(request, "?" + query);
        }
        if (!route.service().equals(Route.GATEWAY)) {
            new Exchange(request, route, caller, limit, attempt).forward(upstreams.of(route.service()), target);
            return;
        }
        if (attempt != null) {
            // The gateway's own answers hold the secrets of keys and webhooks, so only an empty one is kept.
            HttpServerResponse response = request.response();
            request.addEndHandler(end -> {
                if (end.succeeded()) {
                    attempt.answered(
                            response.getStatusCode(),
                            response.headers(),
                            response.bytesWritten() == 0 ? Buffer.buffer() : null,
                            false);
                } else {
                    attempt.wasLost();
                }
            });
        }
        if (inner.equals(match.path())) {
            request.next();
        } else {
            reroute(request, target);
        }
    }

    private static void reroute(RoutingContext request, String target) {
        request.put(REROUTED, true).reroute(target);
    }

    /** By the route's template, so that no case id reaches the metrics, which need no key. */
    private void measure(RoutingContext request, @Nullable Match match) {
        Timer.Sample started = Timer.start(meters);
        request.addEndHandler(end -> {
            int status = request.response().getStatusCode();
            started.stop(meters.timer(
                    "http.server.requests",
                    "method",
                    match == null ? "UNKNOWN" : match.route().method(),
                    "uri",
                    match == null ? "NOT_FOUND" : match.route().template(),
                    "status",
                    Integer.toString(status),
                    "outcome",
                    status >= 500 ? "SERVER_ERROR" : status >= 400 ? "CLIENT_ERROR" : "SUCCESS"));
        });
    }
}
