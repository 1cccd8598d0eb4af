package org.feedernet.messaging.runtime;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * A frozen instance must not hold its locks against the others for ever. Each connection sets a time-out for that, but a
 * pooler such as PgBouncer does not keep a session's settings, so it is also made the role's default in this database.
 */
@Singleton
class IdleTransactions {
    private static final Logger LOG = Logger.getLogger(IdleTransactions.class);

    void limit(
            @Observes StartupEvent start,
            Sql sql,
            @ConfigProperty(name = "feedernet.idle-transaction-seconds") int seconds) {
        try {
            sql.query(
                            row -> row.getString(1),
                            "select format('alter role current_user in database %I set idle_in_transaction_session_timeout = %L', current_database(), ?::text)",
                            seconds + "s")
                    .forEach(sql::update);
        } catch (IllegalStateException refused) {
            LOG.warnf(
                    "Behind a pooler, set idle_in_transaction_session_timeout for this role yourself: %s",
                    refused.getMessage());
        }
    }
}
