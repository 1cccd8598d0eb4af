package org.feedernet.gateway.forwarding;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import org.feedernet.http.Problem;

/** Answers with a problem at once, without waiting for the request's body. */
final class Refusal {
    private static final long DISCARD_MILLIS = 10_000;

    private Refusal() {}

    static void send(RoutingContext request, Problem problem) {
        HttpServerResponse response = request.response();
        if (response.headWritten()) {
            return;
        }
        if (problem.status() == 401) {
            response.putHeader("WWW-Authenticate", "Bearer");
        } else if (problem.status() == 429 || problem.status() == 503) {
            response.putHeader("Retry-After", "1");
        }
        problem.send(response);
        discardBody(request);
    }

    /** Many clients read no answer until they have sent everything, and would see only a broken connection. */
    static void discardBody(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (!request.isEnded()) {
            long patience = context.vertx()
                    .setTimer(DISCARD_MILLIS, timer -> request.connection().close());
            request.handler(null).endHandler(end -> context.vertx().cancelTimer(patience));
        }
        request.resume();
    }
}
