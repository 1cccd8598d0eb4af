package org.feedernet.testing;

import io.quarkus.test.junit.QuarkusTestProfile;
import java.util.List;
import java.util.Map;

/**
 * Runs the service on a real PostgreSQL and without Kafka; {@link Events} stands in for that. All tests with this profile
 * share one start of the service and one database, so each works on cases of its own.
 */
public class OnPostgres implements QuarkusTestProfile {
    @Override
    public Map<String, String> getConfigOverrides() {
        return Map.of(
                "feedernet.gateway-token", Requests.GATEWAY_TOKEN,
                "feedernet.messaging.connect", "false",
                "quarkus.http.test-port", "0",
                "quarkus.log.console.json.enabled", "false",
                "quarkus.log.level", "WARN");
    }

    @Override
    public List<TestResourceEntry> testResources() {
        return List.of(new TestResourceEntry(Postgres.class, Map.of(), true));
    }
}
