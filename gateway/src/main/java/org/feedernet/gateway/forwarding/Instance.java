package org.feedernet.gateway.forwarding;

import io.vertx.core.Future;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * One process of a service. A dead one refuses connections at once, but a frozen one accepts them and says nothing, so
 * it is probed: when a probe goes unanswered, whoever waits for it is told, and it is passed over until it answers.
 */
final class Instance {
    private static final long PROBE_PATIENCE_MILLIS = 5000;
    private static final long CONNECT_MILLIS = 4000;

    private final String url;
    private final Set<HttpClientRequest> waiting = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean probing = new AtomicBoolean();
    private volatile boolean silent;
    private volatile boolean up;

    Instance(String url) {
        this.url = url.strip().replaceFirst("/$", "");
    }

    boolean isUp() {
        return up;
    }

    Future<HttpClientRequest> open(HttpClient client, HttpMethod method, String target) {
        if (silent) {
            return Future.failedFuture(url + " does not answer");
        }
        return client.request(options(method, target)).onSuccess(request -> {
            waiting.add(request);
            request.response().onComplete(answered -> waiting.remove(request));
        });
    }

    void probe(HttpClient client) {
        if (!probing.compareAndSet(false, true)) {
            return;
        }
        client.request(options(HttpMethod.GET, "/q/health/live").setIdleTimeout(PROBE_PATIENCE_MILLIS))
                .compose(request -> request.send().compose(HttpClientResponse::body))
                .onComplete(result -> {
                    up = result.succeeded();
                    silent = result.cause() instanceof TimeoutException;
                    probing.set(false);
                    if (silent) {
                        waiting.forEach(HttpClientRequest::reset);
                        probe(client);
                    }
                });
    }

    private RequestOptions options(HttpMethod method, String target) {
        return new RequestOptions()
                .setAbsoluteURI(url)
                .setURI(target)
                .setMethod(method)
                .setConnectTimeout(CONNECT_MILLIS);
    }
}
