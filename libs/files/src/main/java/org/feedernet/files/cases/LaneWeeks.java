package org.feedernet.files.cases;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.feedernet.files.doubts.Doubts;
import org.feedernet.files.table.Names;
import org.feedernet.files.table.Row;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.LaneIndex;
import org.feedernet.model.demand.WeeklyVolume;
import org.jspecify.annotations.Nullable;

/** Reads the rows of {@code week_start,origin,destination,teu}, each as a week of the lane that it belongs to. */
final class LaneWeeks {
    private final Names terminals;
    private final LaneIndex lanes;
    private final Map<List<Object>, Integer> firstLines = new HashMap<>();
    private final Map<List<Object>, WeeklyVolume> weeks = new LinkedHashMap<>();
    private final Map<Lane, List<Row>> rowsByLane = new LinkedHashMap<>();
    private final Map<Lane, Set<String>> terminalsNamed = new HashMap<>();

    /** Rows that name single terminals of one lane, as a booking system gives them, add up. */
    LaneWeeks(List<Row> rows, Names terminals, List<Lane> lanes) {
        this.terminals = terminals;
        this.lanes = new LaneIndex(lanes);
        rows.forEach(this::add);
    }

    List<WeeklyVolume> weeks() {
        return List.copyOf(weeks.values());
    }

    /** Warns of what looks wrong. Call it once the table is known to be sound. */
    void doubt(Case feederCase) {
        rowsByLane.forEach((lane, rows) -> {
            List<String> absent = lane.terminals()
                    .filter(name -> !terminalsNamed.getOrDefault(lane, Set.of()).contains(name))
                    .toList();
            if (!absent.isEmpty()) {
                rows.get(0)
                        .warn("this counts as the whole week of the lane " + lane.label()
                                + ", but no row of that lane names " + String.join(" or ", absent)
                                + "; give all of a lane's cargo in one table");
            }
        });
        Doubts.raiseOfLaneWeeks(feederCase, rowsByLane);
    }

    private void add(Row row) {
        List<String> origin = LaneTable.end(row, "origin", terminals);
        List<String> destination = LaneTable.end(row, "destination", terminals);
        Lane lane = row.valid() ? laneOf(row, origin, destination) : null;
        if (lane == null) {
            return;
        }
        LocalDate week = row.date("week_start");
        Integer first = firstLines.putIfAbsent(List.of(week, Set.copyOf(origin), Set.copyOf(destination)), row.line());
        if (first != null) {
            row.fail(
                    null,
                    String.join(" + ", origin) + " to " + String.join(" + ", destination) + " in the week of " + week
                            + " is already in row " + first + "; keep one row");
            return;
        }
        weeks.merge(
                List.of(week, lane.key()),
                new WeeklyVolume(week, lane.key(), row.number("teu"), 0),
                (sum, part) -> new WeeklyVolume(week, lane.key(), sum.importTeu() + part.importTeu(), 0));
        rowsByLane.computeIfAbsent(lane, key -> new ArrayList<>()).add(row);
        Set<String> named = terminalsNamed.computeIfAbsent(lane, key -> new HashSet<>());
        named.addAll(origin);
        named.addAll(destination);
    }

    private @Nullable Lane laneOf(Row row, List<String> origin, List<String> destination) {
        try {
            return lanes.require(origin, destination);
        } catch (InvalidInputException refusal) {
            row.fail("destination", String.valueOf(refusal.getMessage()));
            return null;
        }
    }
}
