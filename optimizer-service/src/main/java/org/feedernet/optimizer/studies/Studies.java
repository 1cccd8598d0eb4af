package org.feedernet.optimizer.studies;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.feedernet.files.json.Json;
import org.feedernet.http.CaseIds;
import org.feedernet.http.Page;
import org.feedernet.http.PageRequest;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.Outbox;
import org.feedernet.messaging.events.StudyRunRequested;
import org.feedernet.messaging.jobs.Jobs;
import org.feedernet.optimizer.inputs.Inputs;
import org.feedernet.optimizer.inputs.Snapshots;
import org.feedernet.solver.study.Comparison;
import org.feedernet.solver.study.StudyRow;
import org.feedernet.solver.study.StudyRun;

/** Stores studies and their results. */
@ApplicationScoped
class Studies implements PanacheRepository<StoredStudy> {
    private final Inputs inputs;
    private final Snapshots snapshots;
    private final Outbox outbox;
    private final Jobs jobs;

    Studies(Inputs inputs, Snapshots snapshots, Outbox outbox, Jobs jobs) {
        this.inputs = inputs;
        this.snapshots = snapshots;
        this.outbox = outbox;
        this.jobs = jobs;
    }

    /** Of runs that mean the same, only the first is sent out. */
    @Transactional
    StudyReport start(String caseId, StudyBrief brief, StudySnapshot snapshot, List<StudyRun> runs, String planner) {
        inputs.lock(caseId);
        StoredStudy study = new StoredStudy();
        study.caseId = caseId;
        study.number = (int) count("caseId", caseId) + 1;
        study.brief = Json.write(brief);
        study.snapshotId = snapshots.add(caseId, snapshot);
        study.runsTotal = runs.size();
        study.createdAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        study.createdBy = planner;
        persist(study);
        Map<String, Integer> firstByKey = new HashMap<>();
        for (StudyRun run : runs) {
            StoredRun stored = new StoredRun();
            stored.studyId = study.id;
            stored.number = run.number();
            stored.document = Json.write(run);
            stored.solvedAs = firstByKey.computeIfAbsent(run.key(), key -> run.number());
            getEntityManager().persist(stored);
            if (stored.solvedAs == run.number()) {
                outbox.publish(new StudyRunRequested(caseId, study.number, run.number()));
            }
        }
        return report(study);
    }

    @Transactional
    StudyReport cancel(String caseId, int number) {
        StoredStudy study = require(caseId, number);
        for (StoredRun run : runs(study)) {
            if (run.result == null) {
                study.cancelled = true;
                jobs.withdraw(StudyRuns.KIND, new StudyRunRequested(caseId, number, run.number).key());
            }
        }
        return report(study);
    }

    StoredStudy require(String caseId, int number) {
        return numbered(CaseIds.require(caseId), number)
                .orElseThrow(() -> ProblemException.notFound("Case " + caseId + " has no study " + number + "."));
    }

    Optional<StoredStudy> numbered(String caseId, int number) {
        return find("caseId = ?1 and number = ?2", caseId, number).firstResultOptional();
    }

    Page<StudyReport> page(String caseId, PageRequest page) {
        List<StoredStudy> rows = find(
                        "caseId = ?1 and cast(number as long) > ?2 order by number", caseId, page.afterNumber())
                .range(0, page.fetchSize() - 1)
                .list();
        return page.page(rows, study -> study.number).map(this::report);
    }

    /** The runs that wait for the result of the one with this number, itself first. */
    List<StoredRun> waitingFor(StoredStudy study, int run) {
        return getEntityManager()
                .createQuery(
                        "from StoredRun where studyId = ?1 and solvedAs = ?2 and result is null order by number",
                        StoredRun.class)
                .setParameter(1, study.id)
                .setParameter(2, run)
                .getResultList();
    }

    StudyReport report(StoredStudy study) {
        Comparison comparison = Comparison.of(
                study.runsTotal,
                runs(study).stream()
                        .map(run -> run.result)
                        .filter(Objects::nonNull)
                        .map(result -> Json.read(result, StudyRow.class))
                        .toList());
        StudyReport.Status unlessCancelled =
                comparison.runsDone() == study.runsTotal ? StudyReport.Status.DONE : StudyReport.Status.RUNNING;
        return new StudyReport(
                study.number,
                study.cancelled ? StudyReport.Status.CANCELLED : unlessCancelled,
                study.createdAt,
                study.createdBy,
                Json.read(study.brief, StudyBrief.class),
                comparison,
                comparison.table());
    }

    private List<StoredRun> runs(StoredStudy study) {
        return getEntityManager()
                .createQuery("from StoredRun where studyId = ?1", StoredRun.class)
                .setParameter(1, study.id)
                .getResultList();
    }
}
