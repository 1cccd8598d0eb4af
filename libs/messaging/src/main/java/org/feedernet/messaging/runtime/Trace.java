package org.feedernet.messaging.runtime;

import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.TraceFlags;
import io.opentelemetry.api.trace.TraceState;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.TracerProvider;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** The W3C trace id that follows a request through HTTP, Kafka and jobs. Every log line carries it. With
 * OpenTelemetry on, it is that of the current span. */
@Singleton
@Deprecated
public final class Trace {
    public static final String HEADER = "traceparent";
    private static final String LOG_FIELD = "traceId";
    private static final Pattern PARENT = Pattern.compile("00-((?!0{32})[0-9a-f]{32})-[0-9a-f]{16}-[0-9a-f]{2}");
    private static final int BEFORE_ALL_FILTERS = 10_000;

    private static volatile Tracer tracer = TracerProvider.noop().get("feedernet");

    Trace() {}

    void start(@Observes @Priority(-2) StartupEvent start, OpenTelemetry telemetry) {
        tracer = telemetry.getTracer("feedernet");
    }

    void follow(@Observes Filters filters) {
        filters.register(
                context -> {
                    SpanContext span = Span.current().getSpanContext();
                    String id = span.isValid()
                            ? span.getTraceId()
                            : idOf(context.request().getHeader(HEADER));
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
        SpanContext span = Span.current().getSpanContext();
        if (span.isValid() && span.getTraceId().equals(id())) {
            return "00-" + span.getTraceId() + "-" + span.getSpanId() + "-"
                    + span.getTraceFlags().asHex();
        }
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

    /**
     * Runs work as a span of the trace that caused it.
     *
     * @param cause a {@code traceparent} value, or a trace id alone
     */
    public static void follow(String name, String cause, Runnable work) {
        String id = cause.matches("[0-9a-f]{32}") ? cause : idOf(cause);
        String[] parent = (PARENT.matcher(cause).matches()
                        ? cause
                        : "00-" + id + "-" + randomHex().substring(16) + "-01")
                .split("-");
        Span span = tracer.spanBuilder(name)
                .setSpanKind(SpanKind.CONSUMER)
                .setParent(Context.root()
                        .with(Span.wrap(SpanContext.createFromRemoteParent(
                                id, parent[2], TraceFlags.fromHex(parent[3], 0), TraceState.getDefault()))))
                .startSpan();
        Scope current = span.makeCurrent();
        try {
            within(id, work);
        } catch (RuntimeException | Error failure) {
            span.recordException(failure).setStatus(StatusCode.ERROR);
            throw failure;
        } finally {
            current.close();
            span.end();
        }
    }

    private static String randomHex() {
        return UUID.randomUUID().toString().replace("-", "");
    }
}
