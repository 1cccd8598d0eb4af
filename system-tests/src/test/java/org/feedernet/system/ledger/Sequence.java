package org.feedernet.system.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.messaging.events.CharterDecisionAnswered.Response;
import org.feedernet.messaging.events.Event;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.ScenarioPlanned;
import org.feedernet.model.cases.Case;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.plan.Amendment;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Settings;
import org.feedernet.network.rules.CaseBook;
import org.feedernet.network.rules.CaseRules;
import org.feedernet.network.rules.Entry;
import org.feedernet.network.rules.ReplyRules;
import org.feedernet.network.rules.ScenarioRules;
import org.feedernet.network.rules.VersionRules;
import org.feedernet.solver.season.DesignCache;

/** One seeded run of what planners, the clock and a disorderly broker do to a case. The rules are checked after every step. */
final class Sequence {
    private static final int STEPS = 30;
    private static final double[] LEVELS = {300, 800, 1500};
    private static final int MOST_ROUNDS = 20;
    private static final int STEADY_ONE_IN = Integer.getInteger("feedernet.steadyOneIn", 5);

    private final Random random;
    private final Services services;
    private final Invariants invariants;
    private final Map<String, LongAdder> seen;
    private final List<String> story = new ArrayList<>();
    private final Map<String, String> settings = new TreeMap<>();
    private final Map<String, List<String>> choices = new TreeMap<>(TinyLine.CHOICES);
    private final boolean sailing;
    private int owned;
    private boolean scenarios;

    /** @param seen counts what happened, so that a test can tell that every kind of step had an effect */
    Sequence(long seed, DesignCache designs, Map<String, LongAdder> seen) {
        random = new Random(new SplittableRandom(seed).nextLong());
        services = new Services(designs);
        invariants = new Invariants(services, random, this::count);
        this.seen = seen;
        if (seed % STEADY_ONE_IN == 0) {
            choices.putAll(TinyLine.STEADY_CHOICES);
        }
        sailing = seed % (2 * STEADY_ONE_IN) == 0;
    }

