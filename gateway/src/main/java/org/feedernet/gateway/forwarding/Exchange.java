package org.feedernet.gateway.forwarding;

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
import org.feedernet.gateway.access.Identity;
import org.feedernet.gateway.audit.AuditTrail;
import org.feedernet.gateway.routes.Route;
import org.feedernet.http.GatewayHeaders;
import org.feedernet.http.Problem;
import org.feedernet.http.ProblemException;
import org.feedernet.http.Problems;

/** One request on its way to an inner service and back. Neither body is held in memory. */
final class Exchange {
    private static final long PATIENCE_MILLIS = 120_000;
    private static final int AUDITED_BYTES = 4096;
    private static final List<String> PASSED_IN = List.of(
            "Accept",
            "API-Version",
            "Content-Disposition",
            "Content-Type",
            "Idempotency-Key",
            "If-Match",
            "If-None-Match",
            "traceparent");
    private static final Set<String> KEPT_BACK =
            Set.of("connection", "keep-alive", "transfer-encoding", "upgrade", "server");

    private final RoutingContext context;
    private final HttpServerRequest request;
    private final Route route;
    private final Identity caller;
    private final long limitBytes;
    private final Buffer audited = Buffer.buffer();
    private long receivedBytes;
    private boolean mayRepeat;

    Exchange(RoutingContext context, Route route, Identity caller, long limitBytes) {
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

    void forward(Upstream upstream, String target) {
        upstream.open(request.method(), target)
                .onFailure(refused -> unavailable("Nothing was changed. Try again shortly."))
                .onSuccess(onward -> {
                    onward.exceptionHandler(failure -> {}); // The same failure reaches response().
                    onward.response().onSuccess(answer -> relay(onward, answer)).onFailure(failure -> {
                        if (mayRepeat && !context.response().closed()) {
                            mayRepeat = false;
                            forward(upstream, target);
                        } else {
                            unavailable(
                                    route.changesData()
                                            ? "The request may or may not have taken effect."
                                            : "Try again shortly.");
                        }
                    });
                    send(onward.idleTimeout(PATIENCE_MILLIS));
                });
    }

    private void send(HttpClientRequest onward) {
        MultiMap headers = onward.headers();
        PASSED_IN.forEach(name -> headers.add(name, request.headers().getAll(name)));
        headers.set(GatewayHeaders.CALLER, URLEncoder.encode(caller.name(), StandardCharsets.UTF_8));
        if (caller.cases() != null) {
            headers.set(GatewayHeaders.CASES, String.join(",", caller.cases()));
        }
        String length = request.getHeader("Content-Length");
        boolean chunked = request.headers().contains("Transfer-Encoding");
        if (route.method().equals("GET") || request.isEnded() || (!chunked && (length == null || length.equals("0")))) {
            request.resume();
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
        if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
            context.response().writeContinue();
        }
        // Cutting the connection, rather than ending the request, keeps the service from storing half a table.
        request.exceptionHandler(failure -> onward.reset())
                .handler(chunk -> pass(chunk, onward))
                .endHandler(end -> {
                    noteBody();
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

    private void relay(HttpClientRequest onward, HttpClientResponse answer) {
        HttpServerResponse response = context.response();
        if (response.closed() || response.headWritten()) {
            onward.reset();
            return;
        }
        if (!request.isEnded() && receivedBytes > 0) {
            // The service answered early and has half a request, so its connection cannot be used again.
            Refusal.discardBody(context);
            answer.end().onComplete(end -> onward.connection().close());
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

    private void unavailable(String advice) {
        Refusal.send(context, Problem.of(503, "The " + route.service() + " service is not available. " + advice));
    }
}
