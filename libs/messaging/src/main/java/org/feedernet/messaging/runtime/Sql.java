package org.feedernet.messaging.runtime;

import jakarta.inject.Singleton;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.sql.DataSource;

/** Plain SQL on the service's database. A statement joins the current transaction, or commits by itself. */
@Singleton
public final class Sql {
    /** SQLSTATE classes: connection, transaction rollback, insufficient resources, operator intervention. */
    private static final Set<String> PASSING_STATES = Set.of("08", "40", "53", "57");

    private final DataSource database;
    private final TransactionSynchronizationRegistry transactions;

    Sql(DataSource database, TransactionSynchronizationRegistry transactions) {
        this.database = database;
        this.transactions = transactions;
    }

    /** Reads one row of a result. */
    public interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Returns the number of rows changed. */
    public int update(String statement, Object... values) {
        try (Connection connection = database.getConnection();
                PreparedStatement prepared = connection.prepareStatement(statement)) {
            return bind(prepared, values).executeUpdate();
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    public <T> List<T> query(Row<T> reader, String statement, Object... values) {
        try (Connection connection = database.getConnection();
                PreparedStatement prepared = connection.prepareStatement(statement);
                ResultSet rows = bind(prepared, values).executeQuery()) {
            List<T> result = new ArrayList<>();
            while (rows.next()) {
                result.add(reader.read(rows));
            }
            return result;
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** The value of a query that gives one number. */
    public double number(String statement, Object... values) {
        return query(row -> row.getDouble(1), statement, values).get(0);
    }

    /** Runs an action once the current transaction has committed. Fails where there is no transaction. */
    public void afterCommit(Runnable action) {
        transactions.registerInterposedSynchronization(new Synchronization() {
            @Override
            public void beforeCompletion() {}

            @Override
            public void afterCompletion(int status) {
                if (status == Status.STATUS_COMMITTED) {
                    action.run();
                }
            }
        });
    }

    /** Whether the database, and not the work, is at fault. */
    public static boolean isPassing(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql) {
                String state = sql.getSQLState();
                // The pool's own failures, such as a time-out, have no state.
                return state == null || PASSING_STATES.stream().anyMatch(state::startsWith);
            }
        }
        return false;
    }

    /** Foreign text as a text column can hold it. */
    public static String text(String foreign) {
        return foreign.substring(0, Math.min(foreign.length(), 2000)).replace('\0', '\uFFFD');
    }

    private static PreparedStatement bind(PreparedStatement prepared, Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            prepared.setObject(i + 1, values[i]);
        }
        return prepared;
    }
}
