package org.feedernet.benchmarks.bookings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * Requests on a fixed timetable. Each is timed from when it was due, so that a stall counts against all that it delays.
 *
 * @param millis of each request, in ascending order
 */
record Load(int sent, int succeeded, double seconds, double[] millis) {
    static Load run(int perSecond, int seconds, int connections, IntPredicate request) {
        double[] millis = new double[perSecond * seconds];
        AtomicInteger next = new AtomicInteger();
        AtomicInteger succeeded = new AtomicInteger();
        long begun = System.nanoTime();
        List<Thread> threads = Stream.generate(() -> new Thread(() -> {
                    for (int i = next.getAndIncrement(); i < millis.length; i = next.getAndIncrement()) {
                        long due = begun + i * 1_000_000_000L / perSecond;
                        while (System.nanoTime() < due) {
                            LockSupport.parkNanos(due - System.nanoTime());
                        }
                        succeeded.addAndGet(request.test(i) ? 1 : 0);
                        millis[i] = (System.nanoTime() - due) / 1e6;
                    }
                }))
                .limit(connections)
                .toList();
        threads.forEach(Thread::start);
        try {
            for (Thread thread : threads) {
                thread.join();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
        Arrays.sort(millis);
        return new Load(millis.length, succeeded.get(), (System.nanoTime() - begun) / 1e9, millis);
    }

    String summary() {
        return String.format(
                Locale.ROOT,
                "%,d of %,d answered in %.1f s; median %.1f ms, p95 %.1f ms, longest %.0f ms",
                succeeded,
                sent,
                seconds,
                millis[sent / 2],
                millis[(int) Math.ceil(0.95 * sent) - 1],
                millis[sent - 1]);
    }
}
