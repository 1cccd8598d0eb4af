package org.feedernet.model.fleet;

import java.time.LocalDate;
import org.feedernet.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Where and when one ship of a charter decision changes hands. Ships do so between voyages, so the day may differ from
 * the decision's own.
 *
 * @param extension whether it is a running charter that goes on
 * @param lastVoyage its last voyage before that, as the service's name and the voyage's number
 * @param firstVoyage the first after it, for a ship that joins
 * @param port null for a ship without voyages
 */
@Internal
public record Handover(
        String vessel,
        @Nullable String imo,
        boolean extension,
        @Nullable String lastVoyage,
        @Nullable String firstVoyage,
        @Nullable String port,
        LocalDate day) {}
