package org.feedernet.network.actuals;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.cases.Generations;
import org.feedernet.messaging.events.AdjustmentsPosted;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.Adjustment;

/** Keeps the adjustments that were made at the forecast service, for a case's download. */
@ApplicationScoped
public class PostedAdjustments implements EventHandler<AdjustmentsPosted> {
    private final Postings<Adjustment> postings;

    PostedAdjustments(Sql sql, Generations generations) {
        postings = new Postings<>(sql, generations, "posted_adjustments", Adjustment[].class);
    }

    @Override
    public Class<AdjustmentsPosted> type() {
        return AdjustmentsPosted.class;
    }

    @Override
    public void handle(AdjustmentsPosted event) {
        postings.keep(event.caseId(), event.generation(), event.number(), event.adjustments());
    }

    /** The case with them in its own table. A revision may have removed a terminal or a lane that has some. */
    public Case addedTo(String caseId, Case feederCase) {
        Set<String> series = feederCase.weeklyKeys();
        return feederCase.toBuilder()
                .adjustments(Stream.concat(
                                feederCase.adjustments().stream(),
                                postings.of(caseId).filter(each -> series.contains(each.terminal())))
                        .toList())
                .build();
    }

    /** A download that is stored again brings them back, and they must not count twice. A note may have been edited. */
    public Case takenFrom(String caseId, Case feederCase) {
        List<Adjustment> own = new ArrayList<>(feederCase.adjustments());
        postings.of(caseId)
                .forEach(posted ->
                        own.stream().filter(posted::hasTheEffectOf).findFirst().ifPresent(own::remove));
        return feederCase.toBuilder().adjustments(own).build();
    }
}
