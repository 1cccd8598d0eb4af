package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A move on the network: loops to give up, and drafts of those that take their place. */
final class Change {
    final List<Loop> removed = new ArrayList<>(3);
    final List<Draft> drafts = new ArrayList<>(3);
    /** Calls whose cargo is routed anew, after all other cargo. */
    final List<Call> unloaded = new ArrayList<>(0);

    /** A call whose leg takes another way; null for none. */
    @Nullable
    Call rerouted;

    /** @param heirOf the loop that it continues; null for a new one */
    record Draft(ShipTable ship, List<Call> calls, @Nullable Loop heirOf) {}

    /** The loop's calls, to be edited in place. */
    List<Call> edit(Loop loop) {
        for (Draft draft : drafts) {
            if (draft.heirOf() == loop) {
                return draft.calls();
            }
        }
        return edit(loop, loop.ship);
    }

    /** The same, for a loop that is not yet part of this change and gets another ship type. */
    List<Call> edit(Loop loop, ShipTable ship) {
        List<Call> calls = new ArrayList<>(loop.calls.length + 2);
        Collections.addAll(calls, loop.calls);
        removed.add(loop);
        drafts.add(new Draft(ship, calls, loop));
        return calls;
    }

    void open(ShipTable ship, List<Call> calls) {
        drafts.add(new Draft(ship, calls, null));
    }
}
