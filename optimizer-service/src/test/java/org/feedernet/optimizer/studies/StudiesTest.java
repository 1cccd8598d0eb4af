package org.feedernet.optimizer.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.testing.Requests.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.feedernet.messaging.events.StudyRunRequested;
import org.feedernet.optimizer.Feed;
import org.feedernet.testing.Events;
import org.feedernet.testing.OnPostgres;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(OnPostgres.class)
class StudiesTest {
    @Inject
    Events events;

    private static final Map<String, Object> TWO_RUNS =
            Map.of("vary", Map.of("periods", List.of("annual", "half-year")));

    @Test
    void aStudyEndsOnceEachOfItsRunsHasBeenDeliveredHoweverOften() {
        Feed feed = new Feed(events);
        feed.forecast(1, 0, 500, 500, 900, 900);
        json(feed.post("/studies", TWO_RUNS));
        List<StudyRunRequested> runs = events.published(StudyRunRequested.class, feed.id);

        Stream.concat(runs.stream(), runs.stream()).forEach(events::deliver);

        JsonNode study = feed.ended("/studies/1");
        assertThat(study.get("status").asText()).isEqualTo("DONE");
        assertThat(study.findPath("runsDone").asInt()).isEqualTo(2);
    }

    @Test
    void aStudyWhoseRunsStillWaitCanBeCancelled() {
        Feed feed = new Feed(events);
        feed.forecast(1, 0, 500, 500, 900, 900);
        json(feed.post("/studies", TWO_RUNS));

        assertThat(json(feed.request().post("/studies/1/cancel")).get("status").asText())
                .isEqualTo("CANCELLED");
    }
}