    /** The steps so far and the ledger, to read when a check fails. */
    String story() {
        CaseBook book = services.book();
        Stream<String> entries = book.ledger().entries().stream()
                .map(entry -> "  %d v%d %s %s %d %s %s %s %s"
                        .formatted(
                                entry.number(),
                                entry.version(),
                                entry.status(),
                                entry.decision().action(),
                                entry.decision().ships(),
                                entry.decision().shipType(),
                                entry.decision().effectiveDate(),
                                entry.decision().terms(),
                                entry.reply()));
        return Stream.of(story.stream(), entries, Stream.of(book.state().toString(), String.valueOf(book.answer())))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    /** As {@link #run}, while a planner also proposes networks of their own. */
    void runWithScenarios() {
        scenarios = true;
        run();
    }

    /** The scenario is planned from whatever the optimizer has heard so far. */
    private void proposeScenario() {
        if (services.canPlan()) {
            List<Rotation> network =
                    pick(List.of(List.of(List.of("A", "B")), List.of(List.of("A"), List.of("B")))).stream()
                            .map(calls -> Rotation.of(pick(TinyLine.SHIP_TYPES), calls))
                            .toList();
            LocalDate from = services.book().today().plusWeeks(random.nextInt(4));
            ScenarioPlanned answer = services.scenario(List.of(), List.of(Amendment.of(from, null, network)));
            Plan plan = answer.assumed().plan();
            if (plan != null) {
                act(
                        "scenario",
                        network + " from " + from,
                        book -> ScenarioRules.proposed(
                                book,
                                plan,
                                answer.assumed().explanation(),
                                answer.provenance(),
                                "planner",
                                Instant.EPOCH));
            }
        }
    }

    void run() {
        Arrays.setAll(services.levels, week -> LEVELS[0]);
        IntStream.range(0, 3).forEach(i -> changeDemand());
        choices.forEach((key, values) -> settings.put(key, pick(values)));
        owned = random.nextInt(4);
        store(Map.of());
        for (int step = 0; step < STEPS; step++) {
            step();
            if (scenarios && random.nextInt(5) == 0) {
                proposeScenario();
            }
        }
        settle();
    }

    private void step() {
        CaseBook book = services.book();
        int choice = random.nextInt(100);
        if (choice < 18) {
            settle();
        } else if (choice < 30) {
            IntStream.range(0, 1 + random.nextInt(4)).forEach(i -> deliverAny());
        } else if (choice < 38) {
            services.replan();
        } else if (choice < 48) {
            changeDemand();
            story.add("demand " + Arrays.toString(services.levels));
            services.forecast();
        } else if (choice < 60) {
            LocalDate date = book.today().plusDays(pick(List.of(1, 3, 7, 7, 14, 20)));
            act("clock", date, before -> CaseRules.replayedTo(before, date));
        } else if (choice < 65) {
            revise();
        } else if (choice < 80) {
            decide(book, choice < 77);
        } else if (choice < 99 && !book.state().archived()) {
            reply(book, choice < 90 ? Response.DECLINED : Response.CONFIRMED);
        } else {
            act(
                    "archive",
                    !book.state().archived(),
                    before -> CaseRules.archived(before, !before.state().archived()));
        }
    }

    private void changeDemand() {
        int first = 2 * random.nextInt(4);
        Arrays.fill(
                services.levels,
                first,
                Math.min(8, first + 2 + 2 * random.nextInt(2)),
                LEVELS[random.nextInt(LEVELS.length)]);
    }

    private void revise() {
        int kind = random.nextInt(10);
        if (kind == 0) {
            owned = random.nextInt(4);
        } else if (kind > 3) {
            String key = pick(List.copyOf(choices.keySet()));
            settings.put(key, pick(choices.get(key)));
        }
        boolean inForce = services.book().inForce().isPresent();
        store(
                switch (kind) {
                    case 1 -> Map.of("demand_factor", "50");
                    case 2 -> inForce ? Map.of("season_start", "2062-01-02") : Map.of();
                    case 3 -> inForce ? Map.of("clock", "live") : Map.of();
                    default -> Map.of();
                });
    }

    /** @param slip settings that hold for this revision alone: a case that cannot be planned, or a typing error */
    private void store(Map<String, String> slip) {
        Map<String, String> given = new TreeMap<>(settings);
        given.putAll(slip);
        Case feederCase = TinyLine.of(owned, sailing, given);
        LocalDate before = services.book().today();
        act(
                "revision",
                owned + " owned " + given,
                book -> CaseRules.revised(book, feederCase, TinyLine.START.plusYears(14), false));
        assertThat(services.book().today())
                .as("the planning date after a revision")
                .isIn(before, TinyLine.START);
    }

    private void decide(CaseBook book, boolean approve) {
        if (!book.versions().isEmpty()) {
            int number = random.nextInt(8) == 0
                    ? pick(book.versions()).number()
                    : book.versions().size();
            act(
                    approve ? "approval" : "rejection",
                    number,
                    before -> approve
                            ? VersionRules.approved(before, number, "planner")
                            : VersionRules.rejected(before, number, "planner"));
        }
    }

    private void reply(CaseBook book, Response response) {
        List<Entry> entries = book.ledger().entries().stream()
                .filter(entry -> entry.counts() || entry.declined() || random.nextInt(8) == 0)
                .toList();
        if (!entries.isEmpty()) {
            int number = pick(entries).number();
            act(Settings.label(response), number, before -> ReplyRules.replied(before, number, response, "planner"));
        }
    }

    private void act(String kind, Object detail, UnaryOperator<CaseBook> rule) {
        CaseBook before = services.book();
        boolean accepted = services.apply(rule);
        story.add(kind + " " + detail + (accepted ? "" : " (refused)"));
        count(accepted ? kind : kind + " refused");
        invariants.after(before);
    }

    /** One in ten is delivered, and will be again. */
    private void deliverAny() {
        if (!services.inFlight.isEmpty()) {
            int index = random.nextInt(services.inFlight.size());
            Event event = random.nextInt(10) == 0 ? services.inFlight.get(index) : services.inFlight.remove(index);
            CaseBook before = services.book();
            services.deliver(event);
            if (event instanceof NetworkDesigned answer) {
                boolean dropped = services.book() == before;
                story.add("answer of %s%s: %s, now %d versions"
                        .formatted(
                                answer.provenance().planningDate(),
                                dropped ? " (dropped)" : "",
                                answer.explanation().reason(),
                                services.book().versions().size()));
                count(dropped ? "late answer" : "answer " + Settings.label(answer.outcome()));
                invariants.after(before);
            }
        }
    }

    private void settle() {
        int rounds = 0;
        do {
            while (!services.inFlight.isEmpty()) {
                deliverAny();
            }
            assertThat(rounds++).as("rounds of replanning without a new input").isLessThan(MOST_ROUNDS);
        } while (services.replan());
        invariants.onceSettled();
    }

    private <T> T pick(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    private void count(String what) {
        seen.computeIfAbsent(what, key -> new LongAdder()).increment();
    }
}
