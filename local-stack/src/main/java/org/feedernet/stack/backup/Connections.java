package org.feedernet.stack.backup;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.feedernet.stack.Databases;
import org.feedernet.stack.Part;

/** A transaction on each service's database. Closing rolls back what was not committed. */
final class Connections implements AutoCloseable {
    private final Map<Part, Connection> open = new EnumMap<>(Part.class);

    Connections(Databases databases) throws SQLException {
        try {
            for (Part service : Part.SERVICES) {
                open.put(service, databases.connect(service));
                of(service).setAutoCommit(false);
                // One database's transaction idles while another's is copied.
                execute(of(service), "set local idle_in_transaction_session_timeout = 0");
            }
        } catch (SQLException failure) {
            close();
            throw failure;
        }
    }

    Connection of(Part service) {
        return Objects.requireNonNull(open.get(service));
    }

    @Override
    public void close() throws SQLException {
        for (Connection connection : open.values()) {
            connection.close();
        }
    }

    /** The qualified names of the tables that hold data. */
    static List<String> tables(Connection database) throws SQLException {
        return column(database, """
                select format('%I.%I', schemaname, tablename) from pg_tables
                where schemaname in ('public', 'messaging') and tablename <> 'flyway_schema_history' order by 1""");
    }

    static void execute(Connection database, String sql) throws SQLException {
        try (Statement statement = database.createStatement()) {
            statement.execute(sql);
        }
    }

    static List<String> column(Connection database, String query) throws SQLException {
        try (Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }
}
