package org.feedernet.network.map;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.http.ProblemException;
import org.feedernet.model.cases.Case;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.cases.QueryNumbers;
import org.feedernet.network.versions.Versions;
import org.feedernet.sea.SeaMap;
import org.feedernet.sea.SeaPath;
import org.feedernet.sea.SeaRouter;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/cases/{id}/map")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Maps")
public class MapResource {
    private final Cases cases;
    private final Versions versions;
    private final SeaMaps maps;

    MapResource(Cases cases, Versions versions, SeaMaps maps) {
        this.cases = cases;
        this.versions = versions;
        this.maps = maps;
    }

    @GET
    @Operation(summary = "Gives ports, coastlines and the sea paths of a version, by default the one in force")
    @APIResponseSchema(SeaMap.class)
    public String map(@PathParam("id") String id, @QueryParam("version") @Nullable String version) {
        CaseRow row = cases.require(id);
        Integer asked = QueryNumbers.optional("version", version);
        return asked == null && !row.hasNetwork()
                ? maps.ofRevision(row, cases.current(row))
                : maps.ofVersion(id, row.generation, versions.numbered(id, asked == null ? row.versionInForce : asked));
    }

    @GET
    @Path("/path")
    @Operation(
            summary =
                    "Gives the sea path between two ports: the shortest, or that by way of the passages in via, which is none or names joined by +")
    public SeaPath path(
            @PathParam("id") String id,
            @QueryParam("from") @DefaultValue("") String from,
            @QueryParam("to") @DefaultValue("") String to,
            @QueryParam("via") @DefaultValue("") String via) {
        Case feederCase = cases.current(cases.require(id));
        return (via.isBlank()
                        ? SeaRouter.path(feederCase, from, to)
                        : SeaRouter.path(feederCase, from, to, List.of(via.split("\\+"))))
                .orElseThrow(() -> ProblemException.notFound("There is no sea path from \"" + from + "\" to \"" + to
                        + "\". Name two ports that have coordinates."));
    }
}
