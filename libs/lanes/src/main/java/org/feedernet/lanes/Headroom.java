package org.feedernet.lanes;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.DesignProblem;

/** The search knows one week, and fills its ships to the last slot. So that week must be somewhat heavier than the mean. */
final class Headroom {
    private Headroom() {}

    /** The problem's demand, raised by a part of the spread of its sampled weeks. Lanes to one destination even each other out. */
    static Demand added(DesignProblem problem) {
        Map<List<String>, Set<String>> byDestination = problem.feederCase().lanes().stream()
                .collect(Collectors.groupingBy(
                        Lane::destination,
                        LinkedHashMap::new,
                        Collectors.mapping(Lane::key, Collectors.toCollection(LinkedHashSet::new))));
        double meanTeu = 0;
        double deviationTeu = 0;
        for (Set<String> keys : byDestination.values()) {
            double[] weeks = problem.sampledWeeks().stream()
                    .mapToDouble(week -> keys.stream()
                            .mapToDouble(key -> week.at(key).totalTeu())
                            .sum())
                    .toArray();
            double mean = Arrays.stream(weeks).average().orElseThrow();
            meanTeu += mean;
            deviationTeu += Math.sqrt(Arrays.stream(weeks)
                    .map(teu -> (teu - mean) * (teu - mean))
                    .average()
                    .orElseThrow());
        }
        double factor = meanTeu > 0 ? 1 + Tuning.HEADROOM * deviationTeu / meanTeu : 1;
        return problem.demand().times(key -> factor);
    }
}
