package org.feedernet.gateway.forwarding;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.scheduler.Scheduled;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.tracing.TracingPolicy;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.config.Config;

/** The three inner services, found at {@code FEEDERNET_NETWORK_URL} and its like. */
@Singleton
public class Upstreams {
    public static final List<String> NAMES = List.of("network", "forecast", "optimizer");
    /** Fewer than a service has worker threads, so that one is left to answer a probe. */
    private static final int CONNECTIONS_PER_INSTANCE = 160;

    private final Map<String, Upstream> byName = new HashMap<>();
    /** Apart from the requests' connections, so that a busy service is not taken for a frozen one. */
    private final HttpClient probes;

    Upstreams(Vertx vertx, Config config, MeterRegistry meters) {
        probes = vertx.createHttpClient(new HttpClientOptions().setTracingPolicy(TracingPolicy.IGNORE));
        HttpClient client = vertx.createHttpClient(
                new HttpClientOptions()
                        .setConnectTimeout(2000)
                        .setKeepAliveTimeout(30)
                        .setMaxChunkSize(1 << 16),
                new PoolOptions().setHttp1MaxSize(CONNECTIONS_PER_INSTANCE).setMaxWaitQueueSize(5000));
        String token = config.getValue("feedernet.gateway-token", String.class);
        for (String name : NAMES) {
            List<Instance> instances = config.getValues("feedernet." + name + "-url", String.class).stream()
                    .map(Instance::new)
                    .toList();
            byName.put(name, new Upstream(instances, client, token));
            Gauge.builder(
                            "feedernet.gateway.instances.up",
                            () -> instances.stream().filter(Instance::isUp).count())
                    .description("Instances of an inner service that answer the gateway")
                    .tag("upstream", name)
                    .register(meters);
        }
    }

    public Upstream of(String service) {
        return Objects.requireNonNull(byName.get(service), service);
    }

    @Scheduled(every = "1s")
    void probe() {
        byName.values().forEach(upstream -> upstream.instances().forEach(instance -> instance.probe(probes)));
    }
}
