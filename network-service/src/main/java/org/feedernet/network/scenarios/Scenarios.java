package org.feedernet.network.scenarios;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.feedernet.files.json.Json;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.Outbox;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.messaging.events.ScenarioPlanned;
import org.feedernet.messaging.events.ScenarioRequested;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Plan;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.scenarios.Scenario.ScenarioStatus;

/** Stores scenarios, asks the optimizer for their plans, and keeps its answers. Every change is made under the case's lock. */
@ApplicationScoped
public class Scenarios implements PanacheRepository<ScenarioRow>, EventHandler<ScenarioPlanned> {
    private static final int MOST = 100;
    private static final int NAME_LENGTH = 120;
    private static final int NOTE_LENGTH = 2000;

    private final Cases cases;
    private final Briefs briefs;
    private final Outbox outbox;
    private final Sql sql;

    Scenarios(Cases cases, Briefs briefs, Outbox outbox, Sql sql) {
        this.cases = cases;
        this.briefs = briefs;
        this.outbox = outbox;
        this.sql = sql;
    }

    ScenarioRow require(CaseRow row, int number) {
        return lookUp(row.id, number)
                .orElseThrow(() -> ProblemException.notFound("Case " + row.id + " has no scenario " + number + "."));
    }

    List<ScenarioRow> of(CaseRow row) {
        return list("caseId = ?1 and not removed order by number", row.id);
    }

    @Transactional
    Scenario add(String caseId, ScenarioRequest request, String planner) {
        CaseRow row = open(caseId);
        if (count("caseId = ?1 and not removed", caseId) >= MOST) {
            throw ProblemException.conflict("Case " + caseId + " has " + MOST + " scenarios. Remove one first.");
        }
        ScenarioRow scenario = new ScenarioRow();
        scenario.caseId = caseId;
        scenario.number =
                1 + (int) sql.number("select coalesce(max(number), 0) from scenarios where case_id = ?", caseId);
        scenario.createdAt = now();
        scenario.createdBy = planner;
        label(scenario, request);
        scenario.brief = Json.write(briefs.of(row, request));
        ask(row, scenario, ScenarioStatus.PLANNING);
        persist(scenario);
        return scenario.view();
    }

    /** What the request leaves out stays. It is planned again only if more than its name or note changes. */
    @Transactional
    Scenario change(String caseId, int number, ScenarioRequest request) {
        CaseRow row = open(caseId);
        ScenarioRow scenario = require(row, number);
        label(scenario, request);
        Brief old = scenario.asked();
        Brief given = briefs.of(
                row,
                request.assumptions() != null
                        ? request
                        : new ScenarioRequest(
                                null,
                                null,
                                old.assumptions(),
                                request.services(),
                                request.from(),
                                request.until(),
                                request.version(),
                                request.changes()));
        Brief next =
                given.amendments() != null ? given : new Brief(given.assumptions(), old.amendments(), old.changesTo());
        if (!next.equals(old)) {
            scenario.brief = Json.write(next);
            plan(row, scenario);
        }
        return scenario.view();
    }

    @Transactional
    Scenario plan(String caseId, int number) {
        CaseRow row = open(caseId);
        ScenarioRow scenario = require(row, number);
        plan(row, scenario);
        return scenario.view();
    }

    @Transactional
    Scenario cancel(String caseId, int number) {
        CaseRow row = cases.lock(caseId);
        ScenarioRow scenario = require(row, number);
        if (scenario.status == ScenarioStatus.PLANNING) {
            ask(row, scenario, ScenarioStatus.UNPLANNED);
        }
        return scenario.view();
    }

    @Transactional
    void remove(String caseId, int number) {
        CaseRow row = open(caseId);
        ScenarioRow scenario = require(row, number);
        ask(row, scenario, ScenarioStatus.UNPLANNED);
        scenario.removed = true;
    }

