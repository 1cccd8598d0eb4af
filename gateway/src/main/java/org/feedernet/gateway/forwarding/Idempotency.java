package org.feedernet.gateway.forwarding;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.function.Consumer;
import org.feedernet.gateway.audit.AuditTrail;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.gateway.routes.Match;
import org.feedernet.http.ProblemException;
import org.jspecify.annotations.Nullable;

/** Lets a request with an {@code Idempotency-Key} through once, and answers its repeats as the first was answered. */
@Singleton
class Idempotency {
    private static final String HEADER = "Idempotency-Key";

    private final Attempts attempts;
    private final Vertx vertx;

    Idempotency(Attempts attempts, Vertx vertx) {
        this.attempts = attempts;
        this.vertx = vertx;
    }

    /** @param pass takes the request on, unless it is a repeat; with null where it has no key */
    Future<Void> once(RoutingContext context, Match match, long limitBytes, Consumer<@Nullable Attempt> pass) {
        String key = context.request().getHeader(HEADER);
        if (key == null || !match.route().changesData()) {
            pass.accept(null);
            return Future.succeededFuture();
        }
        if (!key.matches("[ -~]{1,255}")) {
            throw ProblemException.badRequest(HEADER + " must be 1 to 255 ASCII characters, such as a UUID.");
        }
        String query = context.request().query();
        String request = match.route().method() + " " + match.path() + (query == null ? "" : "?" + query);
        UUID id = UUID.randomUUID();
        return vertx.executeBlocking(() -> attempts.claim(id, Identity.of(context), key, match, request), false)
                .compose(first -> {
                    if (first.attempt().equals(id)) {
                        pass.accept(new Attempt(id, attempts, vertx));
                        return Future.succeededFuture();
                    }
                    Attempts.Answer answer = answerTo(context, first, request);
                    return hashOfBody(context.request(), limitBytes).compose(hash -> {
                        if (first.bodyHash() != null && !first.bodyHash().equals(hash)) {
                            throw usedOtherwise();
                        }
                        return repeat(context, answer);
                    });
                });
    }

    private static Attempts.Answer answerTo(RoutingContext context, Attempts.First first, String request) {
        if (!first.request().equals(request)) {
            throw usedOtherwise();
        }
        if (first.answer() != null) {
            return first.answer();
        }
        if (first.underWay()) {
            context.response().putHeader("Retry-After", "1");
            throw ProblemException.conflict(
                    "The first request with this " + HEADER + " has no answer yet. Try again shortly.");
        }
        throw ProblemException.conflict("The answer to the first request with this " + HEADER
                + " was lost, so it may or may not have taken effect."
                + " Look whether it has; if not, send it with a new key.");
    }

    private static Future<Void> repeat(RoutingContext context, Attempts.Answer answer) {
        if (answer.body() == null) {
            throw ProblemException.conflict(
                    "The first request with this " + HEADER + " was carried out, and answered with " + answer.status()
                            + ". That answer is not kept, since it may hold a secret or its case was deleted.");
        }
        AuditTrail.note(context, "a repeat, without effect");
        answer.headers().forEach(context.response()::putHeader);
        return context.response()
                .setStatusCode(answer.status())
                .putHeader("Idempotent-Replayed", "true")
                .end(Buffer.buffer(answer.body()));
    }

    private static Future<String> hashOfBody(HttpServerRequest request, long limitBytes) {
        BodyHash hash = new BodyHash();
        if (request.isEnded()) {
            return Future.succeededFuture(hash.text());
        }
        Promise<String> result = Promise.promise();
        Exchange.invite(request);
        request.exceptionHandler(result::tryFail)
                .handler(chunk -> {
                    hash.add(chunk);
                    if (request.bytesRead() > limitBytes) {
                        result.tryFail(Exchange.tooLarge(limitBytes));
                    }
                })
                .endHandler(end -> result.tryComplete(hash.text()))
                .resume();
        return result.future();
    }

    private static ProblemException usedOtherwise() {
        return new ProblemException(
                422, "This " + HEADER + " was used for another request. Give each request a key of its own.");
    }
}
