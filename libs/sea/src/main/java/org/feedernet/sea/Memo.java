package org.feedernet.sea;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiPredicate;
import java.util.function.Supplier;

/**
 * Remembers answers about lines on the chart, since paths between many ports ask about the same ones again and again.
 * It has a fixed size: a new answer replaces the one in its slot. Questions are told apart by a 64-bit hash. Safe for
 * several threads.
 */
final class Memo<V> {
    private final AtomicReferenceArray<Answer<V>> answers;

    private record Answer<V>(long key, V value) {}

    /** @param slots a power of two */
    Memo(int slots) {
        answers = new AtomicReferenceArray<>(slots);
    }

    V get(long key, Supplier<V> work) {
        int slot = slot(key, answers.length());
        Answer<V> answer = answers.getAcquire(slot);
        if (answer == null || answer.key() != key) {
            answer = new Answer<>(key, work.get());
            answers.setRelease(slot, answer);
        }
        return answer.value();
    }

    /** A test of two points that remembers its results, each in the last bit of its key. */
    static BiPredicate<Point, Point> of(BiPredicate<Point, Point> test, int slots) {
        AtomicLongArray results = new AtomicLongArray(slots);
        return (from, to) -> {
            long key = key(from, to) | 2;
            int slot = slot(key, slots);
            long result = results.getOpaque(slot);
            if (result >>> 1 != key >>> 1) {
                result = (key & ~1L) | (test.test(from, to) ? 1 : 0);
                results.setOpaque(slot, result);
            }
            return (result & 1) != 0;
        };
    }

    static long key(Point from, Point to) {
        return with(with(1, from), to);
    }

    static long with(long key, Point point) {
        return mix(mix(key ^ Double.doubleToRawLongBits(point.lon())) ^ Double.doubleToRawLongBits(point.lat()));
    }

    private static int slot(long key, int slots) {
        return (int) (key >>> 32) & (slots - 1);
    }

    /** The finishing step of SplitMix64 (Steele, Lea and Flood, 2014). */
    private static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }
}
