package org.feedernet.forecasting;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.feedernet.forecasting.calendar.Countries;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.LaneIndex;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What is forecast as one: a terminal's imports and exports, or a lane, whose one series is kept as imports.
 *
 * @param key its row in the outlook
 * @param label what a planner calls it
 * @param country an ISO code, which chooses the holidays to try; null to try them all
 */
record Trade(String key, String label, @Nullable String country, List<Direction> directions) {
    /** The case's lanes, or its terminals but the hub. */
    static List<Trade> in(Case feederCase) {
        Map<String, @Nullable String> byPort = new HashMap<>();
        feederCase.ports().forEach(port -> byPort.put(port.port(), Countries.codeOf(port)));
        Map<String, @Nullable String> countries = new HashMap<>();
        feederCase.terminals().forEach(terminal -> countries.put(terminal.terminal(), byPort.get(terminal.port())));
        if (feederCase.hasLanes()) {
            List<Lane> lanes = new LaneIndex(feederCase.lanes()).all();
            Map<String, Long> served = lanes.stream()
                    .flatMap(Lane::terminals)
                    .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
            // The end with fewer lanes is the outport, whose holidays stop the shippers.
            return lanes.stream()
                    .map(lane -> of(
                            lane,
                            countries.get(Collections.min(
                                    lane.terminals().toList(),
                                    Comparator.comparing(name -> served.getOrDefault(name, 0L))))))
                    .toList();
        }
        String hub = feederCase.find(Settings.HUB).orElse("");
        return feederCase.terminals().stream()
                .map(Terminal::terminal)
                .filter(name -> !name.equals(hub))
                .map(name -> of(name, countries.get(name)))
                .toList();
    }

    static Trade of(Lane lane, @Nullable String country) {
        return new Trade(lane.key(), lane.label(), country, List.of(Direction.IMPORT));
    }

    static Trade of(String terminal, @Nullable String country) {
        return new Trade(terminal, terminal, country, List.of(Direction.values()));
    }

    boolean isLane() {
        return directions.size() == 1;
    }

    String seriesName(Direction direction) {
        return isLane() ? label : direction.seriesName(label);
    }
}
