package org.feedernet.messaging;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicListing;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.messaging.events.Topics;
import org.feedernet.messaging.runtime.Loop;
import org.feedernet.messaging.runtime.Sql;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Creates missing topics. Where Kafka has lost one, it has the outbox send that topic's retained events again. */
@Singleton
class TopicWatch {
    private static final Logger LOG = Logger.getLogger(TopicWatch.class);
    private static final List<String> TOPICS = List.of(
            Topics.CASES,
            Topics.WEEKLY_DEMAND,
            Topics.NETWORK_DESIGNS,
            Topics.NETWORKS_IN_FORCE,
            Topics.VERSIONS,
            Topics.CHARTER_DECISIONS,
            Topics.STUDY_RUNS,
            Topics.DEAD_LETTERS);

    private final KafkaClients clients;
    private final Sql sql;
    private final int partitions;
    private final Duration retention;
    private final Loop loop = new Loop("topic-watch", Duration.ofSeconds(2), this::check);
    private @Nullable Admin admin;
    private volatile Map<String, String> idsByName = Map.of();
    private volatile boolean reachable;

    TopicWatch(
            KafkaClients clients,
            Sql sql,
            @ConfigProperty(name = "feedernet.messaging.partitions") int partitions,
            @ConfigProperty(name = "feedernet.messaging.retention") Duration retention) {
        this.clients = clients;
        this.sql = sql;
        this.partitions = partitions;
        this.retention = retention;
    }

    void start(@Observes StartupEvent start) {
        loop.start(1);
    }

    void stop(@Observes ShutdownEvent stop) {
        loop.stop();
    }

    /** Whether Kafka answered the last check and has every topic. */
    boolean ready() {
        return reachable;
    }

    /** Changes when a topic is made anew; a client that outlives that has stale positions. */
    Map<String, String> topicIds() {
        return idsByName;
    }

    private boolean check() throws InterruptedException, ExecutionException {
        if (admin == null) {
            admin = clients.admin();
        }
        Map<String, String> found;
        try {
            found = admin.listTopics().listings().get().stream()
                    .filter(topic -> TOPICS.contains(topic.name()))
                    .collect(Collectors.toMap(
                            TopicListing::name, topic -> topic.topicId().toString()));
            if (found.size() < TOPICS.size()) {
                reachable = false;
                admin.createTopics(TOPICS.stream()
                                .filter(name -> !found.containsKey(name))
                                .map(this::newTopic)
                                .toList())
                        .all()
                        .get();
                return true;
            }
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof TopicExistsException) {
                Thread.sleep(100);
                return true;
            }
            reachable = false;
            admin.close(Duration.ZERO);
            admin = null;
            throw failure;
        }
        if (!found.equals(idsByName)) {
            found.forEach(this::resendIfNew);
            idsByName = found;
        }
        reachable = true;
        return false;
    }

    private NewTopic newTopic(String name) {
        return new NewTopic(name, Optional.of(name.equals(Topics.DEAD_LETTERS) ? 1 : partitions), Optional.empty())
                .configs(Map.of(
                        "max.message.bytes",
                        Integer.toString(KafkaClients.MAX_EVENT_BYTES),
                        "retention.ms",
                        Long.toString(retention.toMillis())));
    }

    private void resendIfNew(String topic, String id) {
        int events = sql.update("""
                with changed as (
                    insert into messaging.topics as known values (?, ?)
                    on conflict (name) do update set kafka_id = excluded.kafka_id where known.kafka_id <> excluded.kafka_id
                    returning name)
                update messaging.outbox set sent_at = null where sent_at is not null and topic in (select name from changed)""", topic, id);
        if (events > 0) {
            LOG.infof("Topic %s is new; sending its %d retained events again", topic, events);
        }
    }
}
