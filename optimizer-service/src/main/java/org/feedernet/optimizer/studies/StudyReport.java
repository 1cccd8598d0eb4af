package org.feedernet.optimizer.studies;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.feedernet.solver.study.Comparison;

/**
 * A study, with the runs that have finished so far.
 *
 * @param table the runs side by side, a cell for each column name
 */
public record StudyReport(
        int number,
        Status status,
        Instant createdAt,
        String createdBy,
        @JsonUnwrapped StudyBrief brief,
        @JsonUnwrapped Comparison comparison,
        List<Map<String, Object>> table) {
    /** A cancelled study keeps the runs that had finished. */
    public enum Status {
        RUNNING,
        DONE,
        CANCELLED
    }
}