    /** A copy has none of the original's versions, so its scenarios wait to be planned. Choices of a version's changes stay behind. */
    public void copy(CaseRow original, CaseRow copy) {
        for (ScenarioRow source : of(original)) {
            Integer changesTo = source.asked().changesTo();
            if (changesTo == null || changesTo == 0) {
                ScenarioRow scenario = new ScenarioRow();
                scenario.caseId = copy.id;
                scenario.number = source.number;
                scenario.name = source.name;
                scenario.note = source.note;
                scenario.brief = source.brief;
                scenario.status = ScenarioStatus.UNPLANNED;
                scenario.askedAt = source.askedAt;
                scenario.createdAt = source.createdAt;
                scenario.createdBy = source.createdBy;
                persist(scenario);
            }
        }
    }

    /** 409 unless it has a plan. */
    ScenarioPlanned answer(ScenarioRow scenario) {
        return sql
                .query(
                        found -> Json.read(found.getString(1), ScenarioPlanned.class),
                        "select answer from scenarios where id = ? and answer is not null",
                        scenario.id)
                .stream()
                .findFirst()
                .orElseThrow(() -> ProblemException.conflict("Scenario " + scenario.number
                        + (scenario.status == ScenarioStatus.PLANNING ? " is still being planned." : " has no plan.")));
    }

    @Override
    public Class<ScenarioPlanned> type() {
        return ScenarioPlanned.class;
    }

    @Override
    public void handle(ScenarioPlanned answer) {
        cases.lockIfPresent(answer.caseId())
                .filter(row -> row.generation == answer.generation())
                .flatMap(row -> lookUp(row.id, answer.number()))
                .filter(scenario -> scenario.ticket == answer.ticket())
                .ifPresent(scenario -> {
                    Plan plan = answer.assumed().plan();
                    Explanation why = answer.assumed().explanation();
                    scenario.status = plan == null ? ScenarioStatus.FAILED : ScenarioStatus.PLANNED;
                    scenario.figures = Json.write(new Scenario.ScenarioFigures(
                            why.reason(), plan == null ? null : plan.totalCostUsd(), why.savingUsd()));
                    if (plan != null) {
                        sql.update("update scenarios set answer = ? where id = ?", Json.write(answer), scenario.id);
                    }
                });
    }

    private void plan(CaseRow row, ScenarioRow scenario) {
        Integer changesTo = scenario.asked().changesTo();
        if (changesTo != null && changesTo != row.versionInForce) {
            throw ProblemException.conflict("Scenario " + scenario.number + " makes changes to a network that version "
                    + row.versionInForce + " has replaced, so it cannot be planned again.");
        }
        ask(row, scenario, ScenarioStatus.PLANNING);
    }

    /** Drops any plan that it has, and starts or stops the work on the next. */
    private void ask(CaseRow row, ScenarioRow scenario, ScenarioStatus status) {
        scenario.status = status;
        scenario.ticket++;
        scenario.figures = null;
        scenario.askedAt = now();
        sql.update("update scenarios set answer = null where id = ?", scenario.id);
        Brief brief = scenario.asked();
        outbox.publish(new ScenarioRequested(
                row.id,
                row.generation,
                scenario.number,
                scenario.ticket,
                row.state().sequence(),
                row.versionInForce,
                brief.assumptions(),
                brief.amendments(),
                status != ScenarioStatus.PLANNING));
    }

    private Optional<ScenarioRow> lookUp(String caseId, int number) {
        return find("caseId = ?1 and number = ?2 and not removed", caseId, number)
                .firstResultOptional();
    }

    private CaseRow open(String caseId) {
        CaseRow row = cases.lock(caseId);
        if (row.archived) {
            throw ProblemException.conflict(PlanningState.archivedRefusal(caseId));
        }
        return row;
    }

    private static void label(ScenarioRow scenario, ScenarioRequest request) {
        String name = Objects.requireNonNullElse(request.name(), Objects.toString(scenario.name, ""))
                .strip();
        String note = Objects.requireNonNullElse(request.note(), Objects.toString(scenario.note, ""));
        if (name.isEmpty() || name.length() > NAME_LENGTH || note.length() > NOTE_LENGTH) {
            throw ProblemException.badRequest("Give the scenario a name of 1 to " + NAME_LENGTH
                    + " characters. Its note may have " + NOTE_LENGTH + ".");
        }
        scenario.name = Sql.text(name);
        scenario.note = Sql.text(note);
    }

    private static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }
}
