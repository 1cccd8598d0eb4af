package org.feedernet.model.design;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is decided about a service; all else follows from it.
 *
 * @param calls without the hub at both ends; the hub among them is a further hub call
 * @param ships null for the cheapest number. The ships sail as slowly as that number and the limits allow
 * @param shares one for each call (that of a hub call is ignored); null where every call handles all its terminal's cargo
 * @param hub where it starts and ends; null for the hub of its first call. It counts only in a case with {@code
 *     second_hub_candidates}, as the settings decide it in any other
 */
public record Rotation(
        String shipType,
        List<String> calls,
        @Nullable Integer ships,
        @Nullable List<Share> shares,
        @Nullable String hub) {
    public Rotation(String shipType, List<String> calls, @Nullable Integer ships, @Nullable List<Share> shares) {
        this(shipType, calls, ships, shares, null);
    }

    public static Rotation of(String shipType, List<String> calls) {
        return new Rotation(shipType, List.copyOf(calls), null, null);
    }

    public Rotation from(@Nullable String start) {
        return new Rotation(shipType, calls, ships, shares, start);
    }

    public Rotation withShips(@Nullable Integer count) {
        return new Rotation(shipType, calls, count, shares, hub);
    }

    public Share share(int call) {
        return shares == null ? Share.ALL : shares.get(call);
    }

    /** What customers see of a service, its hub, ship type and calls: two rotations with equal outlines are the same service. */
    public Rotation outline() {
        return of(shipType, calls).from(hub);
    }

    /** How many services of a network the one before lacks, by their outlines. Each pays the change cost. */
    public static int started(List<Rotation> before, List<Rotation> after) {
        List<Rotation> started =
                new ArrayList<>(after.stream().map(Rotation::outline).toList());
        before.forEach(service -> started.remove(service.outline()));
        return started.size();
    }
}
