package org.feedernet.network.map;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.http.ProblemException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.plan.Period;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.cases.QueryNumbers;
import org.feedernet.network.versions.PlannedNetwork;
import org.feedernet.network.versions.Versions;
import org.feedernet.sea.SeaMap;
import org.feedernet.sea.SeaPath;
import org.feedernet.sea.SeaRouter;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/cases/{id}/map")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Maps")
public class MapResource {
    private static final int CACHED_MAPS = 12;

    private final Cases cases;
    private final Versions versions;
    /** Plotting takes up to a second, and neither a revision nor a version of a given time ever changes. */
    private final Cache<String, SeaMap> maps =
            Caffeine.newBuilder().maximumSize(CACHED_MAPS).build();

    MapResource(Cases cases, Versions versions) {
        this.cases = cases;
        this.versions = versions;
    }

    @GET
    @Operation(summary = "Gives ports, coastlines and the sea paths of a version, by default the one in force")
    public SeaMap map(@PathParam("id") String id, @QueryParam("version") @Nullable String version) {
        CaseRow row = cases.require(id);
        Integer asked = QueryNumbers.optional("version", version);
        if (asked == null && !row.hasNetwork()) {
            Case feederCase = cases.current(row);
            return maps.get(
                    id + "/" + row.generation + "/revision/" + row.revision, key -> SeaMap.of(feederCase, List.of()));
        }
        PlannedNetwork network = versions.numbered(id, asked == null ? row.versionInForce : asked);
        return maps.get(
                id + "/" + row.generation + "/version/" + network.number() + "/" + network.createdAt(),
                key -> SeaMap.of(
                        network.feederCase(),
                        network.plan().periods().stream().map(Period::design).toList()));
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
