package org.feedernet.model.lanes;

import java.util.List;
import java.util.Map;

/**
 * What routing the cargo has shown, beyond its paths.
 *
 * @param slotUsd for each service and leg, what room for one more TEU a week would earn; empty where that is not known
 * @param reasons why a lane's cargo is left behind, by the lane's number
 */
public record Findings(
        List<List<Double>> slotUsd, Map<Integer, String> reasons, List<String> notes, double solveSeconds) {
    public static final Findings NONE = new Findings(List.of(), Map.of(), List.of(), 0);
}
