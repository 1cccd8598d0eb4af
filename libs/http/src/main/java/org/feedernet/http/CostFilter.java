package org.feedernet.http;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import org.feedernet.files.json.Json;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Answers without costs where the gateway asks for that. */
class CostFilter {
    @ServerResponseFilter
    void withhold(ContainerRequestContext request, ContainerResponseContext response) {
        if (request.getHeaderString(GatewayHeaders.WITHOUT_COSTS) != null
                && response.getStatus() == 200
                && response.hasEntity()) {
            // As text, because the writer for this route was chosen for the type that it declares.
            response.setEntity(
                    CostFigures.withhold(Json.mapper().valueToTree(response.getEntity()))
                            .toString(),
                    response.getEntityAnnotations(),
                    MediaType.APPLICATION_JSON_TYPE);
        }
    }
}
