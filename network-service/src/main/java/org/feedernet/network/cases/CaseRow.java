package org.feedernet.network.cases;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.settings.Approval;
import org.feedernet.model.settings.ClockMode;
import org.jspecify.annotations.Nullable;

/** A case's current state. A version or proposal number of 0 means none. */
@Entity
@Table(name = "cases")
public class CaseRow {
    @Id
    public String id;

    public String name;

    @Enumerated(EnumType.STRING)
    public ClockMode clock;

    @Enumerated(EnumType.STRING)
    public Approval approval;

    /** How many cases of this id were deleted before. */
    public int generation;

    public boolean archived;
    public int revision;
    public long stateSequence;
    public LocalDate planningDate;
    public LocalDate horizonStart;
    public int horizonWeeks;
    /** Where the last period of the version in force begins. */
    public @Nullable LocalDate lastPeriodStart;

    public String commitments;
    /** The state sequence at the last reply to a charter decision. */
    public long commitmentsSequence;

    public int lastVersion;
    public int versionInForce;
    public int proposal;

    /** Whether the case's own services are stored as version 0, which is in force until the first version is. */
    public boolean hasVersionZero;

    public int lastDecision;
    public @Nullable String lastAnswer;

    @Column(insertable = false, updatable = false)
    public long position;

    public boolean hasNetwork() {
        return versionInForce > 0 || hasVersionZero;
    }

    public PlanningState state() {
        return new PlanningState(
                stateSequence,
                revision,
                planningDate,
                horizonStart,
                horizonWeeks,
                List.of(Json.read(commitments, CharterCommitment[].class)),
                generation,
                archived);
    }

    public Timeline timeline() {
        return new Timeline(state(), commitmentsSequence, lastPeriodStart);
    }

    public void advance(Timeline timeline) {
        PlanningState state = timeline.state();
        stateSequence = state.sequence();
        planningDate = state.planningDate();
        horizonStart = state.horizonStart();
        horizonWeeks = state.horizonWeeks();
        commitments = Json.write(state.commitments());
        archived = state.archived();
        commitmentsSequence = timeline.repliesSequence();
        lastPeriodStart = timeline.lastPeriodStart();
    }

    public Optional<Answer> answer() {
        return Optional.ofNullable(lastAnswer).map(json -> Json.read(json, Answer.class));
    }
}
