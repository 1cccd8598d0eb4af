package org.feedernet.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.feedernet.testing.Events.eventually;

import io.opentelemetry.sdk.trace.data.SpanData;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.messaging.DeadLetter;
import org.feedernet.messaging.DeadLetters;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.Outbox;
import org.feedernet.messaging.events.Event;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.PlanningFailed;
import org.feedernet.messaging.events.Provenance;
import org.feedernet.messaging.events.StudyRunRequested;
import org.feedernet.messaging.events.Topics;
import org.feedernet.messaging.events.VersionChanged;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.messaging.runtime.Trace;
import org.feedernet.model.plan.Explanation;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(SmallBroker.Profile.class)
class OutboxAndInboxTest {
    /** Notes each version that it hears of, in the transaction that handles it. */
    @Singleton
    static class Listener implements EventHandler<VersionChanged> {
        final List<VersionChanged> heard = new CopyOnWriteArrayList<>();
        final Set<String> broken = ConcurrentHashMap.newKeySet();

        @Inject
        Sql sql;

        @Override
        public Class<VersionChanged> type() {
            return VersionChanged.class;
        }

        @Override
        public void handle(VersionChanged event) {
            if (broken.contains(event.caseId()) && event.number() == 1) {
                throw new IllegalStateException("not mended yet");
            }
            sql.afterCommit(() -> heard.add(event));
        }
    }

    @Inject
    Listener listener;

    @Inject
    Outbox outbox;

    @Inject
    Events events;

    @Inject
    DeadLetters letters;

    @Inject
    Sql sql;

    @Inject
    Spans spans;

    @ConfigProperty(name = "kafka.bootstrap.servers")
    String broker;

    private final String id = Requests.newId("mail");

    @Test
    void eventsArriveInOrderAndOnlyIfTheirTransactionCommits() {
        assertThatThrownBy(() -> QuarkusTransaction.requiringNew().run(() -> {
                    outbox.publish(version(99));
                    throw new IllegalStateException("rolled back");
                }))
                .hasMessage("rolled back");
        IntStream.rangeClosed(1, 20).forEach(number -> publish(version(number)));

        eventually().until(() -> heard().contains(20));
        assertThat(heard()).isEqualTo(IntStream.rangeClosed(1, 20).boxed().toList());
    }

    @Test
    void anEventThatIsSentAgainIsHandledOnce() {
        publish(version(1));
        eventually().until(() -> heard().contains(1));

        sql.update("update messaging.outbox set sent_at = null where event_key = ?", id);
        publish(version(2));

        eventually().until(() -> heard().contains(2));
        assertThat(heard()).containsExactly(1, 2);
    }

    @Test
    void anEventWhoseHandlerFailsBlocksNothingAndCanBeReplayed() {
        listener.broken.add(id);
        publish(version(1));
        publish(version(2));
        DeadLetter letter = deadLetter();
        assertThat(heard()).containsExactly(2);

        listener.broken.remove(id);
        letters.replay(letter.id());

        eventually().until(() -> heard().equals(List.of(2, 1)));
    }

    @Test
    void anEventThatTheBrokerRefusesIsSetAsideAndItsCaseIsTold() {
        byte[] noise = new byte[1_200_000];
        new Random(1).nextBytes(noise);
        publish(new NetworkDesigned(
                id,
                NetworkDesigned.Outcome.KEPT,
                null,
                new Explanation(Base64.getEncoder().encodeToString(noise), List.of(), null),
                new Provenance(1, 1, 1, LocalDate.EPOCH, 0, 1, 1, 1, "any"),
                Instant.now(),
                1));
        publish(version(1));

        eventually().until(() -> heard().contains(1));
        DeadLetter letter = deadLetter();
        assertThat(events.await(PlanningFailed.class, id, any -> true).reason())
                .contains("too large for Kafka, at 1.5 MB", "dead letter " + letter.id());

        letters.replay(letter.id());
        assertThat(deadLetter().id()).as("it is sent again, and refused again").isGreaterThan(letter.id());
    }

