package org.feedernet.model.fleet;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** A number of ships that changes from one day to another. It is 0 before the first change. */
public final class ShipCounts {
    private final NavigableMap<LocalDate, Integer> fromDate = new TreeMap<>();

    /** @param count what holds from each of the dates up to the next */
    public ShipCounts(Stream<LocalDate> dates, ToIntFunction<LocalDate> count) {
        int before = 0;
        for (LocalDate date : dates.distinct().sorted().toList()) {
            int ships = count.applyAsInt(date);
            if (ships != before) {
                fromDate.put(date, ships);
            }
            before = ships;
        }
    }

    public int on(LocalDate date) {
        Map.Entry<LocalDate, Integer> step = fromDate.floorEntry(date);
        return step == null ? 0 : step.getValue();
    }

    /** The days on which the number changes, in order. */
    public Stream<LocalDate> changes() {
        return fromDate.keySet().stream();
    }

    /** The first day after a date with fewer ships than this. */
    public Optional<LocalDate> firstBelow(int ships, LocalDate after) {
        return fromDate.tailMap(after, false).entrySet().stream()
                .filter(step -> step.getValue() < ships)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The lowest count from one day to another, both included. */
    public int fewest(LocalDate first, LocalDate last) {
        return changes()
                .filter(date -> date.isAfter(first) && !date.isAfter(last))
                .mapToInt(this::on)
                .reduce(on(first), Math::min);
    }
}
