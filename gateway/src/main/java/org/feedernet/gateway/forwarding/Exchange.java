package org.feedernet.gateway.forwarding;

import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.feedernet.gateway.audit.AuditTrail;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.gateway.routes.Route;
import org.feedernet.http.GatewayHeaders;
import org.feedernet.http.Problem;
import org.feedernet.http.ProblemException;
import org.feedernet.http.Problems;
import org.jspecify.annotations.Nullable;

/** One request on its way to an inner service and back. Neither body is held in memory, but for the answer to an {@link Attempt}. */
final class Exchange {
    static final long PATIENCE_MILLIS = 120_000;
    private static final int AUDITED_BYTES = 4096;
    private static final List<String> PASSED_IN = List.of(
            "Accept", "API-Version", "Content-Disposition", "Content-Type", "If-Match", "If-None-Match", "traceparent");

    private static final Set<String> KEPT_BACK =
            Set.of("connection", "keep-alive", "transfer-encoding", "upgrade", "server");

    private final RoutingContext context;
    private final HttpServerRequest request;
    private final Route route;
    private final Identity caller;
    private final long limitBytes;
    private final @Nullable Attempt attempt;
    private final Buffer audited = Buffer.buffer();
    private long receivedBytes;
    private boolean mayRepeat;
    private boolean sentAll;
    private boolean opened;

    Exchange(RoutingContext context, Route route, Identity caller, long limitBytes, @Nullable Attempt attempt) {
        this.attempt = attempt;
        this.context = context;
        this.request = context.request();
        this.route = route;
        this.caller = caller;
        this.limitBytes = limitBytes;
        this.mayRepeat = route.method().equals("GET");
    }

    static ProblemException tooLarge(long limitBytes) {
        return new ProblemException(413, "This route takes a body of up to " + (limitBytes >> 20) + " MB.");
    }

