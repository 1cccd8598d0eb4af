package org.feedernet.model.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.feedernet.model.SmallCase;
import org.junit.jupiter.api.Test;

class ServiceNamesTest {
    private final ServiceNames names = new ServiceNames(SmallCase.of());

    @Test
    void aNewServiceIsNamedAfterItsRegion() {
        assertThat(names.name(
                        List.of(SmallCase.calling("B"), SmallCase.calling("A"), SmallCase.calling("C")), List.of()))
                .containsExactly("East 1", "West 1", "East 2");
    }

    @Test
    void aServiceKeepsItsNameWhenACallMovesAway() {
        Map<String, Rotation> before = Map.of("Express", SmallCase.calling("A", "B", "C"));

        assertThat(names.name(List.of(SmallCase.calling("A"), SmallCase.calling("C", "B")), List.of(before)))
                .containsExactly("West 1", "Express");
    }

    @Test
    void theNameOfAServiceThatEndsIsNotGivenToAStranger() {
        assertThat(names.name(List.of(SmallCase.calling("C")), List.of(Map.of("East 1", SmallCase.calling("B")))))
                .containsExactly("East 2");
    }
}
