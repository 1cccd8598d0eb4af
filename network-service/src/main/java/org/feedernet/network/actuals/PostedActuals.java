package org.feedernet.network.actuals;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.feedernet.files.json.Json;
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
    private final Sql sql;
    private final Generations generations;

    PostedActuals(Sql sql, Generations generations) {
        this.sql = sql;
        this.generations = generations;
    }

    @Override
    public Class<ActualsPosted> type() {
        return ActualsPosted.class;
    }

    @Override
    public void handle(ActualsPosted event) {
        if (event.generation() == generations.current(event.caseId())) {
            sql.update("""
                    insert into posted_actuals (case_id, number, document) values (?, ?, ?)
                    on conflict (case_id) do update set number = excluded.number, document = excluded.document
                    where posted_actuals.number < excluded.number""", event.caseId(), event.number(), Json.write(event.actuals()));
        }
    }

    @Produces
    @Singleton
    EventHandler<LaneActualsPosted> ofLanes() {
        return taking(LaneActualsPosted.class, LaneActualsPosted::keyed);
    }

    /** Grows with every posting. */
    long number(String caseId) {
        return sql.query(row -> row.getLong(1), "select number from posted_actuals where case_id = ?", caseId).stream()
                .findFirst()
                .orElse(0L);
    }

    /** The case with the posted actuals laid over its own. A revision may have removed a terminal or lane that has some. */
    public Case laidOver(String caseId, Case feederCase) {
        Set<String> keys = feederCase.weeklyKeys();
        Stream<WeeklyVolume> posted = sql
                .query(
                        row -> Json.read(row.getString(1), WeeklyVolume[].class),
                        "select document from posted_actuals where case_id = ?",
                        caseId)
                .stream()
                .flatMap(Arrays::stream)
                .filter(row -> keys.contains(row.terminal()));
        Map<Map.Entry<LocalDate, String>, WeeklyVolume> weeks = new LinkedHashMap<>();
        Stream.concat(feederCase.actuals().stream(), posted)
                .forEach(row -> weeks.put(Map.entry(row.weekStart(), row.terminal()), row));
        return feederCase.toBuilder().actuals(List.copyOf(weeks.values())).build();
    }
}
