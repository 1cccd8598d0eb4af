package org.feedernet.forecast.api;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.LaneIndex;
import org.jspecify.annotations.Nullable;

/**
 * The terminals or lanes that a request asks for.
 *
 * @param only the terminal, or the lane's key, where it names one
 * @param keys as in {@link Case#weeklyKeys()}
 */
record SeriesChoice(@Nullable String only, Set<String> keys) {
    /** With lanes, a terminal stands for those that begin or end there. */
    static SeriesChoice of(
            Case feederCase, @Nullable String terminal, @Nullable String origin, @Nullable String destination) {
        String name = given(terminal);
        String from = given(origin);
        String to = given(destination);
        if (feederCase.hasLanes()) {
            return ofLanes(new LaneIndex(feederCase.lanes()), name, from, to);
        }
        if (from != null || to != null) {
            throw new InvalidInputException("origin and destination are for a case with lanes; name a terminal");
        }
        if (name == null) {
            return new SeriesChoice(null, feederCase.weeklyKeys());
        }
        List<String> known = feederCase.terminalNames();
        return one(Spelling.match(name, known)
                .orElseThrow(() -> new InvalidInputException(Spelling.unknown("terminal", name, known))));
    }

    private static SeriesChoice ofLanes(
            LaneIndex lanes, @Nullable String name, @Nullable String from, @Nullable String to) {
        if (from != null && to != null) {
            return one(lanes.require(from, to).key());
        }
        if (name != null && lanes.find(name).isPresent()) {
            return one(name);
        }
        List<String> either = name == null ? List.of() : lanes.end(name);
        List<String> origin = from == null ? List.of() : lanes.end(from);
        List<String> destination = to == null ? List.of() : lanes.end(to);
        return new SeriesChoice(
                null,
                lanes.all().stream()
                        .filter(lane -> lane.terminals().toList().containsAll(either)
                                && lane.origin().containsAll(origin)
                                && lane.destination().containsAll(destination))
                        .map(Lane::key)
                        .collect(Collectors.toSet()));
    }

    private static SeriesChoice one(String key) {
        return new SeriesChoice(key, Set.of(key));
    }

    private static @Nullable String given(@Nullable String text) {
        return text == null || text.isBlank() ? null : text;
    }

    boolean includes(String key) {
        return keys.contains(key);
    }
}
