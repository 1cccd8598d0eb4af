package org.feedernet.network.clock;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.feedernet.http.ProblemException;
import org.feedernet.model.settings.ClockMode;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.cases.PlanningStates;
import org.feedernet.network.charter.CharterLedger;

/** Moves planning dates, and with them issues the decisions that fall due. */
@ApplicationScoped
public class PlanningClock {
    private static final int MAX_YEARS_AT_ONCE = 10;

    private final Cases cases;
    private final CharterLedger ledger;
    private final PlanningStates states;

    PlanningClock(Cases cases, CharterLedger ledger, PlanningStates states) {
        this.cases = cases;
        this.ledger = ledger;
        this.states = states;
    }

    /** The one place where the domain reads the system clock. */
    public static LocalDate today() {
        return LocalDate.now(ZoneOffset.UTC);
    }

    @Transactional
    CaseRow replayTo(String caseId, LocalDate date) {
        CaseRow row = cases.lock(caseId);
        if (row.clock == ClockMode.LIVE) {
            throw ProblemException.conflict(
                    "Case " + caseId + " follows today's date. Set clock to replay to move it yourself.");
        }
        if (date.isBefore(row.planningDate)) {
            throw ProblemException.conflict(
                    "The planning date is " + row.planningDate + ", and it only moves forward.");
        }
        if (date.isAfter(row.planningDate.plusYears(MAX_YEARS_AT_ONCE))) {
            throw ProblemException.badRequest("The clock cannot move back, so it moves at most " + MAX_YEARS_AT_ONCE
                    + " years at once; the planning date is " + row.planningDate + ".");
        }
        moveTo(row, date);
        return row;
    }

    @Scheduled(
            every = "20s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    void followToday() {
        LocalDate today = today();
        List<CaseRow> behind = QuarkusTransaction.requiringNew()
                .call(() -> cases.list("clock = ?1 and planningDate < ?2", ClockMode.LIVE, today));
        for (CaseRow seen : behind) {
            QuarkusTransaction.requiringNew().run(() -> {
                CaseRow row = cases.lock(seen.id);
                if (row.clock == ClockMode.LIVE) {
                    moveTo(row, today);
                }
            });
        }
    }

    private void moveTo(CaseRow row, LocalDate date) {
        if (date.isAfter(row.planningDate)) {
            row.planningDate = date;
            ledger.issueDue(row);
            states.dateMoved(row);
        }
    }
}
