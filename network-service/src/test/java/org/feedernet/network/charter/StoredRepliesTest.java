package org.feedernet.network.charter;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import javax.sql.DataSource;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.testing.OnPostgres;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;

/** Replies that were stored without the version in force and the end of a refusal. */
@QuarkusTest
@TestProfile(OnPostgres.class)
class StoredRepliesTest {
    @Inject
    DataSource database;

    @Inject
    Sql sql;

    @Test
    void aRefusalBindsForTheChartersTermOrToThePeriodsEnd() {
        migrate("2");
        sql.update("""
                insert into stored.cases (id) values ('line');
                insert into stored.plans (document) values ('{}');
                insert into stored.versions values (default, 'line', 1, 'IN_FORCE', 1, 2, 0, '{}', '{}', now());
                insert into stored.charter_decisions (case_id, number, version, status, notice_date, period_end, corrects, response, document)
                select 'line', number, 1, 'ISSUED', '2012-01-02', '2012-04-02', '[]', 'DECLINED', document from (values
                    (1, '{"untilDate":"2012-12-31","terms":[{"ships":1,"untilDate":"2012-07-02"}]}'),
                    (2, '{"untilDate":null,"terms":[]}')) given (number, document)""");

        migrate("latest");

        assertThat(sql.query(
                        row -> row.getInt(1) + " " + row.getString(2),
                        "select replied_under, binds_until from stored.charter_decisions order by number"))
                .containsExactly("1 2012-12-31", "1 2012-04-02");
        assertThat(sql.query(row -> row.getString(1), "select case_id from stored.plans"))
                .containsExactly("line");
    }

    private void migrate(String version) {
        Flyway.configure()
                .dataSource(database)
                .schemas("stored")
                .target(version)
                .load()
                .migrate();
    }
}
