package org.feedernet.system.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.feedernet.files.output.Grid;
import org.feedernet.files.output.Report;
import org.feedernet.messaging.events.CharterDecisionAnswered;
import org.feedernet.messaging.events.CharterDecisionIssued;
import org.feedernet.messaging.events.CharterDecisionWithdrawn;
import org.feedernet.messaging.events.Event;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.NetworkInForce;
import org.feedernet.model.cases.Case;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.Service;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.fleet.CharterDecision.Status;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.plan.Change;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Settings;
import org.feedernet.network.cases.Answer;
import org.feedernet.network.rules.CaseBook;
import org.feedernet.network.rules.Entry;
import org.feedernet.network.rules.Ledger;
import org.feedernet.network.rules.PlanVersion;
import org.feedernet.network.rules.VersionRules;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.PeriodTerms;
import org.feedernet.solver.season.PlanRequest;
import org.feedernet.solver.steady.Planner;

/** What must be true after every step. */
final class Invariants {
    private static final double CENT = 0.01;

    private final Services services;
    private final Random random;
    private final Consumer<String> seen;
    private final Promises promises = new Promises();
    private final Set<Integer> issued = new HashSet<>();

    /** The ships that a reply was about since the version in force took force. */
    private final Set<Ships> replied = new HashSet<>();

    private int eventsRead;

    Invariants(Services services, Random random, Consumer<String> seen) {
        this.services = services;
        this.random = random;
        this.seen = seen;
    }

    void after(CaseBook before) {
        CaseBook book = services.book();
        if (book == before) {
            return;
        }
        for (Event event : services.published.subList(eventsRead, services.published.size())) {
            if (event instanceof CharterDecisionAnswered answer) {
                promises.note(answer, before, book);
                replied.add(Ships.of(answer.decision()));
            } else if (event instanceof CharterDecisionIssued issue) {
                assertThat(issued.add(issue.number()))
                        .as("decision %d is issued once", issue.number())
                        .isTrue();
                seen.accept("issue");
            } else if (event instanceof CharterDecisionWithdrawn) {
                seen.accept("withdrawal");
            } else if (event instanceof NetworkInForce) {
                replied.clear();
                tookForce(book);
                keepsTheNotice(before, book);
            }
        }
        eventsRead = services.published.size();
        book.inForce().ifPresent(version -> decisionsGiveTheFleet(book, version));
        subscriberHoldsTheSameFleet(book);
        whatIsIssuedNeverChanges(before.ledger(), book.ledger());
        newChartersAreNeededForTheirTerms(before, book);
        if (!book.state().archived()) {
            book.proposal().ifPresent(proposal -> proposalSaysWhatApprovalBooks(book, proposal));
        }
        if (book.versions().size() > before.versions().size()) {
            isSound(book, book.newest().orElseThrow());
        }
    }

    /** With nothing left to deliver or to plan, the status speaks of the case as it is. */
    void onceSettled() {
        CaseBook book = services.book();
        if (book.state().archived()) {
            return;
        }
        Answer answer = book.answer();
        assertThat(answer)
                .isNotNull()
                .extracting(Answer::stateSequence)
                .as("the state that is answered")
                .isEqualTo(book.state().sequence());
        if (book.proposal().isEmpty()) {
            assertThat(answer.reason()).doesNotContain("waits for approval", "on its way");
            book.inForce()
                    .filter(version -> answer.outcome() != NetworkDesigned.Outcome.FAILED)
                    .ifPresent(version -> assertThat(promises.brokenBy(version.plan(), book.today()))
                            .as("a network that is kept")
                            .isEmpty());
        }
        // Selling a ship that is let, or cutting the periods across a charter, may leave no plan that keeps the
        // replies. Taking the overflow price away cuts them too: each period then has one fleet for all its days.
        Case now = book.feederCase();
        if (book.versions().stream()
                .map(PlanVersion::feederCase)
                .allMatch(then -> then.ships().equals(now.ships())
                        && then.pricesOverflow() == now.pricesOverflow()
                        && then.get(Settings.PERIODS).equals(now.get(Settings.PERIODS)))) {
            assertThat(answer.reason()).as("a plan that goes against a reply").doesNotContain("the best one found");
        }
    }

