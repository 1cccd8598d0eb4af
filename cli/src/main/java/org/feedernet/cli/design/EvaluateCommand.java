package org.feedernet.cli.design;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.feedernet.cli.CaseOptions;
import org.feedernet.cli.Feedernet;
import org.feedernet.cli.OutputOptions;
import org.feedernet.cli.ThreadsOption;
import org.feedernet.files.cases.DesignReader;
import org.feedernet.files.output.Grid;
import org.feedernet.files.table.Upload;
import org.feedernet.model.cases.Case;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.Violation;
import org.feedernet.solver.schedule.Scheduled;
import org.feedernet.solver.schedule.Scheduler;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code feedernet evaluate}. */
@Command(name = "evaluate", description = "Cost a given design, or list each rule that it breaks.")
@Deprecated
public final class EvaluateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private CaseOptions input;

    @Mixin
    private OutputOptions output;

    @Mixin
    @SuppressWarnings("UnusedVariable") // CaseOptions reads the option when it plots.
    private ThreadsOption threads;

    @Mixin
    private LaneCommands lanes;

    @Option(names = "--reroute", description = "With lanes: route the cargo anew, even if the design has paths.")
    private boolean reroute;

    @Parameters(
            index = "1",
            paramLabel = "DESIGN",
            description = "JSON with each service's shipType and calls or rotation, or a table of them.")
    private Path design;

    /** The result for a design that breaks a rule, whose cost would mislead. */
    record Broken(boolean feasible, List<Violation> violations) {}

    @Override
    public Integer call() {
        output.check();
        Case feederCase = input.complete(input.read());
        List<Violation> violations = feederCase.hasLanes()
                ? lanes.evaluate(feederCase, design, reroute, input, output)
                : evaluate(feederCase);
        return violations.isEmpty() ? Feedernet.DONE : report(violations);
    }

    /** The rules that the design breaks. If there are none, it is written out. */
    private List<Violation> evaluate(Case feederCase) {
        Evaluation evaluation = new Evaluator(DesignCommand.problem(feederCase))
                .evaluate(DesignReader.read(Upload.of(design), feederCase, input::warn));
        if (!evaluation.feasible()) {
            return evaluation.violations();
        }
        Scheduled scheduled = new Scheduler(feederCase).schedule(evaluation.design());
        if (scheduled.misses().isEmpty()) {
            output.write(feederCase, scheduled.design());
        }
        return scheduled.misses();
    }

    private int report(List<Violation> violations) {
        String count = "the design breaks " + violations.size() + (violations.size() == 1 ? " rule" : " rules");
        String list = violations.stream().map(violation -> violation + "\n").collect(Collectors.joining());
        if (output.format() == OutputOptions.Format.GEOJSON || output.format() == OutputOptions.Format.HTML) {
            command.commandLine().getErr().print(list);
        } else {
            output.write(
                    new Broken(false, violations),
                    List.of(Grid.of("violations", Violation.class, violations)),
                    () -> list);
        }
        command.commandLine().getErr().println(count);
        return Feedernet.INFEASIBLE;
    }
}
