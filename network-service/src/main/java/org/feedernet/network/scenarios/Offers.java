package org.feedernet.network.scenarios;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.feedernet.files.cases.Assumptions;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.events.Provenance;
import org.feedernet.messaging.events.ScenarioPlanned;
import org.feedernet.messaging.events.ScenarioPlanned.Attempt;
import org.feedernet.model.cases.Case;
import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.rules.CaseBook;
import org.feedernet.network.rules.ScenarioRules;
import org.feedernet.network.versions.CaseBooks;
import org.feedernet.sea.SeaMap;

/** Reads a scenario's plans, and hands the one for the case as it is to the rules that make versions. */
@ApplicationScoped
class Offers {
    private final Cases cases;
    private final CaseBooks books;
    private final Scenarios scenarios;

    Offers(Cases cases, CaseBooks books, Scenarios scenarios) {
        this.cases = cases;
        this.books = books;
        this.scenarios = scenarios;
    }

    ScenarioPlan read(CaseRow row, int number) {
        ScenarioPlanned answer = scenarios.answer(scenarios.require(row, number));
        Plan assumed = assumedPlan(answer);
        Provenance madeFrom = Objects.requireNonNull(answer.provenance());
        Attempt offered = offered(answer);
        Plan plan = offered.plan();
        Explanation why = offered.explanation();
        CaseBook book = books.read(row);
        String outdated = ScenarioRules.whyOutdated(book, plan == null ? assumed : plan, why, madeFrom)
                .orElse(null);
        if (plan == null) {
            return new ScenarioPlan(assumed, madeFrom, null, outdated, why.reason());
        }
        boolean current = outdated == null;
        return new ScenarioPlan(
                assumed,
                madeFrom,
                new ScenarioPlan.Offer(
                        why.reason(),
                        plan.totalCostUsd(),
                        plan.proposal(),
                        current ? ScenarioRules.calledFor(book, plan, why, madeFrom) : List.of()),
                outdated,
                current ? ScenarioRules.objection(book, plan, why, madeFrom).orElse(null) : null);
    }

    Plan assumedPlan(CaseRow row, int number) {
        return assumedPlan(scenarios.answer(scenarios.require(row, number)));
    }

    SeaMap map(CaseRow row, int number) {
        ScenarioRow scenario = scenarios.require(row, number);
        ScenarioPlanned answer = scenarios.answer(scenario);
        Case planned = cases.revision(
                row.id,
                row.generation,
                Objects.requireNonNull(answer.provenance()).caseRevision());
        return SeaMap.of(
                Assumptions.applied(planned, scenario.asked().assumptions()),
                assumedPlan(answer).periods().stream().map(Period::design).toList());
    }

    @Transactional
    Scenario makeVersion(String caseId, int number, String planner, boolean approve) {
        CaseRow row = cases.lock(caseId);
        ScenarioRow scenario = scenarios.require(row, number);
        ScenarioPlanned answer = scenarios.answer(scenario);
        Attempt offered = offered(answer);
        Plan plan = offered.plan();
        Explanation found = offered.explanation();
        if (plan == null) {
            throw ProblemException.conflict(
                    "The scenario's services cannot sail in the case as it is. " + found.reason());
        }
        Explanation why = new Explanation(
                planner + " proposed the scenario “" + scenario.name + "”. " + found.reason(),
                found.changes(),
                found.savingUsd());
        Provenance madeFrom = Objects.requireNonNull(answer.provenance());
        books.change(
                row,
                planner,
                book -> approve
                        ? ScenarioRules.approved(book, plan, why, madeFrom, planner, Instant.now())
                        : ScenarioRules.proposed(book, plan, why, madeFrom, planner, Instant.now()));
        scenario.version = row.lastVersion;
        return scenario.view();
    }

    private static Plan assumedPlan(ScenarioPlanned answer) {
        return Objects.requireNonNull(answer.assumed().plan());
    }

    private static Attempt offered(ScenarioPlanned answer) {
        return Objects.requireNonNullElse(answer.offer(), answer.assumed());
    }
}
