package org.feedernet.messaging.runtime;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;

/** Migrates the schema {@code messaging}, which has a Flyway history of its own beside the service's. */
@Singleton
class MessagingSchema {
    void migrate(@Observes @Priority(-1) StartupEvent start, DataSource database) {
        Flyway.configure()
                .dataSource(database)
                .schemas("messaging")
                .locations("classpath:db/messaging/none")
                .javaMigrations(
                        new Script(1, "outbox, inbox and jobs"),
                        new Script(2, "turns and refused events"),
                        new Script(3, "generations of cases"))
                .load()
                .migrate();
    }

    /** Quarkus lets Flyway scan only the service's own locations, so these scripts are named one by one. */
    private record Script(int number, String purpose) implements JavaMigration {
        @Override
        public MigrationVersion getVersion() {
            return MigrationVersion.fromVersion(Integer.toString(number));
        }

        @Override
        public String getDescription() {
            return purpose;
        }

        @Override
        public Integer getChecksum() {
            return text().hashCode();
        }

        @Override
        public boolean canExecuteInTransaction() {
            return true;
        }

        @Override
        public void migrate(Context context) throws SQLException {
            try (Statement statement = context.getConnection().createStatement()) {
                statement.execute(text());
            }
        }

        private String text() {
            try (InputStream script = MessagingSchema.class.getResourceAsStream("/db/messaging/V" + number + ".sql")) {
                return new String(Objects.requireNonNull(script).readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
