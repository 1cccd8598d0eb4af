package org.feedernet.system.operations;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.feedernet.messaging.events.Topics;
import org.feedernet.stack.Await;
import org.feedernet.stack.DataFolder;
import org.feedernet.stack.Part;
import org.feedernet.stack.RunningStack;

/** One harm done to the running system. */
record Fault(Kind kind, Part part) {
    /** Replayed topics are those that carry the loop. */
    private static final List<String> TOPICS = List.of(
            Topics.CASES,
            Topics.WEEKLY_DEMAND,
            Topics.NETWORK_DESIGNS,
            Topics.NETWORKS_IN_FORCE,
            Topics.VERSIONS,
            Topics.CHARTER_DECISIONS);

    enum Kind {
        KILL,
        FREEZE,
        REPLAY,
        WIPE
    }

    /** Each part killed, each frozen, all topics replayed, and Kafka emptied. */
    static List<Fault> deck() {
        List<Fault> deck =
                new ArrayList<>(List.of(new Fault(Kind.REPLAY, Part.KAFKA), new Fault(Kind.WIPE, Part.KAFKA)));
        for (Part part : Part.values()) {
            deck.add(new Fault(Kind.KILL, part));
            deck.add(new Fault(Kind.FREEZE, part));
        }
        return deck;
    }

    boolean isReplay() {
        return kind == Kind.REPLAY;
    }

    boolean clashesWith(Fault other) {
        return part == other.part && isReplay() == other.isReplay();
    }

    /** Returns once the harm is done and, for a freeze, undone. */
    void inflict(RunningStack stack, Duration freeze) {
        switch (kind) {
            case KILL -> stack.kill(part);
            case REPLAY -> TOPICS.forEach(Broker::replay);
            case FREEZE -> {
                stack.freeze(part);
                try {
                    Await.pause(freeze);
                } finally {
                    stack.thaw(part);
                }
            }
            case WIPE -> {
                stack.freeze(part);
                try {
                    DataFolder.deleteTree(stack.data().path().resolve("kafka"));
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                } finally {
                    stack.kill(part);
                }
            }
        }
    }

    /** Inflicts this on a thread of its own, so that the faults of a round overlap. */
    CompletableFuture<Void> after(Duration delay, RunningStack stack, Duration freeze) {
        return CompletableFuture.runAsync(
                () -> {
                    Await.pause(delay);
                    inflict(stack, freeze);
                },
                work -> new Thread(work).start());
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT) + " " + part.label();
    }
}
