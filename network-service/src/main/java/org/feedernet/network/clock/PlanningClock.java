package org.feedernet.network.clock;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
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
import org.feedernet.network.rules.CaseRules;
import org.feedernet.network.versions.CaseBooks;
import org.jboss.logging.Logger;

/** Moves planning dates, and with them issues the decisions that fall due. */
@ApplicationScoped
public class PlanningClock {
    private static final Logger LOG = Logger.getLogger(PlanningClock.class);
    private static final int MAX_YEARS_AT_ONCE = 10;
    private static final String AUTHOR = "clock";

    private final Cases cases;
    private final CaseBooks books;
    private final Counter failures;

    PlanningClock(Cases cases, CaseBooks books, MeterRegistry meters) {
        this.cases = cases;
        this.books = books;
        failures = Counter.builder("feedernet.clock.failures")
                .description("Times that a live case could not be brought up to today's date")
                .register(meters);
    }

    /** The one place where the domain reads the system clock. */
    public static LocalDate today() {
        return LocalDate.now(ZoneOffset.UTC);
    }

    @Transactional
    CaseRow replayTo(String caseId, LocalDate date) {
        CaseRow row = cases.lock(caseId);
        if (row.clock == ClockMode.REPLAY && date.isAfter(row.planningDate.plusYears(MAX_YEARS_AT_ONCE))) {
            throw ProblemException.badRequest("The clock cannot move back, so it moves at most " + MAX_YEARS_AT_ONCE
                    + " years at once; the planning date is " + row.planningDate + ".");
        }
        books.change(row, AUTHOR, book -> CaseRules.replayedTo(book, date));
        return row;
    }

    /** Each case has a transaction of its own. One that fails is tried again in the next round. */
    @Scheduled(
            every = "20s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    void followToday() {
        LocalDate today = today();
        List<CaseRow> behind = QuarkusTransaction.requiringNew()
                .call(() -> cases.list(
                        "clock = ?1 and planningDate < ?2 and archived = false order by position",
                        ClockMode.LIVE,
                        today));
        for (CaseRow seen : behind) {
            try {
                QuarkusTransaction.requiringNew()
                        .run(() -> cases.lockIfPresent(seen.id)
                                .ifPresent(row -> books.change(row, AUTHOR, book -> CaseRules.followed(book, today))));
            } catch (RuntimeException failure) {
                failures.increment();
                LOG.errorf(failure, "Case %s could not be moved to %s", seen.id, today);
            }
        }
    }
}
