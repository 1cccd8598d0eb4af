package org.feedernet.gateway.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.Objects;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.http.ProblemException;

/** Requests a second, for each caller and each instance of the gateway. */
@Singleton
public class RateLimits {
    /** Each unknown key costs a database look-up. Beyond this rate, keys are first sought in a list in memory. */
    private static final int UNKNOWN_KEYS_PER_SECOND = 200;

    private final Cache<String, TokenBucket> buckets =
            Caffeine.newBuilder().maximumSize(50_000).build();
    private final int requestsPerSecond;

    RateLimits(@ConfigProperty(name = "feedernet.limits.requests-per-second") int requestsPerSecond) {
        this.requestsPerSecond = requestsPerSecond;
    }

    public void charge(Identity caller) {
        int rate = Objects.requireNonNullElse(caller.requestsPerSecond(), requestsPerSecond);
        if (!take(caller.account(), rate)) {
            throw new ProblemException(429, "This key may make " + rate + " requests a second.");
        }
    }

    boolean admitsUnknownKeyFrom(String address) {
        return take("address " + address, UNKNOWN_KEYS_PER_SECOND);
    }

    private boolean take(String who, int rate) {
        long now = System.nanoTime();
        return buckets.get(who, key -> new TokenBucket(rate, now)).take(now);
    }
}
