package org.feedernet.model.lanes;

import java.util.stream.IntStream;

/** A stretch on board one service, between two calls of its rotation. Services and calls are counted from 1. */
public record Ride(int service, int fromCall, int toCall) {
    /** The indices, from 0, of the legs that it covers in a rotation of that many calls. */
    IntStream legs(int calls) {
        return IntStream.range(0, Math.floorMod(toCall - fromCall, calls)).map(step -> (fromCall - 1 + step) % calls);
    }
}
