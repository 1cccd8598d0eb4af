package org.feedernet.cli.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.feedernet.cli.CaseOptions;
import org.feedernet.cli.OutputOptions;
import org.feedernet.files.cases.LaneNetworkReader;
import org.feedernet.files.output.Grid;
import org.feedernet.files.output.LaneReport;
import org.feedernet.files.output.LaneSummary;
import org.feedernet.files.output.ScheduleReport;
import org.feedernet.files.table.Upload;
import org.feedernet.lanes.CargoRouter;
import org.feedernet.lanes.LaneSolver;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Money;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.lanes.LaneDesign;
import org.feedernet.model.lanes.LaneEvaluation;
import org.feedernet.model.lanes.LaneNetwork;
import org.feedernet.model.lanes.LaneProblem;
import org.feedernet.model.lanes.LaneRotation;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.schedule.HandBack;
import org.feedernet.solver.schedule.Scheduled;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code design} and {@code evaluate} do with a case that has lanes. Only this class leads to OR-Tools. */
final class LaneCommands {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--full",
            description = "With lanes: cut no table, and list every path and what is on board each leg.")
    private boolean inFull;

    void design(Case feederCase, @Nullable Path start, SolveOptions options, CaseOptions input, OutputOptions output) {
        LaneProblem problem = LaneProblem.of(feederCase);
        List<LaneRotation> services = start == null
                ? List.of()
                : LaneNetworkReader.read(Upload.of(start), feederCase, input::warn)
                        .services();
        LaneDesign found = LaneSolver.solve(
                start == null ? problem : problem.after(services),
                services,
                options,
                command.commandLine().getErr()::println);
        DesignProblem whole = DesignProblem.of(feederCase)
                .withNetworksBefore(
                        start == null
                                ? List.of()
                                : List.of(services.stream()
                                        .map(LaneRotation::asRotation)
                                        .toList()));
        write(
                feederCase,
                feederCase.isScheduled()
                        ? HandBack.schedule(whole, found.asDesign(), options).orFail()
                        : found.asDesign(),
                output);
    }

    /** The rules that the design breaks. If there are none, it is written out. */
    List<Violation> evaluate(Case feederCase, Path design, boolean reroute, CaseOptions input, OutputOptions output) {
        LaneNetwork network = LaneNetworkReader.read(Upload.of(design), feederCase, input::warn);
        CargoRouter router = new CargoRouter(LaneProblem.of(feederCase));
        boolean routes = reroute || network.paths().isEmpty();
        LaneEvaluation evaluation = routes ? router.route(network.services()) : router.check(network);
        if (evaluation.feasible() && feederCase.isScheduled()) {
            Scheduled scheduled = HandBack.rerouted(
                    feederCase,
                    evaluation.design().asDesign(),
                    roomier -> routes ? routed(roomier, network) : Optional.empty());
            if (scheduled.misses().isEmpty()) {
                write(feederCase, scheduled.design(), output);
            }
            return scheduled.misses();
        }
        if (evaluation.feasible()) {
            write(feederCase, evaluation.design().asDesign(), output);
        } else if (!routes) {
            input.warn(
                    "the design's own paths were checked; after a change to its services or to the case, add --reroute");
        }
        return evaluation.violations();
    }

    private static Optional<Design> routed(Case feederCase, LaneNetwork network) {
        return Optional.of(new CargoRouter(LaneProblem.of(feederCase)).route(network.services()))
                .filter(LaneEvaluation::feasible)
                .map(evaluation -> evaluation.design().asDesign());
    }

    private void write(Case feederCase, Design scheduled, OutputOptions output) {
        if (output.format() == OutputOptions.Format.GEOJSON || output.format() == OutputOptions.Format.HTML) {
            output.write(feederCase, scheduled);
            return;
        }
        LaneDesign design = LaneDesign.of(scheduled).orElseThrow();
        Money money = Money.of(feederCase);
        Stream<Grid> proForma =
                feederCase.isScheduled() ? Stream.of(ScheduleReport.proForma(scheduled)) : Stream.empty();
        output.write(
                design,
                Stream.concat(LaneReport.of(design).stream(), proForma)
                        .map(grid -> grid.in(money))
                        .toList(),
                () -> LaneSummary.of(feederCase, design, inFull) + ScheduleReport.text(scheduled, money));
    }
}
