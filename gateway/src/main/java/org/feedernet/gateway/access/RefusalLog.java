package org.feedernet.gateway.access;

import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.http.Problem;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Logs why callers were turned away, and never what they sent as a key. A flood is counted, and only sampled in the log. */
@Singleton
public class RefusalLog {
    private static final Logger LOG = Logger.getLogger(RefusalLog.class);
    private static final int LINES_PER_SECOND = 10;
    private static final int PATH_LENGTH = 200;

    private final TokenBucket lines = new TokenBucket(LINES_PER_SECOND, System.nanoTime());
    private final MeterRegistry meters;

    RefusalLog(MeterRegistry meters) {
        this.meters = meters;
    }

    /** @param caller null for one who is not known */
    public void note(HttpServerRequest request, @Nullable Identity caller, Problem problem) {
        if (problem.status() != 401 && problem.status() != 403 && problem.status() != 429) {
            return;
        }
        meters.counter("feedernet.access.refusals", "status", Integer.toString(problem.status()))
                .increment();
        if (lines.take(System.nanoTime())) {
            String path = request.path();
            LOG.warnf(
                    "Refused %s %s from %s%s with %d: %s",
                    request.method(),
                    path.substring(0, Math.min(path.length(), PATH_LENGTH)),
                    request.remoteAddress().hostAddress(),
                    caller == null ? "" : " (" + caller.account() + ")",
                    problem.status(),
                    problem.detail());
        }
    }
}
