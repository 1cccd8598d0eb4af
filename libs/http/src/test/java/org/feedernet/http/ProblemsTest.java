package org.feedernet.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.feedernet.files.json.Json;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.junit.jupiter.api.Test;

class ProblemsTest {
    record Clock(LocalDate date) {}

    @Test
    void badInputKeepsItsPlace() {
        InputError error = new InputError("demand.csv", 14, "terminal", "no such terminal");
        Problem problem = Problems.of(new IllegalStateException(new InvalidInputException(List.of(error))));
        assertThat(problem.status()).isEqualTo(400);
        assertThat(problem.errors()).containsExactly(error);
    }

    @Test
    void aWrongValueInJsonNamesItsFieldAndWhatWasExpected() {
        Problem problem =
                Problems.of(catchThrowable(() -> Json.mapper().readValue("{\"date\": \"soon\"}", Clock.class)));
        assertThat(problem.detail()).isEqualTo("body row 1, column date: expected a date such as 2012-04-02");
    }

    @Test
    void aLostDatabaseIsAPassingFault() {
        assertThat(Problems.of(new IllegalStateException(new SQLException("refused", "08001")))
                        .status())
                .isEqualTo(503);
    }

    @Test
    void anUnknownFailureKeepsItsMessageToItself() {
        Problem problem = Problems.of(new IllegalStateException("password=swordfish"));
        assertThat(problem.status()).isEqualTo(500);
        assertThat(problem.detail()).doesNotContain("swordfish");
    }

    @Test
    void soAreAServerThatIsReadOnlyAfterAFailoverAndOneWhoseDiskIsFull() {
        assertThat(Stream.of("25006", "53100", "58030", "42P01")
                        .map(state -> Problems.of(new IllegalStateException(new SQLException("", state)))
                                .status()))
                .containsExactly(503, 503, 503, 500);
    }
}
