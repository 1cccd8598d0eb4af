package org.feedernet.network.versions;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.feedernet.files.json.Json;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.Outbox;
import org.feedernet.network.cases.Answer;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.charter.CharterLedger;
import org.feedernet.network.rules.CaseBook;
import org.feedernet.network.rules.News;
import org.feedernet.network.rules.PlanVersion;
import org.feedernet.network.rules.Refusal;

/** Reads a case's book from its tables, applies a rule to it, and writes what changed together with the events that tell of it. */
@ApplicationScoped
public class CaseBooks {
    private final Cases cases;
    private final Versions versions;
    private final CharterLedger ledger;
    private final Outbox outbox;

    CaseBooks(Cases cases, Versions versions, CharterLedger ledger, Outbox outbox) {
        this.cases = cases;
        this.versions = versions;
        this.ledger = ledger;
        this.outbox = outbox;
    }

    public CaseBook read(CaseRow row) {
        return read(row, 0);
    }

    /** Applies a rule to a locked case. A refusal is a 409. */
    public CaseBook change(CaseRow row, String author, UnaryOperator<CaseBook> rule) {
        return change(row, 0, author, rule);
    }

    /** As {@link #change(CaseRow, String, UnaryOperator)}, for a rule about a version that may be an old one. */
    public CaseBook change(CaseRow row, int version, String author, UnaryOperator<CaseBook> rule) {
        CaseBook before = read(row, version);
        CaseBook after;
        try {
            after = rule.apply(before);
        } catch (Refusal refusal) {
            throw ProblemException.conflict(String.valueOf(refusal.getMessage()));
        }
        store(row, before, after, author);
        News.between(before, after).forEach(outbox::publish);
        return after;
    }

    private CaseBook read(CaseRow row, int version) {
        if (row.revision == 0) {
            return CaseBook.opening(row.id, row.generation);
        }
        return new CaseBook(
                row.id,
                cases.current(row),
                row.timeline(),
                versions.numbered(row, IntStream.of(row.versionInForce, row.lastVersion, version)),
                ledger.of(row),
                row.answer().orElse(null));
    }

    private void store(CaseRow row, CaseBook before, CaseBook after, String author) {
        if (after.state().caseRevision() > row.revision) {
            cases.addRevision(row, after.feederCase(), author);
        }
        row.advance(after.timeline());
        after.versions().stream()
                .filter(version -> !before.versions().contains(version))
                .forEach(version -> versions.store(row, version));
        row.lastVersion = after.newest().map(PlanVersion::number).orElse(0);
        row.versionInForce = after.inForce().map(PlanVersion::number).orElse(0);
        row.proposal = after.proposal().map(PlanVersion::number).orElse(0);
        ledger.store(row, before.ledger(), after.ledger());
        Answer answer = after.answer();
        row.lastAnswer = answer == null ? null : Json.write(answer);
    }
}
