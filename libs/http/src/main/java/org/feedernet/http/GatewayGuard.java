package org.feedernet.http;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Makes an inner service refuse every caller but the gateway, except on health and metrics. */
@Singleton
class GatewayGuard {
    private static final int SHORTEST_TOKEN = 16;
    private static final int BEFORE_AUTHENTICATION = 1000;
    private static final Set<String> OPEN =
            Set.of("/q/health", "/q/health/live", "/q/health/ready", "/q/health/started", "/q/metrics");

    private final byte[] token;
    private final boolean behindGateway;

    GatewayGuard(
            @ConfigProperty(name = "feedernet.gateway-token") Optional<String> token,
            @ConfigProperty(name = "feedernet.behind-gateway", defaultValue = "true") boolean behindGateway) {
        this.token = token.orElse("").getBytes(StandardCharsets.UTF_8);
        this.behindGateway = behindGateway;
    }

    void register(@Observes Filters filters) {
        if (token.length < SHORTEST_TOKEN) {
            throw new ConfigurationException("Set FEEDERNET_GATEWAY_TOKEN to the same random text of at least "
                    + SHORTEST_TOKEN + " characters in all four services.");
        }
        if (behindGateway) {
            filters.register(this::admit, BEFORE_AUTHENTICATION);
        }
    }

    private void admit(RoutingContext context) {
        String given = Objects.requireNonNullElse(context.request().getHeader(GatewayHeaders.TOKEN), "");
        if (MessageDigest.isEqual(token, given.getBytes(StandardCharsets.UTF_8))
                || OPEN.contains(context.request().path())) {
            context.next();
        } else {
            context.request().resume();
            Problem.of(403, "This service answers only the gateway.").send(context.response());
        }
    }
}
