package org.feedernet.optimizer.replanning;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.http.Caller;
import org.feedernet.http.CaseIds;
import org.feedernet.http.ProblemException;
import org.feedernet.messaging.Outbox;
import org.feedernet.messaging.events.PlanningFailed;
import org.feedernet.messaging.jobs.Jobs;
import org.feedernet.optimizer.inputs.Inputs;

@Path("/api/v1/cases/{id}/replan")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Versions")
public class ReplanResource {
    private final Inputs inputs;
    private final Jobs jobs;
    private final Outbox outbox;
    private final Caller caller;

    /** How far the answer to the case's newest change has come. */
    public record ReplanProgress(ReplanStep step) {}

    /** The forecast comes first. A plan that waits for its turn counts as planning. */
    public enum ReplanStep {
        FORECASTING,
        PLANNING,
        DONE
    }

    ReplanResource(Inputs inputs, Jobs jobs, Outbox outbox, Caller caller) {
        this.inputs = inputs;
        this.jobs = jobs;
        this.outbox = outbox;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Says how far the replan has come; a case that has not arrived yet is forecasting")
    public ReplanProgress replanProgress(@PathParam("id") String id) {
        if (inputs.of(CaseIds.require(id)).forecast().isEmpty()) {
            return new ReplanProgress(ReplanStep.FORECASTING);
        }
        return new ReplanProgress(jobs.isPending(Replanning.KIND, id) ? ReplanStep.PLANNING : ReplanStep.DONE);
    }

    @POST
    @Path("/cancel")
    @Operation(summary = "Stops the replan, until the case or its demand next changes; 409 unless it is planning")
    public void cancelReplan(@PathParam("id") String id) {
        boolean forecast = inputs.requireOpen(id).forecast().isPresent();
        QuarkusTransaction.requiringNew().run(() -> {
            if (!forecast || !jobs.isPending(Replanning.KIND, id)) {
                throw ProblemException.conflict(
                        forecast
                                ? "Case " + id + " is not being planned."
                                : "The forecast is still being made. Try again once the planning has begun.");
            }
            jobs.withdraw(Replanning.KIND, id);
            outbox.publish(PlanningFailed.now(id, "The planning was stopped by " + caller.name() + "."));
        });
    }
}
