package org.feedernet.network.scenarios;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import org.feedernet.model.plan.Assumption;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario is to be. With neither {@code services} nor {@code version}, the optimizer chooses the services.
 *
 * @param services a whole network, as an evaluation takes it
 * @param from when it is to start; by default as soon as the notice allows
 * @param until when the plan goes on as before; by default never
 * @param version a version, some of whose changes are to be made
 * @param changes those of that version, counted from 1
 */
public record ScenarioRequest(
        @Nullable String name,
        @Nullable String note,
        @Nullable List<Assumption> assumptions,
        @Nullable List<JsonNode> services,
        @Nullable LocalDate from,
        @Nullable LocalDate until,
        @Nullable Integer version,
        @Nullable List<Integer> changes) {}
