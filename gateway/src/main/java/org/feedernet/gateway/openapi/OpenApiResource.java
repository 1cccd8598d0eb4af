package org.feedernet.gateway.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.smallrye.openapi.runtime.OpenApiDocumentService;
import io.smallrye.openapi.runtime.io.Format;
import io.vertx.core.buffer.Buffer;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.feedernet.gateway.forwarding.Upstreams;
import org.feedernet.gateway.routes.Route;
import org.feedernet.gateway.routes.RouteTable;
import org.feedernet.http.Problem;

/** Serves the public OpenAPI document. A service that is down is described as it last described itself. */
@Path("/api/v1/openapi.json")
@Tag(name = "Access")
public class OpenApiResource {
    private static final Duration WHEN_COMPLETE = Duration.ofMinutes(1);
    private static final Duration WHEN_INCOMPLETE = Duration.ofSeconds(1);

    private final Map<String, JsonNode> byService = new HashMap<>();
    private final RouteTable routes;
    private final Upstreams upstreams;
    private final OpenApiDocumentService own;
    private final ObjectMapper json;
    private byte[] document = new byte[0];
    private Instant staleAt = Instant.MIN;

    OpenApiResource(RouteTable routes, Upstreams upstreams, OpenApiDocumentService own, ObjectMapper json) {
        this.routes = routes;
        this.upstreams = upstreams;
        this.own = own;
        this.json = json;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "This document")
    @APIResponse(
            responseCode = "200",
            description = "OpenAPI 3.1",
            content = @Content(schema = @Schema(type = SchemaType.OBJECT)))
    @APIResponse(
            responseCode = "default",
            description = "A failure",
            content = @Content(mediaType = Problem.MEDIA_TYPE, schema = @Schema(implementation = Problem.class)))
    public synchronized byte[] document() throws IOException {
        if (Instant.now().isAfter(staleAt)) {
            Map<String, CompletableFuture<Optional<Buffer>>> asked = new HashMap<>();
            for (String name : Upstreams.NAMES) {
                asked.put(
                        name,
                        upstreams
                                .of(name)
                                .read("/q/openapi?format=json")
                                .map(Optional::of)
                                .otherwise(Optional.empty())
                                .toCompletionStage()
                                .toCompletableFuture());
            }
            byService.put(Route.GATEWAY, json.readTree(own.getDocument("<default>", Format.JSON)));
            for (Map.Entry<String, CompletableFuture<Optional<Buffer>>> answer : asked.entrySet()) {
                Optional<Buffer> body = answer.getValue().join();
                if (body.isPresent()) {
                    byService.put(answer.getKey(), json.readTree(body.get().getBytes()));
                }
            }
            document = json.writeValueAsBytes(PublicDocument.of(routes.routes(), byService));
            staleAt = Instant.now()
                    .plus(byService.keySet().containsAll(Upstreams.NAMES) ? WHEN_COMPLETE : WHEN_INCOMPLETE);
        }
        return document;
    }
}
