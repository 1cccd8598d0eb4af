package org.feedernet.cli.cases;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.feedernet.cli.CaseOptions;
import org.feedernet.cli.OutputOptions;
import org.feedernet.files.cases.CaseWriter;
import org.feedernet.files.output.Grid;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.FreightRate;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.settings.Settings;
import org.feedernet.model.settings.SplitCargo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code feedernet check}. */
@Command(name = "check", description = "Check a case, and list all that is wrong with it.")
public final class CheckCommand implements Runnable {
    @Mixin
    private CaseOptions input;

    @Mixin
    private OutputOptions output;

    /** The result for a valid case: the rows of each of its tables. */
    record Checked(boolean valid, String name, String hub, Map<String, Integer> rows) {}

    @Override
    public void run() {
        output.checkWithoutMap();
        Case given = input.read();
        warnOfUnserved(input.complete(given));
        Map<String, Integer> rows = new LinkedHashMap<>();
        CaseWriter.grids(given)
                .forEach(grid -> rows.put(grid.name(), grid.rows().size()));
        Grid tables = new Grid(
                "tables",
                List.of("table", "rows"),
                rows.entrySet().stream()
                        .map(table -> Grid.row(table.getKey(), table.getValue()))
                        .toList());
        Checked checked = new Checked(true, given.get(Settings.NAME), given.get(Settings.HUB), rows);
        output.write(
                checked,
                List.of(tables),
                () -> tables.text() + "\n" + checked.name() + " is a valid case, with its hub at " + checked.hub()
                        + ".\n");
    }

    /** Tries each terminal's typical cargo alone on each ship type, which needs no search. */
    private void warnOfUnserved(Case feederCase) {
        DesignProblem problem = DesignProblem.of(feederCase);
        Evaluator evaluator = new Evaluator(problem);
        Set<String> optional =
                feederCase.freightRates().stream().map(FreightRate::terminal).collect(Collectors.toSet());
        String largest = Collections.max(feederCase.ships(), Comparator.comparingDouble(ShipType::capacityTeu))
                .shipType();
        boolean maySplit = feederCase.get(Settings.SPLIT_CARGO) != SplitCargo.NEVER;
        problem.demand().weekly().forEach((terminal, cargo) -> {
            if (cargo.totalTeu() > 0
                    && !optional.contains(terminal)
                    && !evaluator.tariffs().hubs().isHub(terminal)
                    && evaluator.needsSplit(terminal)) {
                evaluator.check(Rotation.of(largest, List.of(terminal))).stream()
                        .filter(violation -> !maySplit || violation.rule() != Violation.Rule.CAPACITY)
                        .findFirst()
                        .ifPresent(violation -> input.warn(
                                "no ship type can serve " + terminal + " in one call: " + violation.message()));
            }
        });
    }
}
