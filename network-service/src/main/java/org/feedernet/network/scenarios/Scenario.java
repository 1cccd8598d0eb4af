package org.feedernet.network.scenarios;

import java.time.Instant;
import java.util.List;
import org.feedernet.model.plan.Amendment;
import org.feedernet.model.plan.Assumption;
import org.jspecify.annotations.Nullable;

/**
 * A scenario, without its plan.
 *
 * @param figures null until the optimizer has answered
 * @param version the version that was last made of it
 * @param askedAt when its planning was last asked for
 */
public record Scenario(
        int number,
        String name,
        String note,
        List<Assumption> assumptions,
        @Nullable List<Amendment> amendments,
        ScenarioStatus status,
        @Nullable ScenarioFigures figures,
        @Nullable Integer version,
        Instant askedAt,
        Instant createdAt,
        String createdBy) {

    /** One that was stopped, or came with a copy of its case, is unplanned. */
    public enum ScenarioStatus {
        PLANNING,
        PLANNED,
        FAILED,
        UNPLANNED
    }

    /** Under its own assumptions. The saving is against keeping the network under the same ones. */
    public record ScenarioFigures(
            String reason,
            @Nullable Double totalCostUsd,
            @Nullable Double savingUsd) {}
}
