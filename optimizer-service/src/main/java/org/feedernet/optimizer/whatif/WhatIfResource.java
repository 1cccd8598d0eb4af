package org.feedernet.optimizer.whatif;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.files.cases.DesignReader;
import org.feedernet.http.Caller;
import org.feedernet.http.ProblemException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.optimizer.inputs.CaseInputs;
import org.feedernet.optimizer.inputs.GivenSettings;
import org.feedernet.optimizer.inputs.Inputs;
import org.feedernet.sea.SeaRouter;
import org.feedernet.solver.engine.Engine;
import org.feedernet.solver.schedule.Scheduled;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/cases/{id}")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "What if")
public class WhatIfResource {
    private final Inputs inputs;
    private final WhatIfs whatIfs;
    private final Caller caller;

    /** Services to cost, as {@code feedernet evaluate} reads them, in a period of the network in force or for the typical demand. */
    public record EvaluationRequest(
            @Nullable LocalDate periodStart,
            @Nullable List<JsonNode> services,
            @Nullable Map<String, @Nullable String> settings) {}

    /** The design's figures, and the rules that it breaks. */
    public record EvaluationReport(boolean feasible, Design design, List<Violation> violations) {}

    /** Services to keep as they are, in place of the case's own locked ones; the rest is optimised. */
    public record WhatIfRequest(
            @Nullable LocalDate periodStart,
            @Nullable List<JsonNode> lockedServices,
            @Nullable Map<String, @Nullable String> settings,
            @Nullable Double timeLimitSeconds) {}

    WhatIfResource(Inputs inputs, WhatIfs whatIfs, Caller caller) {
        this.inputs = inputs;
        this.whatIfs = whatIfs;
        this.caller = caller;
    }

    @POST
    @Path("/evaluations")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Costs a design and lists the rules that it breaks; stores nothing")
    public EvaluationReport evaluate(@PathParam("id") String id, @Nullable EvaluationRequest request) {
        CaseInputs current = inputs.require(id);
        if (request == null || request.services() == null) {
            throw ProblemException.badRequest(
                    "Send the design as {\"services\": [{\"shipType\": …, \"calls\": […]}]}.");
        }
        Case feederCase =
                SeaRouter.complete(current.feederCase().withSettings(GivenSettings.of(request.settings(), null)));
        Question question = Question.of(current, feederCase, request.periodStart());
        DesignProblem problem = question.problem();
        Evaluation evaluation = Engine.of(feederCase)
                .costing(problem, problem.demand())
                .evaluate(DesignReader.read(request.services(), feederCase));
        if (!evaluation.feasible()) {
            return new EvaluationReport(false, evaluation.design(), evaluation.violations());
        }
        Scheduled scheduled = question.schedule(evaluation.design());
        return new EvaluationReport(scheduled.misses().isEmpty(), scheduled.design(), scheduled.misses());
    }

    @POST
    @Path("/what-ifs")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(202)
    @Operation(summary = "Starts a search for the best design around some locked services")
    public WhatIf askWhatIf(@PathParam("id") String id, @Nullable WhatIfRequest request) {
        CaseInputs current = inputs.requireOpen(id);
        if (request == null) {
            throw ProblemException.badRequest(
                    "Send the question as {\"lockedServices\": [{\"shipType\": …, \"calls\": […]}]}.");
        }
        Case feederCase = SeaRouter.complete(
                current.feederCase().withSettings(GivenSettings.of(request.settings(), request.timeLimitSeconds())));
        if (request.lockedServices() != null) {
            feederCase = feederCase.toBuilder()
                    .lockedServices(DesignReader.locks(request.lockedServices(), feederCase))
                    .build();
        }
        return whatIfs.ask(id, Question.of(current, feederCase, request.periodStart()), caller.name());
    }

    @GET
    @Path("/what-ifs/{n}")
    @Operation(summary = "Reads a what-if, with its design once it is done")
    public WhatIf whatIf(@PathParam("id") String id, @PathParam("n") int number) {
        return whatIfs.require(id, number).view();
    }

    @POST
    @Path("/what-ifs/{n}/cancel")
    @Operation(summary = "Stops a what-if that waits or runs; one that has ended stays as it is")
    public WhatIf cancelWhatIf(@PathParam("id") String id, @PathParam("n") int number) {
        return whatIfs.cancel(id, number);
    }
}
