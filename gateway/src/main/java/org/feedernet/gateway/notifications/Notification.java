package org.feedernet.gateway.notifications;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.feedernet.files.json.Json;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.http.CostFigures;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened in a case, the same in the list, the stream and a webhook.
 *
 * @param id rises in the order of arrival
 * @param caseId null in the test of a webhook
 */
public record Notification(
        long id,
        String type,
        Instant timestamp,
        @Nullable String caseId,
        @JsonRawValue @Schema(type = SchemaType.OBJECT) String data) {
    public static final List<String> TYPES = List.of(
            "version.proposed",
            "version.in-force",
            "version.rejected",
            "version.superseded",
            "charter-decision.issued",
            "charter-decision.confirmed",
            "charter-decision.declined",
            "charter-decision.withdrawn",
            "case.deleted");

    Notification shownTo(Identity caller) {
        return caller.maySeeCosts()
                ? this
                : new Notification(
                        id,
                        type,
                        timestamp,
                        caseId,
                        CostFigures.withhold(Json.read(data, JsonNode.class)).toString());
    }
}
