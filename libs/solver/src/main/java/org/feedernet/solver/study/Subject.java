package org.feedernet.solver.study;

import java.util.Map;
import org.feedernet.solver.SolveOptions;

/** What a study varies the settings of. */
sealed interface Subject permits CaseSubject, RoutingSubject {
    /** The setting's own spelling; an unknown one is refused with the valid ones. */
    String settingNamed(String name);

    /** Checks a combination, and gives it a key that is equal for combinations that mean the same. */
    String key(Map<String, String> settings);

    StudyRow solve(StudyRun run, SolveOptions options);

    /** Whether a run keeps all threads busy with solves of its own. */
    boolean solvesSideBySide();
}
