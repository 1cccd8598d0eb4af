package org.feedernet.optimizer.studies;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.feedernet.files.json.Json;
import org.feedernet.solver.study.StudyRun;
import org.jspecify.annotations.Nullable;

/** A run of a study, and its result once it has one. */
@Entity
@Table(name = "study_runs")
public class StoredRun {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long studyId;
    int number;
    String document;
    int solvedAs;

    @Nullable
    String result;

    StudyRun run() {
        return Json.read(document, StudyRun.class);
    }
}
