package org.feedernet.system.operations;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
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
        WIPE,
        DISCONNECT,
        FULL_DISK
    }

    /** Each part killed and frozen, each service cut from its database, all topics replayed, Kafka emptied and a small disk filled. */
    static List<Fault> deck(DataFolder data) {
        List<Fault> deck =
                new ArrayList<>(List.of(new Fault(Kind.REPLAY, Part.KAFKA), new Fault(Kind.WIPE, Part.KAFKA)));
        for (Part part : Part.values()) {
            deck.add(new Fault(Kind.KILL, part));
            deck.add(new Fault(Kind.FREEZE, part));
        }
        Part.SERVICES.forEach(service -> deck.add(new Fault(Kind.DISCONNECT, service)));
        if (SmallDisk.holds(data)) {
            deck.addAll(Collections.nCopies(2, new Fault(Kind.FULL_DISK, Part.POSTGRES)));
        }
        return deck;
    }

    /** These need a server that is up, so they come before the others of their round. */
    boolean needsServer() {
        return kind == Kind.REPLAY || kind == Kind.DISCONNECT;
    }

    boolean clashesWith(Fault other) {
        return part == other.part && (kind == other.kind || (isSignal() && other.isSignal()));
    }

    private boolean isSignal() {
        return kind == Kind.KILL || kind == Kind.FREEZE || kind == Kind.WIPE;
    }

    /** Returns once the harm is done and, for a freeze or a full disk, undone. */
    void inflict(RunningStack stack, Duration freeze) {
        switch (kind) {
            case KILL -> stack.kill(part);
            case REPLAY -> TOPICS.forEach(Broker::replay);
            case DISCONNECT -> disconnect();
            case FULL_DISK -> SmallDisk.keepFull(stack.data(), freeze.plusSeconds(5));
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

    private void disconnect() {
        try {
            Rows.sql(
                    part,
                    "select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()");
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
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
        return kind == Kind.FULL_DISK ? "full disk" : kind.name().toLowerCase(Locale.ROOT) + " " + part.label();
    }
}
