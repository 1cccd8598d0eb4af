package org.feedernet.cli.plan;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import org.feedernet.cli.CaseOptions;
import org.feedernet.cli.OutputOptions;
import org.feedernet.cli.SolverOptions;
import org.feedernet.files.cases.WeeklyTableReader;
import org.feedernet.files.table.Upload;
import org.feedernet.forecasting.CaseForecaster;
import org.feedernet.model.Internal;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.replay.Replay;
import org.feedernet.solver.replay.ReplayResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code feedernet replay}. */
@Internal
@Command(
        name = "replay",
        description =
                "Live through past weeks, replanning as the running system does, and show what it would have cost.")
public final class ReplayCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private CaseOptions input;

    @Mixin
    private SolverOptions solver;

    @Mixin
    private OutputOptions output;

    @Option(
            names = "--actuals",
            required = true,
            paramLabel = "WEEKLY.csv",
            description =
                    "The weeks to live through (week_start,terminal,import_teu,export_teu; with lanes week_start,origin,destination,teu).")
    private @Nullable Path table;

    @Override
    public void run() {
        output.checkPage();
        Case feederCase = input.load();
        WeeklyDemand actuals =
                WeeklyTableReader.readForecast(Upload.of(Objects.requireNonNull(table)), feederCase, input::warn);
        CaseForecaster forecaster = new CaseForecaster();
        Replay replay = new Replay(
                feederCase,
                actuals,
                (known, reported, horizon) -> forecaster
                        .forecast(known, reported, horizon.start(), horizon.weeks())
                        .outlook(),
                solver.over(SolveOptions.of(feederCase)));
        PrintWriter err = command.commandLine().getErr();
        ReplayResult result = replay.run((week, date, answer) -> err.println("week " + week + " of " + actuals.weeks()
                + ", " + date + ": "
                + (answer.needed() ? "new version. " + answer.explanation().reason() : "kept")));
        ReplayTables tables = new ReplayTables(feederCase, result);
        output.writePage(feederCase, result, tables.grids(), tables::page);
    }
}
