package org.feedernet.messaging;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicListing;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TopicExistsException;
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
            Topics.ACTUALS,
            Topics.NETWORK_DESIGNS,
            Topics.NETWORKS_IN_FORCE,
            Topics.VERSIONS,
            Topics.CHARTER_DECISIONS,
            Topics.STUDY_RUNS,
            Topics.DEAD_LETTERS);

    private final KafkaClients clients;
    private final Sql sql;
    private final MessagingConfig config;
    private final Loop loop = new Loop("topic-watch", Duration.ofSeconds(2), this::check);
    private @Nullable Admin admin;
    private volatile Map<String, String> idsByName = Map.of();
    private volatile boolean reachable;
    private boolean asksForSize = true;

    TopicWatch(KafkaClients clients, Sql sql, MessagingConfig config) {
        this.clients = clients;
        this.sql = sql;
        this.config = config;
    }

    void start(@Observes StartupEvent start) {
        loop.start(config.connect() ? 1 : 0);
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
            if (asksForSize
                    && (failure.getCause() instanceof PolicyViolationException
                            || failure.getCause() instanceof InvalidConfigurationException)) {
                LOG.warnf(
                        "Kafka refuses topics for events of %d MB, so they get its own limit. Set FEEDERNET_MESSAGING_MAX_EVENT_MEGABYTES to that. It said: %s",
                        config.maxEventMegabytes(), failure.getCause().getMessage());
                asksForSize = false;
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
        Map<String, String> settings = new HashMap<>();
        settings.put("retention.ms", Long.toString(config.retention().toMillis()));
        if (asksForSize) {
            settings.put("max.message.bytes", Integer.toString(config.maxEventBytes()));
        }
        int partitions = name.equals(Topics.DEAD_LETTERS) ? 1 : config.partitions();
        return new NewTopic(name, Optional.of(partitions), config.replicationFactor()).configs(settings);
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
