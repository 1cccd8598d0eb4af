package org.feedernet.gateway.forwarding;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpMethod;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.feedernet.http.GatewayHeaders;

/** The instances of one inner service, taken in turn. */
public final class Upstream {
    private static final long READ_PATIENCE_MILLIS = 20_000;

    private final List<Instance> instances;
    private final HttpClient client;
    private final String token;
    private final AtomicInteger turn = new AtomicInteger();

    Upstream(List<Instance> instances, HttpClient client, String token) {
        this.instances = instances;
        this.client = client;
        this.token = token;
    }

    /** The body of a successful GET. */
    public Future<Buffer> read(String target) {
        return open(HttpMethod.GET, target)
                .compose(request -> request.idleTimeout(READ_PATIENCE_MILLIS)
                        .send()
                        .compose(response -> response.statusCode() == 200
                                ? response.body()
                                : Future.failedFuture("status " + response.statusCode())));
    }

    /** A request, not yet sent, to the first instance that takes a connection. */
    Future<HttpClientRequest> open(HttpMethod method, String target) {
        List<Instance> order = new ArrayList<>(instances);
        Collections.rotate(order, turn.getAndIncrement());
        Future<HttpClientRequest> opened = Future.failedFuture("no instance");
        for (Instance instance : order) {
            opened = opened.recover(refused -> instance.open(client, method, target));
        }
        return opened.map(request -> request.putHeader(GatewayHeaders.TOKEN, token));
    }

    List<Instance> instances() {
        return instances;
    }
}
