package org.feedernet.cli.design;

import java.nio.file.Path;
import java.util.List;
import org.feedernet.cli.CaseOptions;
import org.feedernet.cli.OutputOptions;
import org.feedernet.cli.SolverOptions;
import org.feedernet.files.cases.DesignReader;
import org.feedernet.files.table.Upload;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.design.DesignSolver;
import org.feedernet.solver.schedule.HandBack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code feedernet design}. */
@Command(name = "design", description = "Design one network for the case's demand table, or for its lanes.")
@Deprecated
public final class DesignCommand implements Runnable {
    @Mixin
    private CaseOptions input;

    @Mixin
    private SolverOptions solver;

    @Mixin
    private OutputOptions output;

    @Mixin
    private LaneCommands lanes;

    @Option(
            names = "--start",
            paramLabel = "DESIGN",
            description = "A design to start from, such as the network sailed today.")
    private @Nullable Path start;

    @Override
    public void run() {
        output.check();
        Case feederCase = input.complete(input.read());
        SolveOptions options = solver.over(SolveOptions.of(feederCase));
        if (feederCase.hasLanes()) {
            lanes.design(feederCase, start, options, input, output);
            return;
        }
        List<Rotation> rotations =
                start == null ? List.of() : DesignReader.read(Upload.of(start), feederCase, input::warn);
        DesignProblem problem = problem(feederCase).withNetworksBefore(start == null ? List.of() : List.of(rotations));
        output.write(
                feederCase,
                HandBack.schedule(problem, DesignSolver.solve(problem, rotations, options), options)
                        .orFail());
    }

    static DesignProblem problem(Case feederCase) {
        if (feederCase.demand().isEmpty()) {
            throw new InvalidInputException(List.of(new InputError(
                    "demand",
                    null,
                    null,
                    "the case has history but no demand table; add one, or use the command plan, which forecasts")));
        }
        return DesignProblem.of(feederCase);
    }
}
