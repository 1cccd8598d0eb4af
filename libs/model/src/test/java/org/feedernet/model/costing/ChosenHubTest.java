package org.feedernet.model.costing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.feedernet.model.SmallCase.calling;
import static org.feedernet.model.SmallCase.evaluate;

import java.util.List;
import java.util.Map;
import org.feedernet.model.SmallCase;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.costing.Violation.Rule;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.design.Share;
import org.junit.jupiter.api.Test;

/** Designs that take a second hub from {@code second_hub_candidates}. */
class ChosenHubTest {
    private static final Case OPEN = SmallCase.of("second_hub_candidates", "east");
    private static final Rotation RELAYED = calling("B").from("C");

    @Test
    void aChosenHubCostsWhatTheSameHubInTheSettingsDoes() {
        Evaluation chosen = evaluate(OPEN, calling("A"), RELAYED);

        assertThat(chosen.violations()).isEmpty();
        assertThat(chosen.design().services())
                .extracting(Service::hub, Service::shuttle)
                .containsExactly(tuple("Hub", false), tuple("C", false), tuple("Hub", true));
        assertThat(chosen)
                .isEqualTo(evaluate(
                        SmallCase.of("second_hub", "C", "second_hub_regions", "B"), calling("A"), calling("B")))
                .isEqualTo(evaluate(OPEN, chosen.design().rotations().toArray(Rotation[]::new)));
    }

    @Test
    void aDesignNeedNotChooseAndWithoutCandidatesCannot() {
        Evaluation direct = evaluate(SmallCase.of(), calling("A"), calling("B"));

        assertThat(evaluate(OPEN, calling("A"), calling("B"))).isEqualTo(direct);
        assertThat(evaluate(SmallCase.of(), calling("A"), RELAYED)).isEqualTo(direct);
    }

    @Test
    void onlyOneCandidateMayBeAHub() {
        assertThat(evaluate(OPEN, calling("B").from("A")).violations())
                .anyMatch(fault -> fault.rule() == Rule.FORM && fault.message().contains("second_hub_candidates"));
        assertThat(evaluate(
                                SmallCase.of("second_hub_candidates", "ALL"),
                                calling("A").from("C"),
                                calling("A").from("B"))
                        .violations())
                .anyMatch(fault -> fault.message().contains("only one second hub"));
        assertThatThrownBy(() -> SmallCase.of("second_hub_candidates", "Eats"))
                .hasMessageContaining("did you mean \"East\"");
    }

    @Test
    void aTerminalOnALockedServiceIsNoCandidate() {
        Case locked = SmallCase.of("second_hub_candidates", "A").toBuilder()
                .lockedServices(List.of(new LockedService("Small", List.of("A"))))
                .build();

        assertThat(evaluate(locked, calling("A"), calling("B").from("A")).violations())
                .anyMatch(fault -> fault.rule() == Rule.FORM && fault.message().contains("locked service"));
    }

    @Test
    void aTerminalIsServedFromOneHub() {
        List<Share> half = List.of(new Share(0.5, 0.5));
        Case split = OPEN.withSettings(Map.of("split_cargo", "allowed"));

        assertThat(evaluate(
                                split,
                                calling("A"),
                                new Rotation("Small", List.of("B"), null, half, "C"),
                                new Rotation("Small", List.of("B"), null, half, "Hub"))
                        .violations())
                .extracting(Violation::message)
                .containsExactly("B is served from C, not from Hub");
    }

    @Test
    void relayingDodgesNoTransitLimitAndNoLock() {
        Case limited = with(new Terminal("B", "B", 50, null, null, 5.0, 0));
        Case locked = OPEN.toBuilder()
                .lockedServices(List.of(new LockedService("Small", List.of("B"))))
                .build();

        for (Case tied : List.of(limited, locked)) {
            assertThat(evaluate(tied, calling("A"), calling("B")).violations()).isEmpty();
            assertThat(evaluate(tied, calling("A"), RELAYED).violations())
                    .extracting(Violation::rule)
                    .containsExactly(Rule.HUB);
        }
    }

    @Test
    void aTerminalsOwnTariffComesBeforeTheSetting() {
        Case general = with(new Terminal("C", "C", 50, null, null, null, 10))
                .withSettings(Map.of("transshipment_usd_per_teu", "7"));
        Case own = with(new Terminal("C", "C", 50, null, null, null, 10, 3.0))
                .withSettings(Map.of("transshipment_usd_per_teu", "7"));

        assertThat(evaluate(general, calling("A"), RELAYED).design().costs().handlingUsd())
                .isEqualTo(900 * 7);
        assertThat(evaluate(own, calling("A"), RELAYED).design().costs().handlingUsd())
                .isEqualTo(900 * 3);
    }

    @Test
    void theSameCallsFromAnotherHubAreAnotherService() {
        Evaluator evaluator = new Evaluator(DesignProblem.of(OPEN.withSettings(Map.of("change_cost_usd", "100")))
                .withNetworksBefore(List.of(List.of(calling("A").from("Hub"), RELAYED))));

        assertThat(evaluator
                        .evaluate(List.of(calling("A"), RELAYED))
                        .design()
                        .costs()
                        .changeUsd())
                .isZero();
        assertThat(evaluator
                        .evaluate(List.of(calling("A"), calling("B")))
                        .design()
                        .costs()
                        .changeUsd())
                .isEqualTo(100);
    }

    private static Case with(Terminal changed) {
        return OPEN.toBuilder()
                .terminals(OPEN.terminals().stream()
                        .map(row -> row.terminal().equals(changed.terminal()) ? changed : row)
                        .toList())
                .build();
    }
}
