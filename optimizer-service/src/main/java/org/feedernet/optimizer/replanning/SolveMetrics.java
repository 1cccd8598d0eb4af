package org.feedernet.optimizer.replanning;

import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.proof.Refutations;

/** How long replans take, and how far their designs may be from the optimum. */
@ApplicationScoped
class SolveMetrics {
    private final Map<NetworkDesigned.Outcome, Timer> timers = new EnumMap<>(NetworkDesigned.Outcome.class);
    private final DistributionSummary gaps;

    SolveMetrics(MeterRegistry meters) {
        Duration[] buckets = IntStream.of(1, 2, 5, 10, 20, 60, 120, 300, 900)
                .mapToObj(Duration::ofSeconds)
                .toArray(Duration[]::new);
        for (NetworkDesigned.Outcome outcome : NetworkDesigned.Outcome.values()) {
            timers.put(
                    outcome,
                    Timer.builder("feedernet.solve.duration")
                            .description("Time to replan a case")
                            .tag("outcome", Settings.label(outcome))
                            .serviceLevelObjectives(buckets)
                            .register(meters));
        }
        FunctionCounter.builder("feedernet.proofs.refuted", Refutations.class, type -> Refutations.count())
                .description("Bounds that a design or the evaluator refuted; each is a defect")
                .register(meters);
        gaps = DistributionSummary.builder("feedernet.solve.gap.ratio")
                .description("A proposed design's cost above its lower bound, as a share of the cost")
                .register(meters);
    }

    void record(NetworkDesigned answer) {
        Objects.requireNonNull(timers.get(answer.outcome()))
                .record(Duration.ofNanos(Math.round(answer.solveSeconds() * 1e9)));
        Plan plan = answer.plan();
        for (Period period : plan == null ? List.<Period>of() : plan.periods()) {
            Double bound = period.design().lowerBoundUsd();
            double cost = period.design().totalCostUsd();
            if (bound != null && cost > 0) {
                gaps.record(Math.max(0, 1 - bound / cost));
            }
        }
    }
}
