package org.feedernet.messaging;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A service is ready once Kafka answers and has the topics. */
@Readiness
@Singleton
class KafkaReadiness implements HealthCheck {
    private final TopicWatch watch;

    KafkaReadiness(TopicWatch watch) {
        this.watch = watch;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Kafka topics").status(watch.ready()).build();
    }
}
