package org.feedernet.http;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** Who made the current request, as the gateway told an inner service. */
@RequestScoped
@Deprecated
public class Caller {
    private final RoutingContext context;

    Caller(RoutingContext context) {
        this.context = context;
    }

    /** The name to record beside an approval or a change. */
    public String name() {
        String name = context.request().getHeader(GatewayHeaders.CALLER);
        return name == null ? "gateway" : URLDecoder.decode(name, StandardCharsets.UTF_8);
    }

    /** The cases the caller is limited to, or nothing for a caller who sees all. A list across cases must heed it. */
    public Optional<Set<String>> cases() {
        return Optional.ofNullable(context.request().getHeader(GatewayHeaders.CASES))
                .map(ids -> Set.copyOf(Arrays.asList(ids.split(","))));
    }

    public boolean maySee(String caseId) {
        return cases().map(ids -> ids.contains(caseId)).orElse(true);
    }
}
