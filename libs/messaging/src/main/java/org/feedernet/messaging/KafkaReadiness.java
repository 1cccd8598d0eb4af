package org.feedernet.messaging;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A service is ready once Kafka answers, has the topics, and has let it into its consumer group. */
@Readiness
@Singleton
class KafkaReadiness implements HealthCheck {
    private final TopicWatch watch;
    private final Subscription subscription;

    KafkaReadiness(TopicWatch watch, Subscription subscription) {
        this.subscription = subscription;
        this.watch = watch;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Kafka topics")
                .withData("topics", watch.ready())
                .withData("consumerGroup", subscription.isReading())
                .status(watch.ready() && subscription.isReading())
                .build();
    }
}
