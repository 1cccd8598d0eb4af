package org.feedernet.optimizer.whatif;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.jobs.Job;
import org.feedernet.messaging.jobs.JobHandler;
import org.feedernet.messaging.runtime.Loop;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.design.Design;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.schedule.WindowedEngine;

/** Solves what-ifs in the background, ahead of any study, since a planner is waiting. */
@ApplicationScoped
class WhatIfRuns implements JobHandler {
    private static final int ATTEMPTS = 2;

    private final WhatIfs whatIfs;
    private final int threads;
    private final Optional<Duration> retention;
    private final Loop pruning = new Loop("what-if-retention", Duration.ofMinutes(10), this::prune);

    WhatIfRuns(
            WhatIfs whatIfs,
            @ConfigProperty(name = "feedernet.optimizer.what-ifs-at-once") int threads,
            @ConfigProperty(name = "feedernet.retention.what-ifs") Optional<Duration> retention) {
        this.whatIfs = whatIfs;
        this.threads = threads;
        this.retention = retention;
    }

    void start(@Observes StartupEvent start) {
        whatIfs.resume();
        pruning.start(retention.isPresent() ? 1 : 0);
    }

    void stop(@Observes ShutdownEvent stop) {
        pruning.stop();
    }

    @Override
    public String kind() {
        return WhatIfs.KIND;
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public int maxAttempts() {
        return ATTEMPTS;
    }

    /** Cancelling the first what-if withdraws this job, so its answer never lands on the next. */
    @Override
    public void run(Job job) {
        whatIfs.first(job.key()).ifPresent(question -> {
            Consumer<WhatIfRow> answer = solve(question, job);
            job.finish(() -> whatIfs.endFirst(job.key(), answer));
        });
    }

    @Override
    public void failed(Job job, String reason) {
        whatIfs.endFirst(job.key(), row -> row.error = Sql.text("No design could be made: " + reason));
    }

    private static Consumer<WhatIfRow> solve(Question question, Job job) {
        try {
            Design found = WindowedEngine.of(question.problem().feederCase())
                    .design(
                            question.problem(),
                            question.start(),
                            SolveOptions.of(question.problem().feederCase()).withCancelled(job::cancelled));
            Design design = question.schedule(found).withMissesNoted();
            return row -> row.design = Json.write(design);
        } catch (InfeasibleException | InvalidInputException noDesign) {
            return row -> row.error = Sql.text(String.valueOf(noDesign.getMessage()));
        }
    }

    private boolean prune() {
        retention.ifPresent(whatIfs::dropOlderThan);
        return false;
    }
}
