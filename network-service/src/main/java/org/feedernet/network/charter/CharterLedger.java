package org.feedernet.network.charter;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.feedernet.files.json.Json;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.Outbox;
import org.feedernet.messaging.events.CharterDecisionIssued;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.fleet.CharterDecision.Status;
import org.feedernet.model.fleet.CharterSchedule;
import org.feedernet.model.fleet.CharterSchedule.Side;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.network.cases.CaseRow;

/** Keeps a case's decisions in step with its version in force and its planning date. Changes take a locked row. */
@ApplicationScoped
public class CharterLedger implements PanacheRepository<DecisionRow> {
    private final Outbox outbox;

    CharterLedger(Outbox outbox) {
        this.outbox = outbox;
    }

    /** The decisions that the plan calls for, beyond those that stand. */
    public List<CharterDecision> calledFor(CaseRow row, Plan plan, int noticeDays) {
        List<CharterDecision> standing = of(row).stream()
                .filter(DecisionRow::stands)
                .map(DecisionRow::decision)
                .toList();
        return CharterSchedule.remaining(plan.periods(), row.planningDate, standing, noticeDays);
    }

    /** Follows a version that has taken force. A planned decision that it still calls for keeps its number. */
    public void follow(CaseRow row, int version, Plan plan, int noticeDays) {
        List<CharterDecision> wanted = new ArrayList<>(calledFor(row, plan, noticeDays));
        List<DecisionRow> ledger = of(row);
        for (DecisionRow planned : ledger) {
            if (planned.status == Status.PLANNED && !planned.stands()) {
                Optional<CharterDecision> same = wanted.stream()
                        .filter(decision -> sameDeal(decision, planned.decision()))
                        .findFirst();
                if (same.isPresent()) {
                    wanted.remove(same.get());
                    describe(planned, version, same.get(), plan, ledger);
                } else {
                    planned.status = Status.WITHDRAWN;
                }
            }
        }
        for (CharterDecision decision : wanted) {
            DecisionRow added = new DecisionRow();
            added.caseId = row.id;
            added.number = ++row.lastDecision;
            added.status = Status.PLANNED;
            describe(added, version, decision, plan, ledger);
            persist(added);
        }
        issueDue(row);
    }

    /** Issues, in the order in which they take effect, the planned decisions whose notice date has come. */
    public void issueDue(CaseRow row) {
        List<DecisionRow> due = list(
                "caseId = ?1 and status = ?2 and noticeDate <= ?3 order by noticeDate, number",
                row.id,
                Status.PLANNED,
                row.planningDate);
        List<DecisionRow> ledger = due.isEmpty() ? List.of() : of(row);
        for (DecisionRow planned : due) {
            CharterDecision decision = planned.decision();
            // Ships whose charter was declined cannot be handed back.
            if (heldWithout(planned, ledger) + Side.of(decision.action()).change(decision) < 0) {
                planned.status = Status.WITHDRAWN;
            } else {
                planned.status = Status.ISSUED;
                planned.issuedOn = row.planningDate;
                outbox.publish(new CharterDecisionIssued(row.id, planned.number, planned.version, planned.decision()));
            }
        }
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

    List<DecisionRow> of(CaseRow row) {
        return list("caseId = ?1 order by number", row.id);
    }

    DecisionRow require(CaseRow row, int number) {
        return find("caseId = ?1 and number = ?2", row.id, number)
                .firstResultOptional()
                .orElseThrow(
                        () -> ProblemException.notFound("Case " + row.id + " has no charter decision " + number + "."));
    }

    /** The ships of the decision's type and side on its effective date, were it not taken. */
    static int heldWithout(DecisionRow left, List<DecisionRow> ledger) {
        CharterDecision decision = left.decision();
        return Math.max(
                0,
                ledger.stream()
                        .filter(other -> other.number != left.number && other.counts())
                        .map(DecisionRow::decision)
                        .filter(other -> other.shipType().equals(decision.shipType())
                                && !other.effectiveDate().isAfter(decision.effectiveDate()))
                        .mapToInt(Side.of(decision.action())::change)
                        .sum());
    }

    private static void describe(
            DecisionRow row, int version, CharterDecision decision, Plan plan, List<DecisionRow> ledger) {
        Period period = plan.periodOn(decision.effectiveDate()).orElseThrow();
        row.version = version;
        row.document = Json.write(decision);
        row.noticeDate = decision.noticeDate();
        row.periodEnd = period.end();
        row.corrects = Json.write(ledger.stream()
                .filter(DecisionRow::stands)
                .filter(earlier -> amends(decision, earlier.decision(), period))
                .map(earlier -> earlier.number)
                .toList());
    }

    private static boolean amends(CharterDecision decision, CharterDecision earlier, Period period) {
        return earlier.shipType().equals(decision.shipType())
                && Side.of(earlier.action()) == Side.of(decision.action())
                && !earlier.effectiveDate().isBefore(period.start())
                && !earlier.effectiveDate().isAfter(decision.effectiveDate());
    }

    private static boolean sameDeal(CharterDecision one, CharterDecision other) {
        return one.action() == other.action()
                && one.shipType().equals(other.shipType())
                && one.ships() == other.ships()
                && one.effectiveDate().equals(other.effectiveDate())
                && one.terms().equals(other.terms());
    }
}
