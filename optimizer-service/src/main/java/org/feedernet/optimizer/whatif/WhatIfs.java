package org.feedernet.optimizer.whatif;

import io.quarkus.hibernate.orm.panache.PanacheRepository;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import org.feedernet.files.json.Json;
import org.feedernet.http.CaseIds;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.jobs.Job;
import org.feedernet.messaging.jobs.JobHandler;
import org.feedernet.messaging.jobs.Jobs;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.design.Design;
import org.feedernet.optimizer.inputs.Inputs;
import org.feedernet.optimizer.inputs.Snapshots;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.design.DesignSolver;
import org.jboss.logging.Logger;

/** Stores what-ifs and solves them in the background, ahead of any study, since a planner is waiting. */
@ApplicationScoped
class WhatIfs implements PanacheRepository<WhatIfRow>, JobHandler {
    private static final String KIND = "what-if";
    private static final Logger LOG = Logger.getLogger(WhatIfs.class);

    private final Inputs inputs;
    private final Snapshots snapshots;
    private final Jobs jobs;

    WhatIfs(Inputs inputs, Snapshots snapshots, Jobs jobs) {
        this.inputs = inputs;
        this.snapshots = snapshots;
        this.jobs = jobs;
    }

    @Transactional
    WhatIf ask(String caseId, Question question, String planner) {
        inputs.lock(caseId);
        WhatIfRow row = new WhatIfRow();
        row.caseId = caseId;
        row.number = (int) count("caseId", caseId) + 1;
        row.snapshotId = snapshots.add(question);
        row.createdAt = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        row.createdBy = planner;
        persist(row);
        jobs.request(KIND, Long.toString(row.id));
        return row.view();
    }

    WhatIf require(String caseId, int number) {
        return find("caseId = ?1 and number = ?2", CaseIds.require(caseId), number)
                .firstResultOptional()
                .map(WhatIfRow::view)
                .orElseThrow(() -> ProblemException.notFound("Case " + caseId + " has no what-if " + number + "."));
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void run(Job job) {
        long id = Long.parseLong(job.key());
        Question question =
                QuarkusTransaction.requiringNew().call(() -> snapshots.read(findById(id).snapshotId, Question.class));
        Consumer<WhatIfRow> answer = solve(question, job);
        job.finish(() -> answer.accept(findById(id)));
    }

    private static Consumer<WhatIfRow> solve(Question question, Job job) {
        try {
            Design design = DesignSolver.solve(
                    question.problem(),
                    question.start(),
                    SolveOptions.of(question.problem().feederCase()).withCancelled(job::cancelled));
            return row -> row.design = Json.write(design);
        } catch (InfeasibleException | InvalidInputException noDesign) {
            return row -> row.error = Sql.text(String.valueOf(noDesign.getMessage()));
        } catch (RuntimeException fault) {
            LOG.errorf(fault, "What-if %s failed", job.key());
            return row -> row.error = "A fault in the optimizer; its log has the details.";
        }
    }
}
