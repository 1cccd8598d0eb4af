package org.feedernet.gateway;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.quarkus.test.junit.QuarkusTestProfile.TestResourceEntry;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.Stream;
import org.feedernet.testing.OnPostgres;
import org.feedernet.testing.Requests;

/** One server on loopback that plays all whom the gateway talks to: the inner services, webhooks' receivers and an OIDC provider. */
public final class Neighbours implements QuarkusTestResourceLifecycleManager {
    public static final String ADMIN_KEY = "the-admin-key-of-the-tests";

    /** The gateway among its neighbours. */
    public static final class Profile extends OnPostgres {
        @Override
        public List<TestResourceEntry> testResources() {
            return Stream.concat(super.testResources().stream(), Stream.of(new TestResourceEntry(Neighbours.class)))
                    .toList();
        }
    }

    public record Call(String method, String path, String query, Headers headers, String body) {}

    /** A status of 0 drops the connection. */
    public record Reply(int status, String body, Map<String, String> headers) {
        public Reply(int status, String body) {
            this(status, body, Map.of("Content-Type", "application/json"));
        }
    }

    private final Map<String, Function<Call, Reply>> replies = new ConcurrentHashMap<>();
    private final List<Call> calls = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private Provider provider;

    public static RequestSpecification as(String key) {
        return Requests.anonymous()
                .basePath("/api/v1")
                .header("Authorization", "Bearer " + key)
                .contentType("application/json");
    }

    public static RequestSpecification admin() {
        return as(ADMIN_KEY);
    }

    public static String newKey(String role) {
        return Requests.json(admin().body(Map.of("name", role, "role", role)).post("/keys"))
                .path("key")
                .asText();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public Provider provider() {
        return provider;
    }

    /** Any other path answers 200. */
    public void on(String path, Function<Call, Reply> reply) {
        replies.put(path, reply);
    }

    public List<Call> calls(String path) {
        return calls.stream().filter(call -> call.path().equals(path)).toList();
    }

    @Override
    public Map<String, String> start() {
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        server.setExecutor(Executors.newCachedThreadPool());
        server.createContext("/", this::serve);
        server.start();
        provider = new Provider(this);
        return Map.of(
                "feedernet.admin-key",
                ADMIN_KEY,
                "feedernet.network-url",
                url(),
                "feedernet.forecast-url",
                url(),
                "feedernet.optimizer-url",
                url(),
                "feedernet.webhooks.allowed-hosts",
                "127.0.0.1",
                "feedernet.oidc.issuer",
                url(),
                "feedernet.oidc.audience",
                "feedernet",
                "feedernet.oidc.cases-claim",
                "cases",
                "feedernet.oidc.client-id",
                Provider.CLIENT,
                "feedernet.oidc.client-secret",
                "the-secret-of-the-tests");
    }

    @Override
    public void inject(TestInjector injector) {
        injector.injectIntoFields(this, new TestInjector.MatchesType(Neighbours.class));
    }

    @Override
    public void stop() {
        server.stop(0);
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Call call = new Call(
                    exchange.getRequestMethod(),
                    exchange.getRequestURI().getPath(),
                    exchange.getRequestURI().getRawQuery(),
                    exchange.getRequestHeaders(),
                    new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
            calls.add(call);
            Reply reply = replies.getOrDefault(call.path(), any -> new Reply(200, "{}"))
                    .apply(call);
            if (reply.status() > 0) {
                byte[] body = reply.body().getBytes(StandardCharsets.UTF_8);
                reply.headers().forEach(exchange.getResponseHeaders()::set);
                exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
                exchange.getResponseBody().write(body);
            }
        }
    }
}
