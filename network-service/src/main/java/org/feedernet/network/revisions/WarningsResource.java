package org.feedernet.network.revisions;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.files.cases.StoredCase;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;

@Path("/api/v1/cases/{id}/warnings")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Cases")
public class WarningsResource {
    private static final int CACHED_REVISIONS = 50;

    private final Cases cases;
    private final Cache<String, List<String>> warnings =
            Caffeine.newBuilder().maximumSize(CACHED_REVISIONS).build();

    /** What looks wrong in a revision. */
    public record CaseWarnings(int revision, List<String> warnings) {}

    WarningsResource(Cases cases) {
        this.cases = cases;
    }

    @GET
    @Operation(summary = "Lists what looks wrong in the newest revision, by the rows of its workbook")
    public CaseWarnings readWarnings(@PathParam("id") String id) {
        CaseRow row = cases.require(id);
        return new CaseWarnings(
                row.revision,
                warnings.get(
                        id + "/" + row.generation + "/" + row.revision,
                        key -> StoredCase.warnings(cases.current(row))));
    }
}
