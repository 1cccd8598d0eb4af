package org.feedernet.messaging;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.feedernet.http.Page;
import org.feedernet.http.PageRequest;
import org.feedernet.http.ProblemException;

/** A service's dead letters. The gateway offers these routes to admins, under the service's name. */
@Path("/api/v1/admin/dead-letters")
@Produces(MediaType.APPLICATION_JSON)
@Deprecated
public class DeadLetterResource {
    private final DeadLetters letters;

    DeadLetterResource(DeadLetters letters) {
        this.letters = letters;
    }

    @GET
    @Operation(summary = "List the events that the service could not process")
    public Page<DeadLetter> list(@BeanParam PageRequest page) {
        return page.page(letters.list(page.afterNumber(), page.fetchSize()), DeadLetter::id);
    }

    @POST
    @Path("{id}/replay")
    @Operation(summary = "Have a dead letter processed again")
    public Response replay(@PathParam("id") long id) {
        require(letters.replay(id), id);
        return Response.accepted().build();
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Discard a dead letter")
    public void discard(@PathParam("id") long id) {
        require(letters.discard(id), id);
    }

    private static void require(boolean found, long id) {
        if (!found) {
            throw ProblemException.notFound("There is no dead letter " + id + ".");
        }
    }
}
