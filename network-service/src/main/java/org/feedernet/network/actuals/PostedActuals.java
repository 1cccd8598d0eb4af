package org.feedernet.network.actuals;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.cases.Generations;
import org.feedernet.messaging.events.ActualsPosted;
import org.feedernet.messaging.events.LaneActualsPosted;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.WeeklyVolume;

/** Keeps the actuals that were posted to the forecast service, for a case's download and its scorecard. */
@ApplicationScoped
public class PostedActuals implements EventHandler<ActualsPosted> {
    private final Postings<WeeklyVolume> postings;

    PostedActuals(Sql sql, Generations generations) {
        postings = new Postings<>(sql, generations, "posted_actuals", WeeklyVolume[].class);
    }

    @Override
    public Class<ActualsPosted> type() {
        return ActualsPosted.class;
    }

    @Override
    public void handle(ActualsPosted event) {
        postings.keep(event.caseId(), event.generation(), event.number(), event.actuals());
    }

    @Produces
    @Singleton
    EventHandler<LaneActualsPosted> ofLanes() {
        return taking(LaneActualsPosted.class, LaneActualsPosted::keyed);
    }

    /** Grows with every posting. */
    long number(String caseId) {
        return postings.number(caseId);
    }

    /** The case with the posted actuals laid over its own. A revision may have removed a terminal or lane that has some. */
    public Case laidOver(String caseId, Case feederCase) {
        Set<String> keys = feederCase.weeklyKeys();
        Stream<WeeklyVolume> posted = postings.of(caseId).filter(row -> keys.contains(row.terminal()));
        Map<Map.Entry<LocalDate, String>, WeeklyVolume> weeks = new LinkedHashMap<>();
        Stream.concat(feederCase.actuals().stream(), posted)
                .forEach(row -> weeks.put(Map.entry(row.weekStart(), row.terminal()), row));
        return feederCase.toBuilder().actuals(List.copyOf(weeks.values())).build();
    }
}
