package org.feedernet.optimizer.studies;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to study.
 *
 * @param vary the values of each varied setting; every combination is a run
 * @param settings changed for all runs
 * @param plans whether a run is a season plan for the current forecast, or one design for the typical demand; by
 *     default plans where a setting that only plans have is named
 */
public record StudyRequest(
        @Nullable Map<String, List<String>> vary,
        @Nullable Map<String, @Nullable String> settings,
        @Nullable Double timeLimitSeconds,
        @Nullable Boolean plans) {}
