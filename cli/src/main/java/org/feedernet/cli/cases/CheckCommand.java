package org.feedernet.cli.cases;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.feedernet.cli.CaseOptions;
import org.feedernet.cli.OutputOptions;
import org.feedernet.cli.ThreadsOption;
import org.feedernet.files.cases.CaseWriter;
import org.feedernet.files.output.Grid;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.FreightRate;
import org.feedernet.model.costing.Barriers;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.lanes.Unservable;
import org.feedernet.model.settings.Settings;
import org.feedernet.model.settings.SplitCargo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code feedernet check}. */
@Command(name = "check", description = "Check a case, and list all that is wrong with it.")
@Deprecated
public final class CheckCommand implements Runnable {
    @Mixin
    private CaseOptions input;

    @Mixin
    private OutputOptions output;

    @Mixin
    @SuppressWarnings("UnusedVariable") // CaseOptions reads the option when it plots.
    private ThreadsOption threads;

    /** The result for a valid case: the rows of each of its tables, and what is doubtful. */
    record Checked(
            boolean valid, String name, @Nullable String hub, Map<String, Integer> rows, List<String> warnings) {}

    @Override
    public void run() {
        output.checkWithoutMap();
        Case given = input.read();
        if (given.hasLanes()) {
            new Unservable(input.complete(given)).refuse();
        } else {
            warnOfUnserved(input.complete(given));
        }
        Map<String, Integer> rows = new LinkedHashMap<>();
        CaseWriter.grids(given)
                .forEach(grid -> rows.put(grid.name(), grid.rows().size()));
        Grid tables = new Grid(
                "tables",
                List.of("table", "rows"),
                rows.entrySet().stream()
                        .map(table -> Grid.row(table.getKey(), table.getValue()))
                        .toList());
        Checked checked = new Checked(
                true,
                given.get(Settings.NAME),
                given.hasLanes() ? null : given.get(Settings.HUB),
                rows,
                input.warnings());
        output.write(
                checked,
                List.of(tables),
                () -> tables.text() + "\n" + checked.name() + " is a valid case, with "
                        + (given.hasLanes() ? "lanes" : "its hub at " + checked.hub())
                        + (checked.warnings().isEmpty() ? ".\n" : ", but see the warnings.\n"));
    }

    /** Tries each terminal's typical cargo alone on each ship type, which needs no search. */
    private void warnOfUnserved(Case feederCase) {
        DesignProblem problem = DesignProblem.of(feederCase);
        Evaluator evaluator = new Evaluator(problem);
        Barriers barriers = new Barriers(evaluator, problem);
        Set<String> optional =
                feederCase.freightRates().stream().map(FreightRate::terminal).collect(Collectors.toSet());
        boolean maySplit = feederCase.get(Settings.SPLIT_CARGO) != SplitCargo.NEVER;
        problem.demand().weekly().forEach((terminal, cargo) -> {
            // A leg that is closed to a direct service may have a way round.
            if (cargo.totalTeu() > 0 && !evaluator.tariffs().hubs().isHub(terminal) && evaluator.needsSplit(terminal)) {
                barriers.at(terminal, maySplit ? Barriers.TOKEN_PART : 1)
                        .ifPresent(barrier -> input.warn("no ship type can serve " + terminal + " in one call"
                                + (optional.contains(terminal) ? ", so cargo will be declined: " : ": ") + barrier));
            }
        });
    }
}
