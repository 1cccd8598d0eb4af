package org.feedernet.lanes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.lanes.LaneRotation;
import org.junit.jupiter.api.Test;

class KnownServicesTest {
    private static final KnownServices KNOWN = new KnownServices(List.of(
            Coast.calling("D", "C").asRotation(), Coast.calling("A", "B", "C").asRotation()));

    @Test
    void aNewServiceBeginsWhereTheMostSimilarKnownOneDoes() {
        assertThat(KNOWN.closest(Coast.calling("B", "D", "C", "A").asRotation(), true))
                .isEqualTo(Coast.calling("A", "B", "D", "C").asRotation());
    }

    @Test
    void anotherShipOnTheSameCallsTakesTheirOrderOnlyIfAsked() {
        Rotation reversed = LaneRotation.of("Large", List.of("C", "B", "A")).asRotation();

        assertThat(LaneRotation.of(KNOWN.closest(reversed, true)).rotation()).containsExactly("A", "B", "C");
        assertThat(LaneRotation.of(KNOWN.closest(reversed, false)).rotation()).containsExactly("A", "C", "B");
    }
}
