package org.feedernet.gateway.access;

/** Allows a steady rate, and a burst of two seconds' worth. */
final class TokenBucket {
    private static final double BURST_SECONDS = 2;

    private final double perSecond;
    private double tokens;
    private long filledAtNanos;

    TokenBucket(double perSecond, long nowNanos) {
        this.perSecond = perSecond;
        this.tokens = perSecond * BURST_SECONDS;
        this.filledAtNanos = nowNanos;
    }

    synchronized boolean take(long nowNanos) {
        if (nowNanos - filledAtNanos > 0) {
            tokens = Math.min(perSecond * BURST_SECONDS, tokens + (nowNanos - filledAtNanos) / 1e9 * perSecond);
            filledAtNanos = nowNanos;
        }
        if (tokens < 1) {
            return false;
        }
        tokens--;
        return true;
    }
}
