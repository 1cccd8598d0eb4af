package org.feedernet.network.scenarios;

import java.util.List;
import org.feedernet.model.plan.Amendment;
import org.feedernet.model.plan.Assumption;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of the optimizer for a scenario.
 *
 * @param amendments null to have the optimizer choose the services
 * @param changesTo the version in force when the amendments named its services; null if they name none
 */
public record Brief(
        List<Assumption> assumptions,
        @Nullable List<Amendment> amendments,
        @Nullable Integer changesTo) {}
