package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A call of a loop. It outlives changes to the loop, and so does the cargo that boards and leaves at it. */
final class Call {
    final int terminal;
    final List<Flow.Stretch> boarding = new ArrayList<>();

    /** Null while it is no part of the network. */
    @Nullable
    Loop loop;

    int index;
    boolean listed;

    /** The best way yet of being on board the leg from here, while the path tree of that number grows. */
    long tree;

    double treeUsd;
    double treeHours;
    int treeChanges;

    Call(int terminal) {
        this.terminal = terminal;
    }

    Loop loop() {
        return Objects.requireNonNull(loop);
    }
}
