package org.feedernet.forecast.api;

import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.feedernet.model.cases.Case;
import org.jspecify.annotations.Nullable;

/** The parameters that narrow an answer to a terminal or a lane. */
public class SeriesQuery {
    @QueryParam("terminal")
    @Parameter(description = "One terminal, or the lanes that begin or end there; all unless given")
    @Nullable
    String terminal;

    @QueryParam("origin")
    @Parameter(description = "Only the lanes from this terminal")
    @Nullable
    String origin;

    @QueryParam("destination")
    @Parameter(description = "Only the lanes to this terminal")
    @Nullable
    String destination;

    SeriesChoice in(Case feederCase) {
        return SeriesChoice.of(feederCase, terminal, origin, destination);
    }
}
