package org.feedernet.messaging.events;

import java.util.List;
import org.feedernet.model.cases.LaneVolume;

/** As {@link ActualsPosted}, for a case with lanes. The two share their numbers. */
@EventType(topic = Topics.ACTUALS, name = "feedernet.lane-actuals-posted.v1")
public record LaneActualsPosted(String caseId, int generation, long number, List<LaneVolume> actuals) implements Event {
    /** With each row under its lane's key. */
    public ActualsPosted keyed() {
        return new ActualsPosted(
                caseId,
                generation,
                number,
                actuals.stream().map(LaneVolume::keyed).toList());
    }
}
