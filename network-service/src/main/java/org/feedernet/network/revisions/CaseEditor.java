package org.feedernet.network.revisions;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.files.json.Json;
import org.feedernet.files.table.Upload;
import org.feedernet.model.cases.Case;
import org.feedernet.model.plan.Advice;
import org.feedernet.network.actuals.PostedAdjustments;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.clock.PlanningClock;
import org.feedernet.network.lifecycle.Deletions;
import org.feedernet.network.rules.CaseRules;
import org.feedernet.network.versions.CaseBooks;
import org.feedernet.sea.SeaRouter;

/** Adds revisions, and sets the rest of the system planning for them. */
@ApplicationScoped
class CaseEditor {
    private final Cases cases;
    private final CaseBooks books;
    private final Deletions deletions;
    private final PostedAdjustments adjustments;

    CaseEditor(Cases cases, CaseBooks books, Deletions deletions, PostedAdjustments adjustments) {
        this.cases = cases;
        this.books = books;
        this.deletions = deletions;
        this.adjustments = adjustments;
    }

    CaseRow replace(String id, Case feederCase, EditRequest request, String author) {
        return deletions.onceFree(id, row -> {
            request.precondition().check(id, row.revision);
            return store(row, adjustments.takenFrom(id, feederCase), request, author);
        });
    }

    /** Edits the newest revision under the lock, so that two planners' edits both count. */
    @Transactional
    CaseRow edit(String id, UnaryOperator<Case> change, EditRequest request, String author) {
        CaseRow row = cases.lock(id);
        request.precondition().check(id, row.revision);
        // Through the reader again, which alone knows every check of the tables against each other.
        byte[] edited = Json.write(change.apply(cases.current(row))).getBytes(StandardCharsets.UTF_8);
        Case checked = CaseReader.read(Upload.named("case", edited), Map.of(), warning -> {});
        Advice.refuseUnpriced(checked);
        // This also refuses an unknown name in closed_passages.
        SeaRouter.warnings(checked);
        return store(row, checked, request, author);
    }

    private CaseRow store(CaseRow row, Case feederCase, EditRequest request, String author) {
        books.change(
                row,
                author,
                book -> CaseRules.revised(book, feederCase, PlanningClock.today(), request.movePlanningDate));
        return row;
    }
}
