package org.feedernet.optimizer.studies;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.http.Caller;
import org.feedernet.http.Page;
import org.feedernet.http.PageRequest;
import org.feedernet.http.ProblemException;
import org.feedernet.optimizer.inputs.Inputs;
import org.feedernet.solver.study.Study;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/cases/{id}/studies")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Studies")
public class StudyResource {
    private final Inputs inputs;
    private final Studies studies;
    private final StudyLauncher launcher;
    private final Caller caller;

    StudyResource(Inputs inputs, Studies studies, StudyLauncher launcher, Caller caller) {
        this.inputs = inputs;
        this.studies = studies;
        this.launcher = launcher;
        this.caller = caller;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(202)
    @Operation(summary = "Starts a study of every combination of the varied settings, at most " + Study.MAX_RUNS)
    public StudyReport startStudy(@PathParam("id") String id, @Nullable StudyRequest request) {
        if (request == null) {
            throw ProblemException.badRequest("Send the study as {\"vary\": {\"frequency_days\": [3.5, 7]}}.");
        }
        return launcher.launch(id, request, caller.name());
    }

    @GET
    @Operation(summary = "Lists the studies")
    public Page<StudyReport> listStudies(@PathParam("id") String id, @BeanParam PageRequest page) {
        inputs.require(id);
        return studies.page(id, page);
    }

    @GET
    @Path("/{n}")
    @Operation(summary = "Reads a study's progress, and the runs that have finished")
    public StudyReport study(@PathParam("id") String id, @PathParam("n") int number) {
        return studies.report(studies.require(id, number));
    }

    @POST
    @Path("/{n}/cancel")
    @Operation(summary = "Stops a study, keeping the runs that have finished")
    public StudyReport cancelStudy(@PathParam("id") String id, @PathParam("n") int number) {
        return studies.cancel(id, number);
    }
}
