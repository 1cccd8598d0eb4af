package org.feedernet.system.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.INSTALLATION;
import static org.feedernet.system.TheSystem.await;
import static org.feedernet.system.TheSystem.awaitNetwork;
import static org.feedernet.system.TheSystem.newCase;
import static org.feedernet.system.TheSystem.stack;

import com.fasterxml.jackson.databind.JsonNode;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.Envelope;
import org.feedernet.messaging.events.Topics;
import org.feedernet.stack.Api;
import org.feedernet.stack.Part;
import org.feedernet.stack.SampleCases;
import org.junit.jupiter.api.Test;

/** Harms the system under load, and then audits it. {@code system-tests/fault-run} makes the long run. */
class FaultTest {

    private static final long SEED = Long.getLong("seed", 1);
    private static final int FAULTS_AT_ONCE = 10;
    private static final int WRITES_BETWEEN_ROUNDS = 6;
    /** The longest freeze outlasts a consumer's session and a job's lease. */
    private static final int MAX_FREEZE_MILLIS = 10_000;

    private final Api api = stack().wiring().api();
    private final int faultCount =
            Integer.getInteger("faults", Fault.deck(stack().data()).size());

    @Test
    void nothingIsLostOrDoubled() throws Exception {
        List<String> ids = IntStream.range(0, 2)
                .mapToObj(i -> newCase(
                        "faults",
                        SampleCases.small(INSTALLATION, "time_limit_seconds=0.2", "charter_notice_days=" + 14 * i)))
                .toList();
        ids.forEach(id -> awaitNetwork(id));
        api.send("PATCH", "/api/v1/cases/" + ids.get(1) + "/settings", "application/json", "{\"approval\": \"manual\"}")
                .require();
        Random random = new Random(SEED);
        Turnover turnover = new Turnover(api, random.nextLong());
        List<Traffic> streams =
                ids.stream().map(id -> new Traffic(api, id, random.nextLong())).toList();
        try {
            for (List<Fault> round : rounds(random)) {
                awaitWrites(streams);
                System.out.println(Instant.now() + " " + round);
                // The others strike while the replay is being consumed.
                round.stream()
                        .filter(Fault::needsServer)
                        .forEach(fault ->
                                await().ignoreExceptions().untilAsserted(() -> fault.inflict(stack(), Duration.ZERO)));
                round.stream()
                        .filter(fault -> !fault.needsServer())
                        .map(fault -> fault.after(
                                Duration.ofMillis(random.nextInt(1000)),
                                stack(),
                                Duration.ofMillis(1000 + random.nextInt(MAX_FREEZE_MILLIS - 1000))))
                        .toList()
                        .forEach(CompletableFuture::join);
                stack().awaitReady();
            }
            awaitWrites(streams);
            await().until(() -> streams.stream()
                    .allMatch(traffic -> traffic.planningDate.isAfter(Traffic.SEASON_START.plusWeeks(13))));
            await().until(() -> !streams.get(1).approvals.isEmpty() && !turnover.deleted.isEmpty());
        } finally {
            turnover.stop();
            for (Traffic traffic : streams) {
                traffic.stop();
            }
        }
        for (Traffic traffic : streams) {
            await().untilAsserted(() -> assertPlanAnswersLastDemand(traffic));
        }
        await().untilAsserted(this::assertNothingIsUnderWay);
        for (Traffic traffic : streams) {
            assertAcknowledgedWritesAreThere(traffic);
            await().untilAsserted(() -> assertVersionsAndDecisionsAreSingle(traffic));
            await().untilAsserted(() -> assertRepliesAreThereOnce(traffic));
        }
        assertThat(turnover.vanished).isEmpty();
        await().untilAsserted(() -> assertOnlyTheAuditTrailRemains(turnover.deleted));
    }

    /** Deals shuffled decks into rounds. The faults of a round overlap in time, so they hit different parts. */
    private List<List<Fault>> rounds(Random random) {
        List<Fault> faults = new ArrayList<>();
        while (faults.size() < faultCount) {
            List<Fault> deck = Fault.deck(stack().data());
            Collections.shuffle(deck, random);
            faults.addAll(deck);
        }
        List<List<Fault>> rounds = new ArrayList<>();
        for (Fault fault : faults.subList(0, faultCount)) {
            rounds.stream()
                    .filter(round ->
                            round.size() < FAULTS_AT_ONCE && round.stream().noneMatch(fault::clashesWith))
                    .findFirst()
                    .ifPresentOrElse(round -> round.add(fault), () -> rounds.add(new ArrayList<>(List.of(fault))));
        }
        return rounds;
    }

