package org.feedernet.model.lanes;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What routing the cargo has shown, beyond its paths.
 *
 * @param slotUsd for each service and leg, what room for one more TEU a week would earn; empty where that is not known
 * @param reasons why a lane's cargo is left behind, by the lane's number
 */
public record Findings(
        List<List<Double>> slotUsd, Map<Integer, Reason> reasons, List<String> notes, double solveSeconds) {
    /**
     * Why cargo is left.
     *
     * @param service counted from 1, where the text goes on from that service's name; else null
     */
    public record Reason(@Nullable Integer service, String text) {
        String with(List<String> names) {
            return service == null ? text : names.get(service - 1) + " " + text;
        }
    }

    public static final Findings NONE = new Findings(List.of(), Map.of(), List.of(), 0);
}
