package org.feedernet.cli.plan;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.feedernet.cli.CaseOptions;
import org.feedernet.cli.OutputOptions;
import org.feedernet.cli.SolverOptions;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.plan.Advice;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.DesignCache;
import org.feedernet.solver.season.PlanRequest;
import org.feedernet.solver.season.Replan;
import org.feedernet.solver.steady.Planner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code feedernet plan}. */
@Command(name = "plan", description = "Forecast a season, design each of its periods and derive the charter decisions.")
@Deprecated
public final class PlanCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private CaseOptions input;

    @Mixin
    private DemandOptions demand;

    @Mixin
    private SolverOptions solver;

    @Mixin
    private OutputOptions output;

    @Option(
            names = "--in-force",
            paramLabel = "PLAN.json",
            description = "Replan from this earlier plan, and keep it unless a new one is needed.")
    private @Nullable Path inForceFile;

    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            description =
                    "The planning date (default: the season's start). Periods in force that have ended by then stay.")
    private @Nullable LocalDate date;

    @Override
    public void run() {
        output.check();
        Case feederCase = input.load();
        SolveOptions options = solver.over(SolveOptions.of(feederCase));
        Plan inForce = inForceFile == null ? null : PlanFile.read(inForceFile);
        Optional<LocalDate> start = feederCase
                .find(Settings.SEASON_START)
                .or(() -> Optional.ofNullable(inForce)
                        .map(plan -> plan.periods().get(0).start()));
        DemandOutlook outlook = demand.outlook(feederCase, start, input::warn);
        LocalDate today = Objects.requireNonNullElse(date, outlook.expected().firstWeek());
        Advice.on(feederCase).ifPresent(advice -> command.commandLine().getErr().println("note: " + advice));
        Replan answer = Planner.replan(
                new PlanRequest(feederCase, outlook, today, inForce, List.of()), options, new DesignCache());
        if (inForce != null) {
            PrintWriter err = command.commandLine().getErr();
            err.println((answer.needed() ? "new plan: " : "plan kept: ")
                    + answer.explanation().reason());
            answer.explanation().changes().forEach(change -> err.println("  " + change));
        }
        output.write(feederCase, answer.plan());
    }
}