    private static void awaitWrites(List<Traffic> streams) {
        int before = streams.stream().mapToInt(Traffic::acknowledged).sum();
        await().until(() -> streams.stream().mapToInt(Traffic::acknowledged).sum()
                >= before + WRITES_BETWEEN_ROUNDS * streams.size());
    }

    private void assertPlanAnswersLastDemand(Traffic traffic) {
        JsonNode forecast = read(traffic.path("/forecast"));
        JsonNode status = read(traffic.path("/status"));
        assertThat(status.at("/lastAnswer/forecastNumber").asLong())
                .as("%s", status)
                .isEqualTo(forecast.path("forecastNumber").asLong());
        // That no plan carries the cargo is an answer too. A job that broke down is not.
        if (!status.at("/lastAnswer/reason").asText().startsWith("No plan could be made")) {
            assertThat(status.at("/lastAnswer/outcome").asText())
                    .as("%s", status)
                    .isIn("PROPOSED", "KEPT");
        }
        assertThat(LocalDate.parse(status.path("planningDate").asText())).isAfterOrEqualTo(traffic.planningDate);
    }

    private void assertNothingIsUnderWay() throws SQLException {
        for (Part service : Part.SERVICES) {
            assertThat(Rows.sql(service, """
                    select 'unsent ' || topic from messaging.outbox where sent_at is null and event_key like 'faults-%'
                    union all select 'job ' || kind from messaging.jobs where job_key like 'faults-%'
                    union all select reason from messaging.parked_events where event_key like 'faults-%'""")).as(service.label()).isEmpty();
        }
    }

    private void assertAcknowledgedWritesAreThere(Traffic traffic) {
        assertThat(Rows.all(api, traffic.path("/actuals")).stream()
                        .map(week -> String.join(
                                ",",
                                week.path("weekStart").asText(),
                                week.path("terminal").asText(),
                                Integer.toString(week.path("importTeu").asInt()),
                                Integer.toString(week.path("exportTeu").asInt()))))
                .doesNotHaveDuplicates()
                .containsAll(traffic.actuals);
        assertThat(Rows.all(api, traffic.path("/bookings")).stream()
                        .map(booking -> booking.path("reference").asText()))
                .doesNotHaveDuplicates()
                .containsAll(traffic.bookings);
        assertThat(traffic.actuals).isNotEmpty();
        assertThat(traffic.bookings).isNotEmpty();
    }

    private void assertVersionsAndDecisionsAreSingle(Traffic traffic) {
        assertPlanAnswersLastDemand(traffic);
        List<JsonNode> versions = Rows.all(api, traffic.path("/versions?summary=true"));
        List<Integer> numbers =
                IntStream.rangeClosed(1, versions.size()).boxed().toList();
        assertThat(numbersOf(versions.stream())).hasSizeGreaterThan(1).isEqualTo(numbers);
        assertThat(versions)
                .filteredOn(version -> version.path("status").asText().equals("IN_FORCE"))
                .hasSize(1);
        assertThat(versions.stream().map(version -> version.path("provenance"))).doesNotHaveDuplicates();
        List<Integer> tookForce = numbersOf(
                Broker.events(Topics.NETWORKS_IN_FORCE, traffic.caseId).stream().map(Envelope::data));
        assertThat(tookForce)
                .doesNotHaveDuplicates()
                .isSubsetOf(numbers)
                .containsAll(traffic.approvals.isEmpty() ? numbers : traffic.approvals);
        assertThat(read(traffic.path("/network")).path("number").asInt()).isEqualTo(Collections.max(tookForce));

        List<JsonNode> decisions = Rows.all(api, traffic.path("/charter-decisions"));
        List<JsonNode> issued = decisions.stream()
                .filter(decision -> decision.path("status").asText().equals("ISSUED"))
                .toList();
        assertThat(issued).hasSizeGreaterThan(1);
        assertThat(issued.stream()
                        .map(decision -> Stream.of("version", "action", "shipType", "effectiveDate")
                                .map(decision::path)
                                .toList()))
                .doesNotHaveDuplicates();
        List<Integer> announced = inKafka(traffic, "issued");
        List<Integer> standing = announced.stream()
                .filter(Predicate.not(inKafka(traffic, "withdrawn")::contains))
                .toList();
        assertThat(announced).as("decisions in Kafka").doesNotHaveDuplicates();
        assertThat(standing)
                .as("decisions in Kafka that were not withdrawn")
                .containsExactlyInAnyOrderElementsOf(numbersOf(issued.stream()));
        assertThat(notified(traffic, "issued")).as("decisions notified").containsExactlyInAnyOrderElementsOf(announced);
        System.out.printf(
                "After %d faults: %d actuals, %d bookings, %d approvals and %d replies acknowledged, clock at %s, %d versions, %d decisions issued%n",
                faultCount,
                traffic.actuals.size(),
                traffic.bookings.size(),
                traffic.approvals.size(),
                traffic.replies.size(),
                traffic.planningDate,
                versions.size(),
                announced.size());
    }

