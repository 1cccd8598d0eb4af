package org.feedernet.solver.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.feedernet.model.cases.BerthWindow;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.TypicalDemand;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.solver.season.SmallLine;

/**
 * The small line with ships of 5 to 10 knots, at which every leg and stay takes whole hours. A Small pays half a dollar times v² for
 * a mile at v knots, and a call takes 2 + 10 hours.
 */
final class Coast {
    private Coast() {}

    static Case of(String... settings) {
        Case line = SmallLine.of(settings);
        return line.toBuilder()
                .ships(line.ships().stream()
                        .map(ship -> ship.toBuilder().minSpeedKnots(5.0).build())
                        .toList())
                .demand(Stream.of("A", "B", "C", "D")
                        .map(name -> new TypicalDemand(name, 210, 140))
                        .toList())
                .build();
    }

    /** Each as {@code A Tue 06:00 18:00}. */
    static Case withWindows(Case line, String... windows) {
        return line.toBuilder()
                .berthWindows(Stream.of(windows)
                        .map(window -> window.split(" "))
                        .map(parts -> new BerthWindow(parts[0], parts[1], parts[2], parts[3]))
                        .toList())
                .build();
    }

    static Case withBerths(Case line, Map<String, Integer> berths) {
        return line.toBuilder()
                .terminals(line.terminals().stream()
                        .map(terminal -> terminal.toBuilder()
                                .berths(berths.get(terminal.terminal()))
                                .build())
                        .toList())
                .build();
    }

    static Case inZone(Case line, String zone) {
        return line.toBuilder()
                .ports(line.ports().stream()
                        .map(port -> port.toBuilder().timeZone(zone).build())
                        .toList())
                .build();
    }

    /** Each service as its calls, such as {@code AB}, on one Small. */
    static Design design(Case line, String... services) {
        List<Rotation> rotations = new ArrayList<>();
        for (String calls : services) {
            rotations.add(Rotation.of("Small", List.of(calls.split(""))).withShips(1));
        }
        return new Evaluator(DesignProblem.of(line)).evaluate(rotations).design();
    }
}
