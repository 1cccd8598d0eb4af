package org.feedernet.gateway.storage;

import jakarta.inject.Singleton;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.feedernet.messaging.runtime.Sql;
import org.jspecify.annotations.Nullable;

/** {@link Sql} for the gateway's queues and logs, which need PostgreSQL's own locks and upserts. */
@Singleton
public class Tables {
    private final Sql sql;

    Tables(Sql sql) {
        this.sql = sql;
    }

    public <T> List<T> list(String statement, Sql.Row<T> reader, @Nullable Object... values) {
        return sql.query(reader, statement, bound(values));
    }

    public <T> Optional<T> first(String statement, Sql.Row<T> reader, @Nullable Object... values) {
        return list(statement, reader, values).stream().findFirst();
    }

    public long number(String statement, @Nullable Object... values) {
        return list(statement, row -> row.getLong(1), values).get(0);
    }

    /** Returns the number of rows changed. */
    public int update(String statement, @Nullable Object... values) {
        return sql.update(statement, bound(values));
    }

    /** To the microsecond, as PostgreSQL keeps it, so that a new row reads the same when it is read back. */
    public static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MICROS);
    }

    private static Object[] bound(@Nullable Object... values) {
        Object[] bound = Arrays.copyOf(values, values.length);
        for (int i = 0; i < bound.length; i++) {
            if (bound[i] instanceof Collection<?> texts) {
                bound[i] = texts.toArray(new String[0]);
            } else if (bound[i] instanceof Instant time) {
                bound[i] = Timestamp.from(time);
            }
        }
        return bound;
    }
}