    /** Tells a client that waits for it to send its body. */
    static void invite(HttpServerRequest request) {
        if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
            request.response().writeContinue();
        }
    }

    void forward(Upstream upstream, String target) {
        upstream.open(request.method(), target)
                .onFailure(refused -> unanswered())
                .onSuccess(onward -> {
                    onward.exceptionHandler(failure -> {}); // The same failure reaches response().
                    onward.response()
                            .onSuccess(answer -> answered(onward, answer))
                            .onFailure(failure -> {
                                if (mayRepeat && !context.response().closed()) {
                                    mayRepeat = false;
                                    forward(upstream, target);
                                } else {
                                    unanswered();
                                }
                            });
                    send(onward.idleTimeout(PATIENCE_MILLIS));
                });
    }

    private void send(HttpClientRequest onward) {
        opened = true;
        MultiMap headers = onward.headers();
        PASSED_IN.forEach(name -> headers.add(name, request.headers().getAll(name)));
        headers.set(GatewayHeaders.CALLER, URLEncoder.encode(caller.name(), StandardCharsets.UTF_8));
        if (caller.cases() != null) {
            headers.set(GatewayHeaders.CASES, String.join(",", caller.cases()));
        }
        if (route.options().contains(Route.Option.COSTS) && !caller.maySeeCosts()) {
            headers.set(GatewayHeaders.WITHOUT_COSTS, "true");
        }
        String length = request.getHeader("Content-Length");
        boolean chunked = request.headers().contains("Transfer-Encoding");
        if (route.method().equals("GET") || request.isEnded() || (!chunked && (length == null || length.equals("0")))) {
            request.resume();
            sentAll = true;
            onward.end();
            return;
        }
        if (context.response().closed()) {
            onward.reset();
            return;
        }
        if (chunked) {
            onward.setChunked(true);
        } else {
            headers.set("Content-Length", length);
        }
        invite(request);
        // Cutting the connection, rather than ending the request, keeps the service from storing half a table.
        request.exceptionHandler(failure -> onward.reset())
                .handler(chunk -> pass(chunk, onward))
                .endHandler(end -> {
                    noteBody();
                    sentAll = receivedBytes <= limitBytes;
                    onward.end();
                })
                .resume();
    }

    private void pass(Buffer chunk, HttpClientRequest onward) {
        receivedBytes += chunk.length();
        if (receivedBytes > limitBytes) {
            Refusal.send(context, tooLarge(limitBytes).problem());
            onward.reset();
            return;
        }
        if (receivedBytes <= AUDITED_BYTES && !route.options().contains(Route.Option.TALLY)) {
            audited.appendBuffer(chunk);
        }
        if (attempt != null) {
            attempt.received(chunk);
        }
        onward.write(chunk);
        if (onward.writeQueueFull()) {
            request.pause();
            onward.drainHandler(drained -> request.resume());
        }
    }

    private void noteBody() {
        String type = Objects.requireNonNullElse(request.getHeader("Content-Type"), "no stated type");
        boolean readable = type.contains("json") && audited.length() == receivedBytes;
        AuditTrail.note(
                context, readable ? audited.toString(StandardCharsets.UTF_8) : receivedBytes + " bytes of " + type);
    }

    private void answered(HttpClientRequest onward, HttpClientResponse answer) {
        if (!request.isEnded() && receivedBytes > 0) {
            // The service answered early and has half a request, so its connection cannot be used again.
            Refusal.discardBody(context);
            answer.end().onComplete(end -> onward.connection().close());
        }
        Attempt first = attempt;
        if (first == null) {
            relay(onward, answer, null);
            return;
        }
        // The answer is stored even if the caller has gone: it is such a caller who asks again.
        answer.body()
                .onFailure(broken -> {
                    sentAll = true;
                    unanswered();
                })
                .onSuccess(body -> first.answered(answer.statusCode(), answer.headers(), body, sentAll)
                        .onComplete(stored -> relay(onward, answer, body)));
    }

    /** @param body null where it is still to be read */
    private void relay(HttpClientRequest onward, HttpClientResponse answer, @Nullable Buffer body) {
        HttpServerResponse response = context.response();
        if (response.closed() || response.headWritten()) {
            if (body == null) {
                answer.exceptionHandler(reset -> {}); // A caller who has gone is no error.
                onward.reset();
            }
            return;
        }
        int status = answer.statusCode();
        if (status >= 400 && answer.getHeader("Content-Type") == null) {
            Refusal.send(context, Problems.ofStatus(status));
            return;
        }
        response.setStatusCode(status);
        for (String name : answer.headers().names()) {
            if (!KEPT_BACK.contains(name.toLowerCase(Locale.ROOT))) {
                response.headers().set(name, answer.headers().getAll(name));
            }
        }
        String location = answer.getHeader("Location");
        if (location != null) {
            response.putHeader("Location", location.replaceFirst("^https?://[^/]+", ""));
        }
        if (body != null) {
            response.end(body);
            return;
        }
        if (answer.getHeader("Content-Length") == null
                && status != 204
                && status != 304
                && !request.method().equals(HttpMethod.HEAD)) {
            response.setChunked(true);
        }
        answer.pipe().endOnFailure(false).to(response).onFailure(failure -> {
            onward.reset();
            request.connection().close();
        });
    }

    /** An upload has no effect until it is whole. Other routes may act without waiting for a body. */
    private void unanswered() {
        boolean uncertain =
                (sentAll || (opened && !route.options().contains(Route.Option.LARGE))) && route.changesData();
        Problem problem = Problem.of(
                503,
                "The " + route.service() + " service is not available. "
                        + (uncertain
                                ? "The request may or may not have taken effect."
                                : "Nothing was changed. Try again shortly."));
        Future<Void> noted =
                attempt == null ? Future.succeededFuture() : uncertain ? attempt.wasLost() : attempt.hadNoEffect();
        noted.onComplete(done -> Refusal.send(context, problem));
    }
}
