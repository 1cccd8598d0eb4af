package org.feedernet.model.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a plan should replace the one in force, in plain words.
 *
 * @param savingUsd against keeping the old network under the new demand; null where there is none to keep, or it cannot sail
 */
public record Explanation(
        String reason, List<String> changes, @Nullable Double savingUsd) {}
