package org.feedernet.network.rules;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.messaging.events.VersionChanged.Status;
import org.feedernet.model.cases.Case;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.plan.Plan;
import org.feedernet.network.cases.Answer;
import org.feedernet.network.cases.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * All of a case that its charters depend on. Each rule takes a book and gives the next.
 *
 * @param feederCase the newest revision
 * @param versions by number: at least the one in force and the newest
 */
public record CaseBook(
        String id,
        Case feederCase,
        Timeline timeline,
        List<PlanVersion> versions,
        Ledger ledger,
        @Nullable Answer answer) {
    /** A book that waits for its first revision. */
    public static CaseBook opening(String id, int generation) {
        return new CaseBook(
                id, Case.builder().build(), Timeline.opening(generation), List.of(), new Ledger(List.of()), null);
    }

    public PlanningState state() {
        return timeline.state();
    }

    public LocalDate today() {
        return state().planningDate();
    }

    public Optional<PlanVersion> inForce() {
        return versions.stream()
                .filter(version -> version.status() == Status.IN_FORCE)
                .findFirst();
    }

    public Optional<PlanVersion> proposal() {
        return newest().filter(version -> version.status() == Status.PROPOSED);
    }

    public Optional<PlanVersion> newest() {
        return versions.isEmpty() ? Optional.empty() : Optional.of(versions.get(versions.size() - 1));
    }

    public Optional<PlanVersion> version(int number) {
        return versions.stream().filter(version -> version.number() == number).findFirst();
    }

    /** The decisions that approving the proposal now would add to those that stand. */
    public List<CharterDecision> calledForByProposal() {
        return proposal()
                .map(version -> FleetOrder.of(version, state()).calledFor(ledger.standing()))
                .orElse(List.of());
    }

    /** The plan in force with the ledger's decisions as they are now. */
    public Optional<Plan> planAsBooked() {
        return inForce().map(version -> version.plan().withCharterDecisions(ledger.counting()));
    }

    void refuseIfArchived() {
        if (state().archived()) {
            throw new Refusal(PlanningState.archivedRefusal(id));
        }
    }

    CaseBook with(Case revision) {
        return new CaseBook(id, revision, timeline, versions, ledger, answer);
    }

    CaseBook with(Timeline next) {
        return new CaseBook(id, feederCase, next, versions, ledger, answer);
    }

    CaseBook with(Ledger next) {
        return new CaseBook(id, feederCase, timeline, versions, next, answer);
    }

    CaseBook with(Answer next) {
        return new CaseBook(id, feederCase, timeline, versions, ledger, next);
    }

    /** With the version added, or in place of that of its number. */
    CaseBook with(PlanVersion version) {
        List<PlanVersion> next = Stream.concat(
                        versions.stream().filter(other -> other.number() != version.number()), Stream.of(version))
                .sorted(Comparator.comparingInt(PlanVersion::number))
                .toList();
        return new CaseBook(id, feederCase, timeline, next, ledger, answer);
    }
}
