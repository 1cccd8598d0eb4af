package org.feedernet.network.charter;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.feedernet.http.Page;
import org.feedernet.http.PageRequest;
import org.feedernet.model.fleet.CharterDecision.Status;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.rules.Entry;
import org.feedernet.network.rules.Ledger;

/** Stores the charter decisions. */
@ApplicationScoped
public class CharterLedger implements PanacheRepository<DecisionRow> {
    public Ledger of(CaseRow row) {
        return new Ledger(rows(row).stream().map(DecisionRow::entry).toList());
    }

    /** Writes what differs between two states of a locked case's ledger. */
    public void store(CaseRow row, Ledger before, Ledger after) {
        List<DecisionRow> stored = before.equals(after) ? List.of() : rows(row);
        for (Entry entry : after.entries()) {
            if (entry.number() > before.entries().size()) {
                DecisionRow added = new DecisionRow();
                added.caseId = row.id;
                added.set(entry);
                persist(added);
            } else if (!entry.equals(before.numbered(entry.number()))) {
                stored.get(entry.number() - 1).set(entry);
            }
        }
        row.lastDecision = after.entries().size();
    }

    /** By case, how many planned decisions will be issued within so many days of its planning date. */
    public Map<String, Long> dueWithin(int days) {
        return getEntityManager()
                .createQuery(
                        "select d.caseId from DecisionRow d join CaseRow c on c.id = d.caseId where d.status = ?1 and d.noticeDate <= c.planningDate + ?2 day",
                        String.class)
                .setParameter(1, Status.PLANNED)
                .setParameter(2, days)
                .getResultList()
                .stream()
                .collect(Collectors.groupingBy(caseId -> caseId, Collectors.counting()));
    }

    public Page<LedgerEntry> page(CaseRow row, List<Status> wanted, PageRequest page) {
        List<DecisionRow> rows = find(
                        "caseId = ?1 and status in ?2 and cast(number as long) > ?3 order by number",
                        row.id,
                        wanted,
                        page.afterNumber())
                .range(0, page.fetchSize() - 1)
                .list();
        return page.page(rows, decision -> decision.number).map(decision -> LedgerEntry.of(decision.entry()));
    }

    private List<DecisionRow> rows(CaseRow row) {
        return list("caseId = ?1 order by number", row.id);
    }
}
