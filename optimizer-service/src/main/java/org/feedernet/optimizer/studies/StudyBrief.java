package org.feedernet.optimizer.studies;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a study was asked, and of which inputs.
 *
 * @param forecastNumber null for a study of designs
 */
public record StudyBrief(
        Map<String, List<String>> vary,
        Map<String, String> settings,
        boolean plans,
        int caseRevision,
        @Nullable Long forecastNumber) {}
