package org.feedernet.model.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.feedernet.model.SmallCase;
import org.feedernet.model.cases.Case;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.plan.Period;
import org.junit.jupiter.api.Test;

class CharterScheduleTest {
    private static final LocalDate START = LocalDate.of(2012, 1, 2);

    @Test
    void chartersFollowTheShipsDeployed() {
        // With two owned ships, periods of four weeks deploy 1, 4 and 3.
        assertThat(CharterSchedule.of(periods(1, 4, 3), 0))
                .extracting(CharterScheduleTest::text)
                .containsExactly(
                        "2012-01-02 CHARTER_OUT 1",
                        "2012-01-30 CHARTER_IN 2",
                        "2012-01-30 TAKE_BACK 1",
                        "2012-02-27 REDELIVER 1");
    }

    @Test
    void eachShipIsHiredOnlyForAsLongAsItIsNeeded() {
        CharterDecision hire = CharterSchedule.of(periods(1, 4, 3), 10).get(1);

        assertThat(hire.terms())
                .containsExactly(
                        new CharterDecision.Term(1, START.plusWeeks(8)),
                        new CharterDecision.Term(1, START.plusWeeks(12)));
        assertThat(hire.costUsd()).isEqualTo((28 + 56) * 5000);
        assertThat(hire.noticeDate()).isEqualTo("2012-01-20");
    }

    @Test
    void standingDecisionsAreCorrectedByNewOnes() {
        List<CharterDecision> issued = CharterSchedule.of(periods(3, 5, 5), 0);

        assertThat(CharterSchedule.remaining(periods(4, 4, 5), START.plusDays(9), issued, 0))
                .extracting(CharterScheduleTest::text)
                .containsExactly("2012-01-11 CHARTER_IN 1", "2012-01-30 REDELIVER 2", "2012-02-27 CHARTER_IN 1");
    }

    @Test
    void nothingRemainsOnceEveryDecisionStands() {
        assertThat(CharterSchedule.remaining(
                        periods(1, 4, 3), START.plusWeeks(5), CharterSchedule.of(periods(1, 4, 3), 0), 0))
                .isEmpty();
    }

    private static List<Period> periods(int... deployed) {
        Case owningTwo = SmallCase.of().toBuilder()
                .ships(List.of(SmallCase.ship(2, null)))
                .build();
        return IntStream.range(0, deployed.length)
                .mapToObj(i -> new Period(
                        START.plusWeeks(4L * i),
                        4,
                        SmallCase.evaluate(owningTwo, new Rotation("Small", List.of("A", "B"), deployed[i], null))
                                .design(),
                        owningTwo.typicalDemand()))
                .toList();
    }

    private static String text(CharterDecision decision) {
        return decision.effectiveDate() + " " + decision.action() + " " + decision.ships();
    }

    @Test
    void aCharterThatIsBroughtForwardEndsWhereTheStandingOneBegins() {
        List<CharterDecision> standing = CharterSchedule.of(periods(2, 3, 3), 0);

        assertThat(CharterSchedule.remaining(periods(3, 3, 3), START, standing, 0)
                        .get(0))
                .extracting(CharterDecision::untilDate, CharterDecision::costUsd)
                .containsExactly(START.plusWeeks(4), 28 * 5000.0);
    }

    @Test
    void undoingTheRedeliveryOfAShipThatHasGoneAlreadyHiresNothing() {
        List<CharterDecision> standing = CharterSchedule.of(periods(3, 3, 2), 0);

        assertThat(CharterSchedule.remaining(periods(3, 2, 2), START, standing, 0))
                .extracting(CharterScheduleTest::text, CharterDecision::costUsd)
                .containsExactly(tuple("2012-01-30 REDELIVER 1", 0.0), tuple("2012-02-27 CHARTER_IN 1", 0.0));
    }
}
