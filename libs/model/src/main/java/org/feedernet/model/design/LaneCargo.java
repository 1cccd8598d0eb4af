package org.feedernet.model.design;

import java.util.List;
import java.util.stream.IntStream;
import org.feedernet.model.Internal;

/**
 * Where the cargo of a case with lanes goes in a design's mean week, and what it earns.
 *
 * @param services one for each of the design's services, in the same order
 * @param lanes one for each row of the table {@code lanes}
 */
@Internal
public record LaneCargo(
        double weeklyRevenueUsd, List<LaneService> services, List<LaneResult> lanes, List<PathResult> paths) {

    /** For a part of the design's days. */
    LaneCargo shortened(double part) {
        return new LaneCargo(
                weeklyRevenueUsd,
                services.stream()
                        .map(service -> service.with(service.name(), part))
                        .toList(),
                lanes,
                paths);
    }

    /** With a name for each service, in their order. */
    LaneCargo named(List<String> names) {
        return new LaneCargo(
                weeklyRevenueUsd,
                IntStream.range(0, services.size())
                        .mapToObj(i -> services.get(i).with(names.get(i), 1))
                        .toList(),
                lanes,
                paths.stream().map(path -> path.named(names)).toList());
    }
}
