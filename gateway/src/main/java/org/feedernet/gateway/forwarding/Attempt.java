package org.feedernet.gateway.forwarding;

import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The first request with an {@code Idempotency-Key}. What comes of it is stored before the caller hears of it. */
final class Attempt {
    private static final Logger LOG = Logger.getLogger(Attempt.class);
    private static final List<String> KEPT_HEADERS = List.of("API-Version", "Content-Type", "ETag", "Location");

    private final UUID id;
    private final Attempts attempts;
    private final Vertx vertx;
    private final BodyHash hash = new BodyHash();

    Attempt(UUID id, Attempts attempts, Vertx vertx) {
        this.id = id;
        this.attempts = attempts;
        this.vertx = vertx;
    }

    void received(Buffer chunk) {
        hash.add(chunk);
    }

    /**
     * A refusal changes nothing, and a 503 says that the database was away before the commit. After any other failure
     * nobody knows.
     *
     * @param body null where it must not be kept
     * @param heardAll whether the request's whole body went through {@link #received}
     */
    Future<Void> answered(int status, MultiMap headers, @Nullable Buffer body, boolean heardAll) {
        if (status >= 400) {
            return status < 500 || status == 503 ? hadNoEffect() : wasLost();
        }
        Attempts.Answer answer = new Attempts.Answer(
                status,
                KEPT_HEADERS.stream().filter(headers::contains).collect(Collectors.toMap(name -> name, headers::get)),
                body == null ? null : body.getBytes());
        String bodyHash = heardAll ? hash.text() : null;
        return store(() -> attempts.answered(id, bodyHash, answer));
    }

    Future<Void> hadNoEffect() {
        return store(() -> attempts.release(id));
    }

    Future<Void> wasLost() {
        return store(() -> attempts.lost(id));
    }

    /** If this fails, the key stays taken and a repeat is refused, which is safe. */
    private Future<Void> store(Runnable write) {
        return vertx.executeBlocking(Executors.callable(write), false)
                .onFailure(failure -> LOG.warnf(
                        "The outcome of a request with an Idempotency-Key was not stored: %s", failure.getMessage()))
                .otherwiseEmpty()
                .mapEmpty();
    }
}
