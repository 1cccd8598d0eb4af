package org.feedernet.model.cases;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code current-services}: a loop that the line sails today.
 *
 * @param service its name; null to be given one
 * @param calls without the hub at both ends
 * @param ships null for the cheapest number that the fleet allows
 */
public record CurrentService(
        @Nullable String service,
        String shipType,
        List<String> calls,
        @Nullable Integer ships) {}
