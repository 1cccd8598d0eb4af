package org.feedernet.system.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.LongStream;
import org.feedernet.solver.season.DesignCache;
import org.junit.jupiter.api.Test;

/** Set {@code -Dfeedernet.sequences} for a longer run, and {@code -Dfeedernet.firstSeed} to repeat a failure. */
class LedgerModelTest {
    private static final long SEQUENCES = Long.getLong("feedernet.sequences", 300);
    private static final long FIRST_SEED = Long.getLong("feedernet.firstSeed", 1);

    /** Several replies that bear on the same ships, in ways that a short run does not reach. */
    private static final long[] RARE = {
        1265, 2955, 4680, 6710, 8488, 8556, 12_123, 12_814, 16_990, 17_710, 18_017, 21_865, 24_940, 27_822, 29_315,
        31_425, 31_624, 32_202, 35_314, 39_443, 39_470, 41_212, 42_664, 44_119, 51_020, 55_576, 65_079, 67_946, 69_029,
                69_635,
        85_562, 89_137, 91_982, 92_411
    };

    @Test
    void ledgerSubscriberAndPlansAgreeAfterEveryStepOfRandomSequences() {
        Map<String, LongAdder> seen = new TreeMap<>();
        DesignCache designs = new DesignCache(200_000);
        for (long seed : LongStream.concat(LongStream.of(RARE), LongStream.range(FIRST_SEED, FIRST_SEED + SEQUENCES))
                .toArray()) {
            Sequence sequence = new Sequence(seed, designs, seen);
            try {
                sequence.run();
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError(
                        "Seed " + seed + ": " + failure.getMessage() + "\n" + sequence.story(), failure);
            }
        }
        System.out.println(SEQUENCES + " sequences: " + seen);
        if (SEQUENCES >= 300) {
            assertThat(seen)
                    .containsKeys(
                            "version",
                            "steady version",
                            "approval",
                            "approval refused",
                            "rejection",
                            "confirmed",
                            "declined",
                            "declined refused",
                            "revision refused",
                            "issue",
                            "withdrawal",
                            "late answer",
                            "answer kept",
                            "answer failed");
        }
    }
}
