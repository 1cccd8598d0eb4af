package org.feedernet.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.testing.Events.eventually;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.messaging.Outbox;
import org.feedernet.messaging.events.PlanningFailed;
import org.feedernet.messaging.jobs.Job;
import org.feedernet.messaging.jobs.JobHandler;
import org.feedernet.messaging.jobs.Jobs;
import org.feedernet.messaging.runtime.Sql;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@TestProfile(SmallBroker.Profile.class)
class JobsTest {
    private static final String KIND = "test";

    /** Does what a job's payload says. */
    @Singleton
    static class Worker implements JobHandler {
        final List<String> runs = new CopyOnWriteArrayList<>();
        final Map<String, String> failures = new ConcurrentHashMap<>();
        volatile Duration limit = Duration.ofMinutes(5);

        @Inject
        Outbox outbox;

        @Override
        public String kind() {
            return KIND;
        }

        @Override
        public void run(Job job) throws Exception {
            runs.add(job.key());
            switch (job.payload()) {
                case "fail" -> throw new IllegalStateException("a defect");
                case "exhaust" -> throw new OutOfMemoryError("Java heap space");
                case "hang" -> Thread.sleep(Long.MAX_VALUE);
                case "overflow" -> job.finish(() -> outbox.publish(PlanningFailed.now(job.key(), "x".repeat(3 << 20))));
                case "outage" -> {
                    if (Collections.frequency(runs, job.key()) <= maxAttempts()) {
                        throw new SQLException("cannot execute UPDATE in a read-only transaction", "25006");
                    }
                }
                default -> job.finish(() -> {});
            }
        }

        @Override
        public int maxAttempts() {
            return 3;
        }

        @Override
        public Duration retryDelay(int attempt) {
            return Duration.ZERO;
        }

        @Override
        public Duration timeLimit() {
            return limit;
        }

        @Override
        public void failed(Job job, String reason) {
            failures.put(job.key(), reason);
        }
    }

    @Inject
    Worker worker;

    @Inject
    Jobs jobs;

    @Inject
    Sql sql;

    private final String id = Requests.newId("job");

    @ParameterizedTest
    @CsvSource({"fail,3,failed at it 3 times", "exhaust,2,out of memory", "overflow,1,the limit is 3 MB"})
    void aJobThatCannotSucceedEndsAndSaysWhy(String payload, int attempts, String reason) {
        runToItsEnd(payload);

        assertThat(worker.failures.get(id)).contains(reason);
        assertThat(Collections.frequency(worker.runs, id)).isEqualTo(attempts);
    }

    @Test
    void anOutageOfTheDatabaseCostsNoAttempt() {
        runToItsEnd("outage");

        assertThat(worker.failures).doesNotContainKey(id);
        assertThat(Collections.frequency(worker.runs, id)).isEqualTo(4);
    }

    @Test
    void aJobThatHangsEndsAndFreesItsThread() {
        worker.limit = Duration.ofMillis(100);
        runToItsEnd("hang");
        worker.limit = Duration.ofMinutes(5);

        assertThat(worker.failures.remove(id)).contains("took more than");
        runToItsEnd("");
        assertThat(worker.failures).doesNotContainKey(id);
    }

    @Test
    void aDeadInstancesJobIsTakenOverUnlessItKeepsKillingThem() {
        String abandoned =
                "insert into messaging.jobs values (?, ?, '', '', 1, ?, 'infinity', gen_random_uuid(), now())";
        sql.update(abandoned, KIND, id + "/once", 1);
        sql.update(abandoned, KIND, id + "/always", 8);

        eventually().until(() -> !jobs.isPending(KIND, id + "/once") && !jobs.isPending(KIND, id + "/always"));
        assertThat(worker.runs).contains(id + "/once").doesNotContain(id + "/always");
        assertThat(worker.failures.get(id + "/always")).contains("died");
    }

    @Test
    void oneCasesLongQueueDoesNotStarveAnother() {
        QuarkusTransaction.requiringNew().run(() -> {
            IntStream.range(0, 30).forEach(run -> jobs.request(KIND, id + "-a/" + run));
            jobs.request(KIND, id + "-b/0");
        });

        List<String> order = eventually()
                .until(
                        () -> worker.runs.stream()
                                .filter(key -> key.startsWith(id))
                                .toList(),
                        runs -> runs.size() == 31);
        assertThat(order.indexOf(id + "-b/0")).isLessThan(2);
    }

    @Test
    void aDeletedCaseTakesItsJobsAndNoOthers() {
        QuarkusTransaction.requiringNew().run(() -> {
            Stream.of("77", "77/1", "770").forEach(key -> jobs.request(KIND, key, "", Duration.ofDays(1)));
            jobs.request("parked-event", "77", "", Duration.ofDays(1));
        });

        jobs.withdrawCase("77");

        assertThat(Stream.of("77", "77/1", "770").filter(key -> jobs.isPending(KIND, key)))
                .containsExactly("770");
        assertThat(jobs.isPending("parked-event", "77")).isTrue();
    }

    private void runToItsEnd(String payload) {
        QuarkusTransaction.requiringNew().run(() -> jobs.request(KIND, id, payload, Duration.ZERO));
        eventually().until(() -> !jobs.isPending(KIND, id));
    }
}
