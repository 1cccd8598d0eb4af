package org.feedernet.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TokenBucketTest {
    private static final long SECOND = 1_000_000_000;

    @Test
    void aBurstIsTwoSecondsWorthAndThenTheRateHolds() {
        TokenBucket bucket = new TokenBucket(10, 0);
        assertThat(taken(bucket, 0)).isEqualTo(20);
        assertThat(taken(bucket, SECOND / 2)).isEqualTo(5);
        assertThat(taken(bucket, 3600 * SECOND)).isEqualTo(20);
    }

    private static long taken(TokenBucket bucket, long atNanos) {
        return IntStream.range(0, 100).filter(i -> bucket.take(atNanos)).count();
    }
}
