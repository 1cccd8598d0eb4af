package org.feedernet.optimizer.inputs;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.events.NetworkInForce;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.messaging.events.WeeklyDemandPublished;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.optimizer.inputs.InputRow.Kind;

/** All that is known of a case at one moment. Topics are not ordered against each other, so the parts may not match yet. */
public final class CaseInputs {
    private final Map<Kind, InputRow> rows = new EnumMap<>(Kind.class);
    private final Map<Kind, Object> parsed = new EnumMap<>(Kind.class);

    CaseInputs(List<InputRow> found) {
        found.forEach(row -> rows.put(row.kind, row));
    }

    boolean hasCase() {
        return rows.containsKey(Kind.CASE);
    }

    /** As the planner stored it, without computed distances. */
    public Case feederCase() {
        return read(Kind.CASE, Case.class).orElseThrow();
    }

    public int revision() {
        return (int) number(Kind.CASE);
    }

    public PlanningState state() {
        return read(Kind.STATE, PlanningState.class).orElseThrow();
    }

    /** The forecast, once it is for this revision and this horizon. */
    public Optional<WeeklyDemandPublished> forecast() {
        return hasCase()
                ? read(Kind.FORECAST, WeeklyDemandPublished.class)
                        .filter(forecast -> matches(forecast, revision(), state()))
                : Optional.empty();
    }

    /** Whether a revision, a state and a forecast belong together. */
    public static boolean matches(WeeklyDemandPublished forecast, int revision, PlanningState state) {
        WeeklyDemand weeks = forecast.outlook().expected();
        return state.caseRevision() == revision
                && forecast.caseRevision() == revision
                && weeks.firstWeek().equals(state.horizonStart())
                && (weeks.weeks() == state.horizonWeeks() || weeks.terminals().isEmpty());
    }

    public Optional<NetworkInForce> inForce() {
        return read(Kind.IN_FORCE, NetworkInForce.class);
    }

    /** 0 before the first version. */
    public int versionInForce() {
        return (int) number(Kind.IN_FORCE);
    }

    public Optional<LastAnswer> lastAnswer() {
        return read(Kind.ANSWER, LastAnswer.class);
    }

    long number(Kind kind) {
        return Optional.ofNullable(rows.get(kind)).map(row -> row.number).orElse(0L);
    }

    private <T> Optional<T> read(Kind kind, Class<T> type) {
        return Optional.ofNullable(rows.get(kind))
                .map(row -> type.cast(parsed.computeIfAbsent(kind, unread -> Json.read(row.document, type))));
    }
}
