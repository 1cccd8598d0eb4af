package org.feedernet.gateway.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.feedernet.http.ProblemException;

/**
 * Turns a request's bearer key or token into an {@link Identity}. A check is trusted for a second, which is how long
 * another instance of the gateway may still accept a revoked key.
 */
@Singleton
public class Authenticator {
    private static final long TRUSTED_NANOS = TimeUnit.SECONDS.toNanos(1);
    private static final String SCHEME = "Bearer ";

    private record Checked(Identity identity, long atNanos, long generation) {}

    private final Cache<String, Checked> checked =
            Caffeine.newBuilder().maximumSize(10_000).build();
    private final AtomicLong generation = new AtomicLong();
    private final Keys keys;
    private final OidcTokens tokens;
    private final RateLimits limits;
    private final Vertx vertx;

    Authenticator(Keys keys, OidcTokens tokens, RateLimits limits, Vertx vertx) {
        this.keys = keys;
        this.tokens = tokens;
        this.limits = limits;
        this.vertx = vertx;
    }

    /** Fails with a {@link ProblemException} for a caller who is not let in. */
    public Future<Identity> authenticate(HttpServerRequest request) {
        String header = request.getHeader("Authorization");
        if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return Future.failedFuture(
                    new ProblemException(401, "Send a key in the header Authorization: Bearer KEY."));
        }
        String secret = header.substring(SCHEME.length()).strip();
        String hash = Secrets.hash(secret);
        Checked last = checked.getIfPresent(hash);
        if (last != null && last.generation == generation.get() && System.nanoTime() - last.atNanos < TRUSTED_NANOS) {
            return Future.succeededFuture(last.identity);
        }
        if (last == null && !limits.admitsUnknownKeyFrom(request.remoteAddress().hostAddress())) {
            return Future.failedFuture(new ProblemException(429, "Too many unknown keys came from this address."));
        }
        return vertx.executeBlocking(() -> check(secret, hash), false);
    }

    /** Also discards what checks that are under way will find. */
    void forgetAll() {
        generation.incrementAndGet();
    }

    private Identity check(String secret, String hash) {
        long began = generation.get();
        try {
            Identity identity = tokens.recognises(secret) ? tokens.verify(secret) : byKey(hash);
            checked.put(hash, new Checked(identity, System.nanoTime(), began));
            return identity;
        } catch (ProblemException refused) {
            checked.invalidate(hash);
            throw refused;
        }
    }

    private Identity byKey(String hash) {
        return keys.unrevoked(hash)
                .filter(key -> key.expiresAt() == null || key.expiresAt().isAfter(Instant.now()))
                .orElseThrow(() -> new ProblemException(401, "This key is unknown, revoked or expired."))
                .identity();
    }
}
