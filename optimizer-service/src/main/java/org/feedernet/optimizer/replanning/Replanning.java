package org.feedernet.optimizer.replanning;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.feedernet.messaging.Outbox;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.NetworkDesigned.Outcome;
import org.feedernet.messaging.events.NetworkInForce;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.messaging.events.Provenance;
import org.feedernet.messaging.events.WeeklyDemandPublished;
import org.feedernet.messaging.jobs.Job;
import org.feedernet.messaging.jobs.JobHandler;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Approval;
import org.feedernet.model.settings.Settings;
import org.feedernet.optimizer.inputs.CaseInputs;
import org.feedernet.optimizer.inputs.Inputs;
import org.feedernet.optimizer.inputs.LastAnswer;
import org.feedernet.sea.SeaRouter;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.DesignCache;
import org.feedernet.solver.season.PlanRequest;
import org.feedernet.solver.season.Replan;
import org.feedernet.solver.season.Replanner;
import org.jboss.logging.Logger;

/**
 * Plans a case for its newest inputs. Newer ones do not cancel a solve, they only queue another, so a steady stream of
 * updates still gets results.
 */
@ApplicationScoped
public class Replanning implements JobHandler {
    static final String KIND = "replan";

    private static final Logger LOG = Logger.getLogger(Replanning.class);
    private static final int ATTEMPTS = 3;
    private static final Duration ROUND_TRIP = Duration.ofSeconds(3);

    private final Inputs inputs;
    private final Outbox outbox;
    private final SolveMetrics metrics;
    private final DesignCache designs = new DesignCache();
    private final AtomicInteger solving = new AtomicInteger();

    Replanning(Inputs inputs, Outbox outbox, SolveMetrics metrics) {
        this.inputs = inputs;
        this.outbox = outbox;
        this.metrics = metrics;
    }

    @Override
    public String kind() {
        return KIND;
    }

    /** Two, so that one large case does not hold up all the others. */
    @Override
    public int threads() {
        return 2;
    }

    /** Whether this instance is solving for a live case, which other work gives way to. */
    public boolean isSolving() {
        return solving.get() > 0;
    }

    @Override
    public void run(Job job) {
        CaseInputs current = settled(job.key());
        Optional<WeeklyDemandPublished> forecast = current.forecast();
        if (forecast.isEmpty() || answered(current, forecast.get())) {
            return;
        }
        NetworkDesigned answer;
        solving.incrementAndGet();
        try {
            answer = answer(job, current, forecast.get());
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

    /** Whether these inputs were planned for already. The version that came of that plan is no new input. */
    private static boolean answered(CaseInputs current, WeeklyDemandPublished forecast) {
        return current.lastAnswer()
                .map(LastAnswer::provenance)
                .filter(last -> last.forecastNumber() == forecast.forecastNumber()
                        && last.stateSequence() == current.state().sequence())
                .filter(last -> last.baseVersion() == current.versionInForce()
                        || current.inForce()
                                .filter(network -> network.provenance().equals(last))
                                .isPresent())
                .isPresent();
    }

    private NetworkDesigned answer(Job job, CaseInputs current, WeeklyDemandPublished forecast) {
        long begun = System.nanoTime();
        PlanningState state = current.state();
        SolveOptions options = SolveOptions.of(current.feederCase()).withCancelled(job::cancelled);
        Provenance provenance = new Provenance(
                current.revision(),
                forecast.forecastNumber(),
                state.sequence(),
                state.planningDate(),
                current.versionInForce(),
                options.seed(),
                current.feederCase().get(Settings.TIME_LIMIT_SECONDS),
                options.threads(),
                Settings.label(options.algorithm()));
        Outcome outcome = Outcome.FAILED;
        Plan plan = null;
        Explanation explanation;
        try {
            Replan replan = Replanner.replan(
                    new PlanRequest(
                            SeaRouter.complete(current.feederCase()),
                            forecast.outlook(),
                            state.planningDate(),
                            current.inForce().map(NetworkInForce::plan).orElse(null),
                            state.commitments()),
                    options,
                    designs);
            outcome = replan.needed() || replan.repriced() ? Outcome.PROPOSED : Outcome.KEPT;
            plan = outcome == Outcome.PROPOSED ? replan.plan() : null;
            explanation = new Explanation(
                    cause(current, forecast) + ". " + replan.explanation().reason(),
                    replan.explanation().changes(),
                    replan.explanation().savingUsd());
        } catch (InfeasibleException | InvalidInputException noPlan) {
            explanation = new Explanation(
                    "No plan could be made: "
                            + String.valueOf(noPlan.getMessage()).replace("\n", "; "),
                    List.of(),
                    null);
        } catch (RuntimeException fault) {
            if (job.cancelled() || job.attempt() < ATTEMPTS) {
                throw fault;
            }
            LOG.errorf(fault, "Gave up planning case %s", job.key());
            explanation = new Explanation(
                    "No plan could be made, through a fault in the optimizer. Its log has the details.",
                    List.of(),
                    null);
        }
        return new NetworkDesigned(
                job.key(),
                outcome,
                plan,
                explanation,
                provenance,
                forecast.causedAt(),
                (System.nanoTime() - begun) / 1e9);
    }

    /** The forecast's own cause, unless it is the one that was planned for last time. */
    private static String cause(CaseInputs current, WeeklyDemandPublished forecast) {
        LocalDate date = current.state().planningDate();
        return current.lastAnswer()
                .map(LastAnswer::provenance)
                .filter(last -> last.forecastNumber() == forecast.forecastNumber()
                        && last.stateSequence() != current.state().sequence())
                .map(last -> last.planningDate().equals(date)
                        ? "A charter decision was confirmed or declined"
                        : "The planning date moved to " + date)
                .orElse(forecast.cause());
    }
}
