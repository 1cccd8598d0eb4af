package org.feedernet.model.design;

import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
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

    /**
     * With the times, speeds and transit times of a schedule.
     *
     * @param weeklyUsd what the schedule adds to the cost of each service, by its index
     */
    public LaneCargo scheduled(
            List<Service> next, double days, IntToDoubleFunction weeklyUsd, ToDoubleFunction<PathResult> transitDays) {
        List<PathResult> timed = paths.stream()
                .map(path -> path.taking(transitDays.applyAsDouble(path)))
                .toList();
        Map<Integer, Double> slowest =
                timed.stream().collect(Collectors.toMap(PathResult::lane, PathResult::transitDays, Math::max));
        return new LaneCargo(
                weeklyRevenueUsd,
                IntStream.range(0, services.size())
                        .mapToObj(i -> services.get(i).scheduled(next.get(i), weeklyUsd.applyAsDouble(i), days))
                        .toList(),
                lanes.stream()
                        .map(lane -> lane.taking(slowest.get(lane.lane())))
                        .toList(),
                timed);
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
