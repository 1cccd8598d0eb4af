package org.feedernet.network.schedules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.feedernet.network.schedules.SmallNetwork.START;
import static org.feedernet.network.schedules.SmallNetwork.feederCase;
import static org.feedernet.network.schedules.SmallNetwork.period;
import static org.feedernet.network.schedules.SmallNetwork.plan;

import java.util.List;
import java.util.Map;
import org.feedernet.model.cases.Case;
import org.feedernet.model.plan.Plan;
import org.junit.jupiter.api.Test;

class SailingTest {
    @Test
    void callsFollowTheTimetableFromMidnightOfTheFirstDay() {
        Sailing first = Sailing.beginning(plan(period(feederCase(Map.of()), START, 4, "A B")), START, START)
                .get(0);
        // Loading 800 TEU takes 16 hours, A's 700 take 14, B's 900 take 18.
        assertThat(first.calls())
                .extracting(Call::terminal, call -> call.arrival().toString())
                .containsExactly(
                        tuple("Hub", "2030-01-07T00:00:00Z"), tuple("A", "2030-01-08T02:00:00Z"),
                        tuple("B", "2030-01-09T02:00:00Z"), tuple("Hub", "2030-01-10T06:00:00Z"));
        assertThat(first.voyageNumber()).isEqualTo("300107A");
    }

    @Test
    void aServiceThatStaysKeepsItsCodeAndVoyagesWhenAllElseChanges() {
        Case everyTenDays = feederCase(Map.of("frequency_days", "10"));
        Plan before = plan(period(everyTenDays, START, 8, "A B", "C"));
        Plan after = plan(
                period(everyTenDays, START.plusWeeks(1), 3, "C", "B A"),
                period(everyTenDays, START.plusWeeks(4), 4, "A", "B", "C"));
        assertThat(voyages(after, "C")).hasSizeBetween(4, 5).isEqualTo(voyages(before, "C"));
        assertThat(voyages(after, "B", "A")).isNotEmpty().doesNotContainAnyElementsOf(voyages(before, "A", "B"));
    }

    @Test
    void shipsTakeTurnsAndVoyageNumbersNeverRepeat() {
        List<Sailing> week = Sailing.beginning(
                plan(period(feederCase(Map.of("frequency_days", "0.25")), START, 1, "C")), START, START.plusDays(30));
        assertThat(week).hasSize(28).extracting(Sailing::voyageNumber).doesNotHaveDuplicates();
        // Twenty hours at sea and a few minutes in port, every six hours.
        assertThat(week.stream().map(Sailing::ship).distinct()).hasSize(4);
    }

    private static List<String> voyages(Plan plan, String... calls) {
        return Sailing.beginning(plan, START.plusWeeks(1), START.plusWeeks(8)).stream()
                .filter(sailing -> sailing.line().service().calls().equals(List.of(calls)))
                .map(sailing -> sailing.line().code() + " " + sailing.voyageNumber() + " " + sailing.shipName())
                .toList();
    }
}