    /** Owned ships plus decisions are the ships that sail or lie idle. After a reply, a new version has yet to follow it. */
    private void decisionsGiveTheFleet(CaseBook book, PlanVersion version) {
        Plan plan = version.plan();
        List<CharterDecision> counting = book.ledger().counting();
        List<CharterDecision> inEffect = counting.stream()
                .filter(decision -> decision.status() == Status.ISSUED)
                .toList();
        SortedSet<LocalDate> days = new TreeSet<>(List.of(book.today()));
        plan.periods()
                .forEach(period ->
                        days.addAll(List.of(period.start(), period.end().minusDays(1))));
        counting.forEach(decision -> days.add(decision.effectiveDate()));
        for (LocalDate day : days.tailSet(book.today())) {
            List<CharterDecision> decisions = day.equals(book.today()) ? inEffect : counting;
            plan.periodOn(day).ifPresent(period -> {
                for (FleetUse use : period.design().fleet()) {
                    Ships hired = new Ships(use.shipType(), true);
                    Ships let = new Ships(use.shipType(), false);
                    int in = hired.under(decisions, day);
                    int out = let.under(decisions, day);
                    int sailing = period.design().services().stream()
                            .filter(service -> service.shipType().equals(use.shipType()))
                            .mapToInt(Service::ships)
                            .sum();
                    boolean awaitsVersion = replied.contains(hired) || replied.contains(let) || hadBegun(version, day);
                    boolean steady = version.feederCase().pricesOverflow();
                    long running = version.feederCase().vessels().stream()
                            .filter(vessel -> steady && vessel.shipType().equals(use.shipType()) && vessel.heldOn(day))
                            .count();
                    long held = use.owned() + running + in - out;
                    // Ships finish their voyages, so a steady period gives its fleet as it is on its last day.
                    boolean agrees = steady && day.isBefore(period.end().minusDays(1))
                            ? held >= sailing
                            : held == sailing + use.idle();
                    if (in < 0 || out < 0 || (!awaitsVersion && !agrees)) {
                        throw new AssertionError("On %s the ledger has %d hired and %d let, and the plan %s"
                                .formatted(day, in, out, use));
                    }
                }
            });
        }
    }

    /** A steady plan leaves the week that has begun as it is, even if a ship is declined in it. */
    private static boolean hadBegun(PlanVersion version, LocalDate day) {
        return version.feederCase().pricesOverflow()
                && day.isBefore(version.provenance()
                        .planningDate()
                        .with(TemporalAdjusters.nextOrSame(TinyLine.START.getDayOfWeek())));
    }

    private void subscriberHoldsTheSameFleet(CaseBook book) {
        List<Event> events = new ArrayList<>(services.published);
        Collections.shuffle(events, random);
        Subscriber subscriber = new Subscriber();
        events.forEach(subscriber::receive);
        assertThat(subscriber.fleet())
                .as("the subscriber's decisions")
                .isEqualTo(book.ledger().entries().stream()
                        .filter(entry -> entry.counts() && entry.status() == Status.ISSUED)
                        .map(Entry::decision)
                        .toList());
    }

    private static void whatIsIssuedNeverChanges(Ledger before, Ledger after) {
        for (Entry entry : before.entries()) {
            CharterDecision now = after.numbered(entry.number()).decision();
            if (entry.stands() && !now.withStatus(entry.status()).equals(entry.decision())) {
                throw new AssertionError("Decision " + entry.number() + " became " + now);
            }
        }
    }

    private static void newChartersAreNeededForTheirTerms(CaseBook before, CaseBook book) {
        List<Entry> entries = book.ledger().entries();
        for (Entry entry : entries.subList(before.ledger().entries().size(), entries.size())) {
            for (CharterDecision.Term term : entry.decision().terms()) {
                LocalDate lastDay = term.untilDate().minusDays(1);
                if (!lastDay.isBefore(entry.decision().effectiveDate())
                        && book.inForce().orElseThrow().plan().periodOn(lastDay).isPresent()
                        && Ships.of(entry.decision()).under(book.ledger().counting(), lastDay) < term.ships()) {
                    throw new AssertionError(
                            "Decision " + entry.number() + " charters ships for days on which the ledger has none");
                }
            }
        }
    }

    private static void proposalSaysWhatApprovalBooks(CaseBook book, PlanVersion proposal) {
        CaseBook approved = VersionRules.approved(book, proposal.number(), "planner");
        assertThat(proposal.plan().charterDecisions())
                .as("the proposal's decisions")
                .isEqualTo(asPlanned(approved.ledger().counting()));
    }

    private void tookForce(CaseBook book) {
        PlanVersion version = book.inForce().orElseThrow();
        assertThat(version.provenance().caseRevision())
                .as("the revision that takes force")
                .isEqualTo(book.state().caseRevision());
        assertThat(promises.brokenBy(version.plan(), book.today()))
                .as("the version that takes force")
                .isEmpty();
        List<CharterDecision> counting = book.ledger().counting();
        assertThat(version.plan().charterDecisions())
                .as("the screen's decisions")
                .isEqualTo(asPlanned(counting));
        Grid sheet = Report.of(book.planAsBooked().orElseThrow()).stream()
                .filter(grid -> grid.headers().contains("notice_date"))
                .findFirst()
                .orElseThrow();
        assertThat(sheet.rows().stream()
                        .map(row -> Stream.of("effective_date", "ships", "until_date", "cost_usd")
                                .map(column -> row.get(sheet.headers().indexOf(column)))
                                .toList())
                        .toList())
                .as("the workbook's decisions")
                .isEqualTo(counting.stream()
                        .map(decision -> Grid.row(
                                decision.effectiveDate(), decision.ships(), decision.untilDate(), decision.costUsd()))
                        .toList());
        for (Entry entry : book.ledger().entries()) {
            if (entry.counts() && entry.version() == version.number()) {
                isAdviceToActOn(entry.decision(), book);
            }
        }
    }

