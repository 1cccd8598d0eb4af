package org.feedernet.optimizer.replanning;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.Outbox;
import org.feedernet.messaging.cases.Generations;
import org.feedernet.messaging.events.ScenarioPlanned;
import org.feedernet.messaging.events.ScenarioRequested;
import org.feedernet.messaging.jobs.Job;
import org.feedernet.messaging.jobs.JobHandler;
import org.feedernet.messaging.jobs.Jobs;
import org.feedernet.model.InvalidInputException;
import org.feedernet.optimizer.inputs.CaseInputs;
import org.feedernet.optimizer.inputs.Inputs;
import org.feedernet.solver.SolveOptions;

/** Plans scenarios in the background. The network service keeps them; nothing of them stays here. */
@ApplicationScoped
class ScenarioRuns implements EventHandler<ScenarioRequested>, JobHandler {
    private static final String KIND = "scenario";
    private static final int THREADS = 2;
    private static final int ATTEMPTS = 2;
    private static final Duration FORECAST_PATIENCE = Duration.ofMinutes(5);

    private final Inputs inputs;
    private final Jobs jobs;
    private final Generations generations;
    private final Outbox outbox;

    ScenarioRuns(Inputs inputs, Jobs jobs, Generations generations, Outbox outbox) {
        this.inputs = inputs;
        this.jobs = jobs;
        this.generations = generations;
        this.outbox = outbox;
    }

    @Override
    public Class<ScenarioRequested> type() {
        return ScenarioRequested.class;
    }

    /** Each request has a job of its own, so that one which comes late never takes the place of a newer one. */
    @Override
    public void handle(ScenarioRequested asked) {
        if (generations.admit(asked.caseId(), asked.generation())) {
            String scenario = asked.caseId() + "/" + asked.number() + "/";
            jobs.withdraw(KIND, scenario + (asked.ticket() - 1));
            if (!asked.cancelled()) {
                jobs.request(KIND, scenario + asked.ticket(), Json.write(asked), Duration.ZERO);
            }
        }
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public int threads() {
        return THREADS;
    }

    @Override
    public int maxAttempts() {
        return ATTEMPTS;
    }

    @Override
    public void run(Job job) {
        ScenarioRequested asked = Json.read(job.payload(), ScenarioRequested.class);
        Optional<CaseInputs> ready =
                inputs.await(asked.caseId(), next -> job.cancelled() || hasCaughtUp(next, asked), FORECAST_PATIENCE);
        if (job.cancelled()) {
            return;
        }
        CaseInputs current = ready.orElseThrow(() -> new InvalidInputException("the case has no forecast"));
        ReplanRound round = new ReplanRound(
                current.feederCase(),
                current.state(),
                current.forecast().orElseThrow(),
                current.inForce().orElse(null),
                null);
        ScenarioPlanned answer = new ScenarioRound(round, asked)
                .answer(feederCase -> SolveOptions.of(feederCase).withCancelled(job::cancelled));
        job.finish(() -> outbox.publish(answer));
    }

    @Override
    public void failed(Job job, String reason) {
        ScenarioRequested asked = Json.read(job.payload(), ScenarioRequested.class);
        outbox.publish(new ScenarioPlanned(
                asked.caseId(),
                asked.generation(),
                asked.number(),
                asked.ticket(),
                ScenarioPlanned.Attempt.failed("No plan could be made: " + reason),
                null,
                null));
    }

    private static boolean hasCaughtUp(CaseInputs current, ScenarioRequested asked) {
        return current.forecast().isPresent()
                && current.state().sequence() >= asked.stateSequence()
                && current.versionInForce() >= asked.baseVersion();
    }
}
