package org.feedernet.gateway.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.http.ProblemException;

/**
 * Turns a request's key, token or session into an {@link Identity}. A check is trusted for a second, which is how long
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
    private final Sessions sessions;
    private final RateLimits limits;
    private final Vertx vertx;

    Authenticator(Keys keys, OidcTokens tokens, Sessions sessions, RateLimits limits, Vertx vertx) {
        this.sessions = sessions;
        this.keys = keys;
        this.tokens = tokens;
        this.limits = limits;
        this.vertx = vertx;
    }

    /** Fails with a {@link ProblemException} for a caller who is not let in. */
    public Future<Identity> authenticate(RoutingContext request) {
        boolean session =
                !request.request().headers().contains("Authorization") && sessions.isCallOfTheWebApp(request.request());
        return session ? sessions.authenticate(request) : authenticate(request.request());
    }

    /** Whether the caller of a long request would still be let in. A session cannot be renewed in the middle of one. */
    public Future<Boolean> stillAdmits(RoutingContext request) {
        Instant end = Identity.of(request).expiresAt();
        return request.request().headers().contains("Authorization")
                ? authenticate(request.request()).map(true).otherwise(false)
                : Future.succeededFuture(end != null && end.isAfter(Instant.now()));
    }

    /** The same for a key or a token alone. */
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
        // Behind a proxy all callers have one address, so the limit on it must never keep out a key that exists.
        boolean flooded = last == null
                && !tokens.recognises(secret)
                && !limits.admitsUnknownKeyFrom(request.remoteAddress().hostAddress());
        return vertx.executeBlocking(
                () -> {
                    if (flooded && !keys.isListed(hash)) {
                        throw new ProblemException(429, "Too many unknown keys came from this address.");
                    }
                    return check(secret, hash);
                },
                false);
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
        AccessKey key = keys.withHash(hash).orElseThrow(() -> new ProblemException(401, "This key is unknown."));
        if (key.revokedAt() != null) {
            throw new ProblemException(401, "Key " + key.id() + " was revoked at " + key.revokedAt() + ".");
        }
        if (key.expiresAt() != null && !key.expiresAt().isAfter(Instant.now())) {
            throw new ProblemException(401, "Key " + key.id() + " expired at " + key.expiresAt() + ".");
        }
        return key.identity();
    }
}
