package org.feedernet.messaging.runtime;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Threads that repeat a step: at once while it finds work, else when woken or after a pause. A failed step is retried with back-off. */
@Deprecated
public final class Loop {
    private static final Logger LOG = Logger.getLogger(Loop.class);
    private static final long FIRST_BACK_OFF_MILLIS = 200;
    private static final long LAST_BACK_OFF_MILLIS = 3000;

    private final String name;
    private final Duration pause;
    private final Callable<Boolean> step;
    private final Semaphore wakeUps = new Semaphore(0);
    private final List<Thread> threads = new ArrayList<>();
    private volatile boolean running = true;

    /** @param step returns whether more work may be waiting */
    public Loop(String name, Duration pause, Callable<Boolean> step) {
        this.name = name;
        this.pause = pause;
        this.step = step;
    }

    public void start(int threadCount) {
        for (int i = 0; i < threadCount; i++) {
            Thread thread = new Thread(this::repeat, name + "-" + i);
            thread.setDaemon(true);
            threads.add(thread);
            thread.start();
        }
    }

    public void wake() {
        if (wakeUps.availablePermits() == 0) {
            wakeUps.release();
        }
    }

    /** Lets the steps in hand end, and waits a moment for them. */
    public void stop() {
        running = false;
        wakeUps.release(threads.size());
        try {
            for (Thread thread : threads) {
                thread.join(1500);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void repeat() {
        long backOffMillis = 0;
        while (running) {
            long waitMillis;
            try {
                waitMillis = step.call() ? 0 : pause.toMillis();
                backOffMillis = 0;
            } catch (Exception | Error failure) {
                if (backOffMillis == 0 && running) {
                    LOG.warnf(failure, "%s failed and is retried", name);
                }
                backOffMillis = Math.min(LAST_BACK_OFF_MILLIS, Math.max(FIRST_BACK_OFF_MILLIS, 2 * backOffMillis));
                waitMillis = backOffMillis;
            }
            try {
                wakeUps.tryAcquire(waitMillis, TimeUnit.MILLISECONDS);
            } catch (InterruptedException interrupted) {
                return;
            }
        }
    }
}