    @Test
    void aTopicThatMayNotBeWrittenToHoldsUpOnlyItself() throws Exception {
        whileDenied(ResourceType.TOPIC, Topics.STUDY_RUNS, () -> {
            publish(new StudyRunRequested(id, 1, 1));
            publish(version(1));
            eventually().until(() -> heard().contains(1));
            eventually().until(() -> unsent() == 1);
        });
        eventually().until(() -> unsent() == 0);
    }

    @Test
    void aConsumerThatMayNotJoinItsGroupIsNotReady() throws Exception {
        eventually().until(() -> readiness() == 200);

        whileDenied(ResourceType.GROUP, "feedernet.bare-service", () -> {
            eventually().until(() -> readiness() == 503);
            assertThat(Requests.anonymous()
                            .accept("text/plain")
                            .get("/q/metrics")
                            .asString())
                    .containsPattern("feedernet_consumer_joined 0");
        });

        eventually().until(() -> readiness() == 200);
    }

    @Test
    void aTraceKeepsItsIdFromTheRequestThroughAnEvent() {
        String trace = UUID.randomUUID().toString().replace("-", "");
        String parent = "00-" + trace + "-00f067aa0ba902b7-01";

        Requests.asGateway()
                .header("traceparent", parent)
                .get("/api/v1/admin/dead-letters")
                .then()
                .header("X-Trace-Id", trace);
        Trace.follow("cause", parent, () -> publish(version(1)));

        List<SpanData> found = eventually()
                .until(
                        () -> spans.ended.stream()
                                .filter(span -> span.getTraceId().equals(trace))
                                .toList(),
                        all -> all.size() == 3);
        Map<String, SpanData> byName = found.stream().collect(Collectors.toMap(SpanData::getName, span -> span));
        assertThat(byName.get("process feedernet.version-changed.v1").getParentSpanId())
                .isEqualTo(byName.get("cause").getSpanId());
        assertThat(byName).containsKey("GET /api/v1/admin/dead-letters");
    }

    @Test
    void theLimitOnIdleTransactionsDoesNotRestOnTheSession() {
        assertThat(sql.query(row -> row.getString(1), "select unnest(setconfig) from pg_db_role_setting"))
                .containsExactly("idle_in_transaction_session_timeout=60s");
    }

    /** Runs the checks while the broker denies everyone the resource. */
    private void whileDenied(ResourceType type, String name, Runnable checks) throws Exception {
        eventually().until(() -> readiness() == 200);
        AclBinding denial = new AclBinding(
                new ResourcePattern(type, name, PatternType.LITERAL),
                new AccessControlEntry(
                        "User:*",
                        "*",
                        type == ResourceType.TOPIC ? AclOperation.WRITE : AclOperation.READ,
                        AclPermissionType.DENY));
        AclBinding rest = new AclBinding(
                denial.pattern(), new AccessControlEntry("User:*", "*", AclOperation.ALL, AclPermissionType.ALLOW));
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", broker))) {
            admin.createAcls(List.of(rest, denial)).all().get();
            eventually()
                    .until(() -> !admin.describeAcls(denial.toFilter())
                            .values()
                            .get()
                            .isEmpty());
            try {
                checks.run();
            } finally {
                admin.deleteAcls(List.of(denial.toFilter())).all().get();
            }
        }
    }

    private static int readiness() {
        return Requests.anonymous().get("/q/health/ready").statusCode();
    }

    private double unsent() {
        return sql.number("select count(*) from messaging.outbox where sent_at is null and event_key like ?", id + "%");
    }

    private DeadLetter deadLetter() {
        return eventually()
                .until(
                        () -> letters.list(0, 100).stream()
                                .filter(letter -> letter.key().equals(id))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    private VersionChanged version(int number) {
        return new VersionChanged(id, number, VersionChanged.Status.PROPOSED, 1, "");
    }

    private void publish(Event event) {
        QuarkusTransaction.requiringNew().run(() -> outbox.publish(event));
    }

    private List<Integer> heard() {
        return listener.heard.stream()
                .filter(event -> event.caseId().equals(id))
                .map(VersionChanged::number)
                .toList();
    }
}
