package org.feedernet.model.design;

import java.util.stream.IntStream;
import org.feedernet.model.Internal;

/** A stretch on board one service, between two calls of its rotation. Services and calls are counted from 1. */
@Internal
public record Ride(int service, int fromCall, int toCall) {
    /** The indices, from 0, of the legs that it covers in a rotation of that many calls. */
    public IntStream legs(int calls) {
        return IntStream.range(0, Math.floorMod(toCall - fromCall, calls)).map(step -> (fromCall - 1 + step) % calls);
    }
}
