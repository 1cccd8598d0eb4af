package org.feedernet.network.scenarios;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.feedernet.files.cases.Assumptions;
import org.feedernet.files.cases.DesignReader;
import org.feedernet.http.ProblemException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.plan.Amendment;
import org.feedernet.model.plan.Assumption;
import org.feedernet.model.plan.Plan;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.versions.Versions;
import org.feedernet.sea.SeaRouter;
import org.jspecify.annotations.Nullable;

/** Checks a request for a scenario against its case, whole, before anything is stored. */
@ApplicationScoped
class Briefs {
    private final Cases cases;
    private final Versions versions;

    Briefs(Cases cases, Versions versions) {
        this.cases = cases;
        this.versions = versions;
    }

    Brief of(CaseRow row, ScenarioRequest request) {
        List<Assumption> assumptions = assumptions(request);
        Case assumed = Assumptions.applied(cases.current(row), assumptions);
        // This also refuses an unknown name in closed_passages.
        SeaRouter.warnings(assumed);
        if (request.services() != null && request.version() != null) {
            throw ProblemException.badRequest("Send either services, or a version with the changes to make.");
        }
        if (request.services() != null) {
            LocalDate from = Objects.requireNonNullElse(request.from(), row.planningDate);
            if (request.until() != null && !request.until().isAfter(from)) {
                throw ProblemException.badRequest("The services must end after they start, on " + from + ".");
            }
            return new Brief(
                    assumptions,
                    List.of(Amendment.of(from, request.until(), DesignReader.read(request.services(), assumed))),
                    null);
        }
        if (request.version() != null) {
            return new Brief(assumptions, chosen(row, request.version(), request.changes()), row.versionInForce);
        }
        if (request.changes() != null || request.from() != null || request.until() != null) {
            throw ProblemException.badRequest(
                    "Send changes together with their version, and from and until together with services.");
        }
        return new Brief(assumptions, null, null);
    }

    private List<Amendment> chosen(CaseRow row, int number, @Nullable List<Integer> changes) {
        Plan plan = versions.numbered(row.id, number).plan();
        if (changes == null || changes.isEmpty() || changes.stream().anyMatch(Objects::isNull)) {
            throw ProblemException.badRequest(
                    "Send the changes to make, counted from 1, as in {\"version\": 3, \"changes\": [1, 2]}.");
        }
        if (number == 0 || number != row.proposal) {
            throw ProblemException.conflict(
                    "Version " + number + " is not the proposal, so its changes cannot be chosen.");
        }
        return Amendment.choosing(plan, Set.copyOf(changes), !row.hasNetwork());
    }

    private static List<Assumption> assumptions(ScenarioRequest request) {
        List<Assumption> assumptions = Objects.requireNonNullElse(request.assumptions(), List.of());
        if (assumptions.stream()
                .anyMatch(each ->
                        each == null || each.table() == null || each.column() == null || each.value() == null)) {
            throw ProblemException.badRequest("Give each assumption a table, a column and a value.");
        }
        return assumptions;
    }
}
