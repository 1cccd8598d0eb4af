package org.feedernet.network.versions;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.media.SchemaProperty;
import org.feedernet.messaging.events.Provenance;
import org.feedernet.messaging.events.VersionChanged;
import org.feedernet.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * A plan with its number, status and reason.
 *
 * @param decidedBy who approved or rejected it
 * @param plan null in a summary
 */
// The OpenAPI scanner would drop the version's own total together with the plan's.
@Schema(properties = @SchemaProperty(name = "totalCostUsd", type = SchemaType.NUMBER, format = "double"))
public record Version(
        int number,
        VersionChanged.Status status,
        double totalCostUsd,
        String reason,
        List<String> changes,
        @Nullable Double savingUsd,
        Provenance provenance,
        Instant createdAt,
        @Nullable Instant decidedAt,
        @Nullable String decidedBy,

        @JsonUnwrapped @JsonIgnoreProperties("totalCostUsd") @Nullable
        Plan plan) {}
