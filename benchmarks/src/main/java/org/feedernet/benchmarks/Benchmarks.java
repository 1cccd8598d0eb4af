package org.feedernet.benchmarks;

import org.feedernet.benchmarks.bookings.BookingsBenchmark;
import org.feedernet.benchmarks.forecast.ForecastBenchmark;
import org.feedernet.benchmarks.lanes.LanesBenchmark;
import org.feedernet.benchmarks.linerlib.LinerLibBenchmark;
import org.feedernet.benchmarks.replanning.ReplanningBenchmark;
import org.feedernet.benchmarks.sea.SeaBenchmark;
import org.feedernet.benchmarks.seasons.SeasonsBenchmark;
import org.feedernet.benchmarks.solver.BuildsBenchmark;
import org.feedernet.benchmarks.solver.SolverBenchmark;
import org.feedernet.benchmarks.system.SystemBenchmark;
import org.feedernet.benchmarks.web.WebBenchmark;
import org.feedernet.model.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code benchmarks/run}. */
@Command(
        name = "benchmarks/run",
        description = "Measures feedernet beside peers and baselines.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            ForecastBenchmark.class,
            LanesBenchmark.class,
            LinerLibBenchmark.class,
            SeasonsBenchmark.class,
            ReplanningBenchmark.class,
            SystemBenchmark.class,
            SeaBenchmark.class,
            WebBenchmark.class,
            BookingsBenchmark.class,
            SolverBenchmark.class,
            BuildsBenchmark.class,
            CommandLine.HelpCommand.class,
        })
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (failure instanceof InvalidInputException invalid) {
                        invalid.errors().forEach(error -> command.getErr().println("error: " + error));
                        return CommandLine.ExitCode.USAGE;
                    }
                    throw failure;
                })
                .execute(arguments));
    }
}
