package org.feedernet.messaging.runtime;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.feedernet.model.Internal;

/** Keeps OpenTelemetry off, at no cost, until there is somewhere to send spans. */
@Internal
public final class TracingSwitch implements ConfigSourceFactory {
    /** Above the libraries' defaults, and below whatever an operator sets. */
    private static final int ORDINAL = 110;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext settings) {
        ConfigValue endpoint = settings.getValue("feedernet.tracing.endpoint");
        boolean off = endpoint == null
                || endpoint.getValue() == null
                || endpoint.getValue().isBlank();
        return List.of(new PropertiesConfigSource(
                Map.of("quarkus.otel.sdk.disabled", Boolean.toString(off)), "tracing switch", ORDINAL));
    }
}