    private void assertRepliesAreThereOnce(Traffic traffic) {
        Map<Integer, String> stored = Rows.all(api, traffic.path("/charter-decisions")).stream()
                .filter(decision -> decision.hasNonNull("response"))
                .collect(Collectors.toMap(
                        decision -> decision.path("number").asInt(),
                        decision -> decision.path("response").asText()));
        assertThat(traffic.replies).isNotEmpty();
        assertThat(stored).containsAllEntriesOf(traffic.replies);
        assertThat(inKafka(traffic, "answered")).containsExactlyInAnyOrderElementsOf(stored.keySet());
        assertThat(Stream.of("confirmed", "declined").flatMap(type -> notified(traffic, type).stream()))
                .containsExactlyInAnyOrderElementsOf(stored.keySet());
    }

    private void assertOnlyTheAuditTrailRemains(List<String> deleted) throws SQLException {
        for (Part service : List.of(Part.NETWORK, Part.FORECAST, Part.OPTIMIZER)) {
            for (String table : Rows.sql(
                    service,
                    "select table_name from information_schema.columns where table_schema = 'public' and column_name = 'case_id'")) {
                assertThat(Rows.sql(service, "select distinct case_id from " + table))
                        .as("%s of %s", table, service)
                        .filteredOn(deleted::contains)
                        .isEmpty();
            }
        }
        assertThat(Rows.all(api, "/api/v1/cases"))
                .extracting(status -> status.path("id").asText())
                .doesNotContainAnyElementsOf(deleted);
        assertThat(Rows.all(api, "/api/v1/notifications").stream()
                        .filter(notice -> deleted.contains(notice.path("caseId").asText()))
                        .map(notice -> notice.path("type").asText() + " "
                                + notice.path("caseId").asText()))
                .containsExactlyInAnyOrderElementsOf(
                        deleted.stream().map(id -> "case.deleted " + id).toList());
        assertThat(Rows.sql(Part.GATEWAY, "select case_id from audit_entry where method = 'DELETE'"))
                .containsAll(deleted);
        System.out.println(deleted.size() + " cases were deleted");
    }

    private static List<Integer> inKafka(Traffic traffic, String what) {
        return numbersOf(Broker.events(Topics.CHARTER_DECISIONS, traffic.caseId).stream()
                .filter(event -> event.type().equals("feedernet.charter-decision-" + what + ".v1"))
                .map(Envelope::data));
    }

    private List<Integer> notified(Traffic traffic, String what) {
        return numbersOf(Rows.all(api, "/api/v1/notifications").stream()
                .filter(notice -> notice.path("caseId").asText().equals(traffic.caseId)
                        && notice.path("type").asText().equals("charter-decision." + what))
                .map(notice -> notice.path("data")));
    }

    private JsonNode read(String path) {
        Api.Reply reply = api.get(path);
        assertThat(reply.ok()).as("%s: %s", path, reply).isTrue();
        return Json.read(reply.body(), JsonNode.class);
    }

    private static List<Integer> numbersOf(Stream<JsonNode> items) {
        return items.map(item -> item.path("number").asInt()).toList();
    }
}