    /** With an overflow price, only a hard limit changes a week inside the notice, and nothing one that has sailed. */
    private void keepsTheNotice(CaseBook before, CaseBook book) {
        Plan plan = book.inForce().orElseThrow().plan();
        if (plan.proposal() == null || before.inForce().isEmpty()) {
            return;
        }
        boolean forced = plan.proposal().changes().stream().anyMatch(Change::forced);
        LocalDate open = book.today().plusWeeks(forced ? 0 : book.feederCase().get(Settings.CHANGE_NOTICE_WEEKS));
        for (LocalDate week = plan.periods().get(0).start(); week.isBefore(open); week = week.plusWeeks(1)) {
            Optional<Period> old = before.inForce().get().plan().periodOn(week);
            Optional<Period> now = plan.periodOn(week);
            if (old.isPresent() && now.isPresent()) {
                assertThat(now.get().design().rotations())
                        .as("the week of %s", week)
                        .containsExactlyInAnyOrderElementsOf(old.get().design().rotations());
            }
        }
        seen.accept("steady version");
    }

    /** Ships that were on charter the day before are kept on, not chartered anew. */
    private static void isAdviceToActOn(CharterDecision decision, CaseBook book) {
        LocalDate date = decision.effectiveDate();
        assertThat(date).as("the date of new advice").isAfterOrEqualTo(book.today());
        List<CharterDecision> counting = book.ledger().counting();
        Ships ships = Ships.of(decision);
        int level = ships.under(counting, date);
        if (decision.opens() && level > ships.under(counting, date.minusDays(1))) {
            LocalDate earliest = date.plusDays(book.feederCase().get(Settings.MIN_CHARTER_DAYS));
            LocalDate end = book.state().horizonStart().plusWeeks(book.state().horizonWeeks());
            boolean takenOver = counting.stream()
                    .anyMatch(other -> other.opens()
                            && Ships.of(other).equals(ships)
                            && other.effectiveDate().isAfter(date));
            if (date.datesUntil(earliest).anyMatch(day -> day.isBefore(end) && ships.under(counting, day) < level)
                    || (!takenOver && decision.untilDate().isBefore(earliest))) {
                throw new AssertionError("Shorter than min_charter_days: " + decision);
            }
        }
    }

    /** A new version keeps the promises, and evaluating its services gives its own figures. */
    private void isSound(CaseBook book, PlanVersion version) {
        Plan plan = version.plan();
        assertThat(promises.brokenBy(plan, book.today())).as("a new version").isEmpty();
        PlanRequest request = new PlanRequest(
                book.feederCase(),
                services.outlookOf(version),
                book.today(),
                plan,
                book.state().commitments());
        for (Period period : plan.periods()) {
            if (period.end().isAfter(book.today())) {
                boolean steady = book.feederCase().pricesOverflow();
                Evaluation evaluation = new Evaluator(
                                steady
                                        ? Planner.problemOf(
                                                        period, request, book.feederCase(), SolveOptions.counted(50))
                                                .orElseThrow()
                                        : new PeriodTerms(request, period).problem(period.demand()))
                        .evaluate(period.design().rotations());
                assertThat(evaluation.violations())
                        .filteredOn(fault ->
                                fault.rule() != Violation.Rule.CHARTER_LIMIT || !hadBegun(version, period.start()))
                        .as("the evaluation from %s", period.start())
                        .isEmpty();
                if (!steady) {
                    assertThat(evaluation.design().fleet())
                            .as("the evaluated fleet from %s", period.start())
                            .isEqualTo(period.design().fleet());
                }
                // A period under way has paid for its changes, even if a revision has since made changes free.
                double sunkUsd = !steady
                                && book.feederCase().get(Settings.CHANGE_COST_USD) == 0
                                && period.start().isBefore(book.today())
                        ? period.design().costs().changeUsd()
                        : 0;
                assertThat(evaluation.design().totalCostUsd() + sunkUsd)
                        .as("the evaluated cost from %s", period.start())
                        .isCloseTo(period.design().totalCostUsd(), within(CENT));
            }
        }
        seen.accept("version");
    }

    private static List<CharterDecision> asPlanned(List<CharterDecision> decisions) {
        return decisions.stream()
                .map(decision -> decision.withStatus(Status.PLANNED))
                .toList();
    }
}
