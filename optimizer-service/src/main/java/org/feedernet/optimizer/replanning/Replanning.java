package org.feedernet.optimizer.replanning;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.messaging.Outbox;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.NetworkDesigned.Outcome;
import org.feedernet.messaging.events.PlanningFailed;
import org.feedernet.messaging.jobs.Job;
import org.feedernet.messaging.jobs.JobHandler;
import org.feedernet.model.settings.Approval;
import org.feedernet.model.settings.Settings;
import org.feedernet.optimizer.inputs.CaseInputs;
import org.feedernet.optimizer.inputs.Inputs;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.DesignCache;
import org.feedernet.solver.steady.Planner;

/**
 * Plans a case for its newest inputs. Newer ones do not cancel a solve, they only queue another, so a steady stream of
 * updates still gets results.
 */
@ApplicationScoped
public class Replanning implements JobHandler {
    static final String KIND = "replan";

    private static final int ATTEMPTS = 3;
    private static final Duration ROUND_TRIP = Duration.ofSeconds(3);

    private final Inputs inputs;
    private final Outbox outbox;
    private final SolveMetrics metrics;
    private final int threads;
    private final DesignCache designs = new DesignCache();
    private final AtomicInteger solving = new AtomicInteger();

    Replanning(
            Inputs inputs,
            Outbox outbox,
            SolveMetrics metrics,
            @ConfigProperty(name = "feedernet.optimizer.replans-at-once") int threads) {
        this.threads = threads;
        this.inputs = inputs;
        this.outbox = outbox;
        this.metrics = metrics;
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** A case has one replan at a time, so large cases hold up the others only when this many run at once. */
    @Override
    public int threads() {
        return threads;
    }

    @Override
    public int maxAttempts() {
        return ATTEMPTS;
    }

    @Override
    public void failed(Job job, String reason) {
        outbox.publish(PlanningFailed.now(job.key(), "No plan could be made: " + reason));
    }

    /** Whether this instance is solving for a live case, which other work gives way to. */
    public boolean isSolving() {
        return solving.get() > 0;
    }

    @Override
    public void run(Job job) {
        CaseInputs current = settled(job.key());
        Optional<ReplanRound> round = current.forecast()
                .map(forecast -> new ReplanRound(
                        current.feederCase(),
                        current.state(),
                        forecast,
                        current.inForce().orElse(null),
                        current.lastAnswer().orElse(null)))
                .filter(ReplanRound::isDue);
        if (round.isEmpty()) {
            return;
        }
        NetworkDesigned answer;
        solving.incrementAndGet();
        try {
            long begun = System.nanoTime();
            SolveOptions options = SolveOptions.of(current.feederCase()).withCancelled(job::cancelled);
            answer = round.get()
                    .answer(
                            options,
                            request -> Planner.replan(request, options, designs),
                            () -> (System.nanoTime() - begun) / 1e9);
        } finally {
            solving.decrementAndGet();
        }
        boolean stored = job.finish(() -> {
            inputs.storeAnswer(current, answer);
            outbox.publish(answer);
        });
        if (stored) {
            metrics.record(answer);
        }
    }

    /** A plan that takes force by itself is the base of the next, which would be thrown away if made before that is known. */
    private CaseInputs settled(String caseId) {
        CaseInputs current = inputs.of(caseId);
        Duration patience = current.lastAnswer()
                .filter(last -> last.outcome() == Outcome.PROPOSED
                        && last.provenance().baseVersion() == current.versionInForce())
                .filter(last -> current.feederCase().get(Settings.APPROVAL) == Approval.AUTOMATIC)
                .map(last -> Duration.between(Instant.now(), last.publishedAt().plus(ROUND_TRIP)))
                .orElse(Duration.ZERO);
        return patience.isNegative() || patience.isZero()
                ? current
                : inputs.await(caseId, next -> next.versionInForce() > current.versionInForce(), patience)
                        .orElseGet(() -> inputs.of(caseId));
    }
}
