package org.feedernet.network.actuals;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.cases.Generations;
import org.feedernet.messaging.events.AdjustmentsPosted;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.demand.Adjustment;

/** Keeps the adjustments that were made at the forecast service, for a case's download. */
@ApplicationScoped
public class PostedAdjustments implements EventHandler<AdjustmentsPosted> {
    private final Sql sql;
    private final Generations generations;

    PostedAdjustments(Sql sql, Generations generations) {
        this.sql = sql;
        this.generations = generations;
    }

    @Override
    public Class<AdjustmentsPosted> type() {
        return AdjustmentsPosted.class;
    }

    @Override
    public void handle(AdjustmentsPosted event) {
        if (event.generation() == generations.current(event.caseId())) {
            sql.update("""
                    insert into posted_adjustments (case_id, number, document) values (?, ?, ?)
                    on conflict (case_id) do update set number = excluded.number, document = excluded.document
                    where posted_adjustments.number < excluded.number""", event.caseId(), event.number(), Json.write(event.adjustments()));
        }
    }

    /** The case with them in its own table. A revision may have removed a terminal or a lane that has some. */
    public Case addedTo(String caseId, Case feederCase) {
        List<String> series = feederCase.hasLanes()
                ? feederCase.series()
                : feederCase.terminals().stream().map(Terminal::terminal).toList();
        return feederCase.toBuilder()
                .adjustments(Stream.concat(
                                feederCase.adjustments().stream(),
                                posted(caseId).filter(each -> series.contains(each.terminal())))
                        .toList())
                .build();
    }

    /** A download that is stored again brings them back, and they must not count twice. A note may have been edited. */
    public Case takenFrom(String caseId, Case feederCase) {
        List<Adjustment> own = new ArrayList<>(feederCase.adjustments());
        posted(caseId)
                .forEach(posted ->
                        own.stream().filter(posted::hasTheEffectOf).findFirst().ifPresent(own::remove));
        return feederCase.toBuilder().adjustments(own).build();
    }

    private Stream<Adjustment> posted(String caseId) {
        return sql
                .query(
                        row -> Json.read(row.getString(1), Adjustment[].class),
                        "select document from posted_adjustments where case_id = ?",
                        caseId)
                .stream()
                .flatMap(Arrays::stream);
    }
}
