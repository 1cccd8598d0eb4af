package org.feedernet.network.charter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import org.feedernet.model.fleet.CharterAction;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.fleet.CharterDecision;
import org.junit.jupiter.api.Test;

class CommitmentsTest {
    private static final LocalDate JANUARY = LocalDate.of(2012, 1, 1);
    private static final LocalDate APRIL = JANUARY.plusMonths(3);
    private static final LocalDate JULY = JANUARY.plusMonths(6);
    private static final LocalDate OCTOBER = JANUARY.plusMonths(9);

    @Test
    void overlappingConfirmedChartersAddUp() {
        assertThat(Commitments.ofConfirmed(List.of(
                        decision(CharterAction.CHARTER_IN, 2, JANUARY, JULY),
                        decision(CharterAction.CHARTER_IN, 1, APRIL, OCTOBER))))
                .extracting(CharterCommitment::from, CharterCommitment::until, CharterCommitment::minCharteredIn)
                .containsExactly(tuple(JANUARY, APRIL, 2), tuple(APRIL, JULY, 3), tuple(JULY, OCTOBER, 1));
    }

    @Test
    void aDeclinedCharterCapsTheShipsForItsTerm() {
        assertThat(Commitments.ofDeclined(decision(CharterAction.CHARTER_OUT, 2, JANUARY, JULY), 1, APRIL))
                .isEqualTo(new CharterCommitment("Small", JANUARY, JULY, 0, null, 0, 1));
    }

    @Test
    void aDeclinedRedeliveryKeepsTheShipsForThePeriod() {
        assertThat(Commitments.ofDeclined(decision(CharterAction.REDELIVER, 2, APRIL, null), 5, JULY))
                .isEqualTo(new CharterCommitment("Small", APRIL, JULY, 5, null, 0, null));
    }

    private static CharterDecision decision(CharterAction action, int ships, LocalDate from, LocalDate until) {
        return new CharterDecision(
                action,
                "Small",
                ships,
                from,
                until,
                from,
                0,
                until == null ? List.of() : List.of(new CharterDecision.Term(ships, until)),
                List.of(),
                CharterDecision.Status.PLANNED);
    }
}
