package org.feedernet.http;

import java.sql.SQLException;
import java.util.List;
import org.feedernet.model.Internal;

/** Tells by PostgreSQL's SQLSTATE whether the server, and not the statement, is at fault. */
@Internal
public final class DatabaseOutage {
    /** What a server that was demoted in a failover answers to a write. */
    private static final String READ_ONLY = "25006";
    /** Connection, insufficient resources such as disk, operator intervention, input and output, a session ended for idling. */
    private static final List<String> STATES = List.of("08", "53", "57", "58", "25P03", READ_ONLY);

    private DatabaseOutage() {}

    /** The pool's own failures, such as a time-out, have no state. */
    public static boolean explains(SQLException failure) {
        String state = failure.getSQLState();
        return state == null || STATES.stream().anyMatch(state::startsWith);
    }

    public static boolean isReadOnly(SQLException failure) {
        return READ_ONLY.equals(failure.getSQLState());
    }
}
