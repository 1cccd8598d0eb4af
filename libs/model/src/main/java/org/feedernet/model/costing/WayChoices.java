package org.feedernet.model.costing;

import org.feedernet.model.Internal;

/**
 * Numbers the combinations of ways that a rotation's legs can take. Combination 0 takes the first way on every leg. So that
 * they can all be tried, a leg keeps its first way once those before it make {@link #MOST} combinations.
 */
@Internal
public final class WayChoices {
    private static final int MOST = 256;

    private WayChoices() {}

    /** How many of a leg's ways are tried, where the legs before it make that many combinations. */
    public static int tried(int combinationsBefore, int ways) {
        return combinationsBefore * ways > MOST ? 1 : ways;
    }

    /** The way that a combination takes on such a leg. */
    public static int way(int combination, int combinationsBefore, int ways) {
        return combination / combinationsBefore % tried(combinationsBefore, ways);
    }
}
