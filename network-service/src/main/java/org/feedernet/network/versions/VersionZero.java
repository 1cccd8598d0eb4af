package org.feedernet.network.versions;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.VersionChanged;
import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Plan;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.rules.CaseBook;
import org.feedernet.network.rules.PlanVersion;
import org.feedernet.network.rules.VersionRules;

/** Keeps a case's own services as version 0, so that maps, schedules and comparisons work before any version is approved. */
@ApplicationScoped
class VersionZero {
    private final Versions versions;
    private final CaseBooks books;

    VersionZero(Versions versions, CaseBooks books) {
        this.versions = versions;
        this.books = books;
    }

    /** Like any version it keeps its figures as demand comes in. It is made anew for a new revision or a longer horizon. */
    void follow(CaseRow row, NetworkDesigned answer) {
        Plan plan = answer.asToday();
        if (row.versionInForce > 0 || (plan == null && !row.hasVersionZero)) {
            return;
        }
        CaseBook book = books.read(row);
        Optional<VersionRow> stored = versions.find(row, 0);
        boolean current = stored.filter(zero -> zero.madeFrom().caseRevision() == row.revision
                        && (plan == null || versions.plan(zero).end().equals(plan.end())))
                .isPresent();
        if (current || VersionRules.overtaken(book, answer.provenance())) {
            return;
        }
        stored.ifPresent(versions::delete);
        versions.flush();
        row.hasVersionZero = plan != null;
        if (plan != null) {
            versions.store(
                    row,
                    new PlanVersion(
                            0,
                            VersionChanged.Status.IN_FORCE,
                            plan,
                            new Explanation(
                                    "The services that the line sails today, as current-services lists them.",
                                    List.of(),
                                    null),
                            answer.provenance(),
                            book.feederCase(),
                            null));
        }
    }
}
