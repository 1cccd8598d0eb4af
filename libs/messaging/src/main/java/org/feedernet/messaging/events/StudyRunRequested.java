package org.feedernet.messaging.events;

/** One run of a study waits for an optimizer. Each run has a key of its own, so a study spreads over the partitions. */
@EventType(topic = Topics.STUDY_RUNS, name = "feedernet.study-run-requested.v1")
public record StudyRunRequested(String caseId, int study, int run) implements Event {
    @Override
    public String key() {
        return caseId + "/" + study + "/" + run;
    }
}
