package org.feedernet.messaging.runtime;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** The W3C trace id that follows a request through HTTP, Kafka and jobs. Every log line carries it. */
@Singleton
public final class Trace {
    public static final String HEADER = "traceparent";
    private static final String LOG_FIELD = "traceId";
    private static final Pattern PARENT = Pattern.compile("00-((?!0{32})[0-9a-f]{32})-[0-9a-f]{16}-[0-9a-f]{2}");
    private static final int BEFORE_ALL_FILTERS = 10_000;

    Trace() {}

    void follow(@Observes Filters filters) {
        filters.register(
                context -> {
                    String id = idOf(context.request().getHeader(HEADER));
                    MDC.put(LOG_FIELD, id);
                    context.request().headers().set(HEADER, parent());
                    context.response().putHeader("X-Trace-Id", id);
                    context.next();
                },
                BEFORE_ALL_FILTERS);
    }

    /** The trace id of the work in hand, or a new one. */
    public static String id() {
        return MDC.get(LOG_FIELD) instanceof String id ? id : randomHex();
    }

    /** A {@code traceparent} value that continues the current trace. */
    public static String parent() {
        return "00-" + id() + "-" + randomHex().substring(16) + "-01";
    }

    /** The trace id in a {@code traceparent} value; a new one where that is missing or malformed. */
    public static String idOf(@Nullable String parent) {
        Matcher matcher = PARENT.matcher(parent == null ? "" : parent);
        return matcher.matches() ? matcher.group(1) : randomHex();
    }

    /** Runs work under a trace id. */
    public static void within(String id, Runnable work) {
        Object outer = MDC.put(LOG_FIELD, id);
        try {
            work.run();
        } finally {
            if (outer == null) {
                MDC.remove(LOG_FIELD);
            } else {
                MDC.put(LOG_FIELD, outer);
            }
        }
    }

    private static String randomHex() {
        return UUID.randomUUID().toString().replace("-", "");
    }
}
