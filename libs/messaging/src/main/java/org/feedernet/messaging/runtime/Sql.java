package org.feedernet.messaging.runtime;

import io.agroal.api.AgroalDataSource;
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
import org.feedernet.http.DatabaseOutage;

/** Plain SQL on the service's database. A statement joins the current transaction, or commits by itself. */
@Singleton
@Deprecated
public final class Sql {
    /** The SQLSTATE class of a deadlock or a failure to serialise. */
    private static final String ROLLED_BACK = "40";

    private final AgroalDataSource database;
    private final TransactionSynchronizationRegistry transactions;

    Sql(AgroalDataSource database, TransactionSynchronizationRegistry transactions) {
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
            throw unchecked(failure);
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
            throw unchecked(failure);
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
                return DatabaseOutage.explains(sql) || sql.getSQLState().startsWith(ROLLED_BACK);
            }
        }
        return false;
    }

    /** Foreign text as a text column can hold it. */
    public static String text(String foreign) {
        return foreign.substring(0, Math.min(foreign.length(), 2000)).replace('\0', '\uFFFD');
    }

    /** Connections to a demoted server stay open and valid. Only new ones can find the new primary. */
    private IllegalStateException unchecked(SQLException failure) {
        if (DatabaseOutage.isReadOnly(failure)) {
            database.flush(AgroalDataSource.FlushMode.GRACEFUL);
        }
        return new IllegalStateException(failure);
    }

    private static PreparedStatement bind(PreparedStatement prepared, Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            prepared.setObject(i + 1, values[i]);
        }
        return prepared;
    }
}
