package org.feedernet.http;

import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever a resource throws into a problem document. */
@Deprecated
public class ProblemMappers {
    // The two narrow types are named because Quarkus would otherwise answer them itself.
    @ServerExceptionMapper({Throwable.class, NotFoundException.class, MismatchedInputException.class})
    public Response toProblem(Throwable failure) {
        Problem problem = Problems.of(failure);
        Response.ResponseBuilder response =
                Response.status(problem.status()).type(Problem.MEDIA_TYPE).entity(problem);
        if (problem.status() == 503) {
            response.header("Retry-After", "2");
        }
        return response.build();
    }
}
