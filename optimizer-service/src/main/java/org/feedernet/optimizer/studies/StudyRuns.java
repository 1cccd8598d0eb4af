package org.feedernet.optimizer.studies;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.events.StudyRunRequested;
import org.feedernet.messaging.jobs.Job;
import org.feedernet.messaging.jobs.JobHandler;
import org.feedernet.messaging.jobs.Jobs;
import org.feedernet.optimizer.inputs.Snapshots;
import org.feedernet.optimizer.replanning.Replanning;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.DesignCache;
import org.feedernet.solver.study.StudyRow;
import org.feedernet.solver.study.StudyRun;

/** Takes study runs from Kafka and solves them. They have a thread of their own, leave a core free, and start only between replans. */
@ApplicationScoped
class StudyRuns implements EventHandler<StudyRunRequested>, JobHandler {
    static final String KIND = "study-run";

    private static final int ATTEMPTS = 3;
    private static final int POLL_MILLIS = 100;
    /** A case that is replanned without pause must not starve the studies. */
    private static final int MOST_POLLS = 100;

    private final Studies studies;
    private final Snapshots snapshots;
    private final Jobs jobs;
    private final Replanning replanning;
    private final DesignCache designs = new DesignCache();

    private record Work(StudySnapshot snapshot, StudyRun run) {}

    StudyRuns(Studies studies, Snapshots snapshots, Jobs jobs, Replanning replanning) {
        this.studies = studies;
        this.snapshots = snapshots;
        this.jobs = jobs;
        this.replanning = replanning;
    }

    @Override
    public Class<StudyRunRequested> type() {
        return StudyRunRequested.class;
    }

    @Override
    public void handle(StudyRunRequested event) {
        jobs.request(KIND, event.key(), Json.write(event), Duration.ZERO);
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void run(Job job) throws InterruptedException {
        for (int poll = 0; poll < MOST_POLLS && replanning.isSolving() && !job.cancelled(); poll++) {
            Thread.sleep(POLL_MILLIS);
        }
        StudyRunRequested request = Json.read(job.payload(), StudyRunRequested.class);
        Optional<Work> work = QuarkusTransaction.requiringNew()
                .call(() -> open(request)
                        .flatMap(study -> studies.waitingFor(study, request.run()).stream()
                                .findFirst()
                                .map(stored -> new Work(
                                        snapshots.read(study.snapshotId, StudySnapshot.class), stored.run()))));
        if (work.isPresent()) {
            StudyRow row = solve(job, work.get());
            job.finish(() -> store(request, row::forRun));
        }
    }

    @Override
    public int maxAttempts() {
        return ATTEMPTS;
    }

    @Override
    public void failed(Job job, String reason) {
        store(Json.read(job.payload(), StudyRunRequested.class), run -> StudyRow.failed(run, reason, 0));
    }

    /** Stores a run's result, and that of the runs that mean the same. */
    private void store(StudyRunRequested request, Function<StudyRun, StudyRow> result) {
        open(request)
                .ifPresent(study -> studies.waitingFor(study, request.run())
                        .forEach(twin -> twin.result = Json.write(result.apply(twin.run()))));
    }

    private Optional<StoredStudy> open(StudyRunRequested request) {
        return studies.numbered(request.caseId(), request.study()).filter(study -> !study.cancelled);
    }

    private StudyRow solve(Job job, Work work) {
        SolveOptions options = SolveOptions.of(
                        work.snapshot().feederCase().withSettings(work.run().settings()))
                .withCancelled(job::cancelled);
        return work.snapshot().study(designs).run(work.run(), options.withThreads(Math.max(1, options.threads() - 1)));
    }
}
