package org.feedernet.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.feedernet.cli.cases.CheckCommand;
import org.feedernet.cli.cases.DistancesCommand;
import org.feedernet.cli.cases.ImportCommand;
import org.feedernet.cli.cases.InitCommand;
import org.feedernet.cli.design.DesignCommand;
import org.feedernet.cli.design.EvaluateCommand;
import org.feedernet.cli.plan.PlanCommand;
import org.feedernet.cli.plan.ReplayCommand;
import org.feedernet.cli.plan.StudyCommand;
import org.feedernet.model.Api;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.TooLargeException;
import org.feedernet.stack.StackException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;

/** The entry point. Results go to standard output; progress, warnings and errors to standard error. */
@Command(
        name = "feedernet",
        description = "Continuous network planning for container feeder lines.",
        mixinStandardHelpOptions = true,
        version = "feedernet 0.2.0",
        scope = ScopeType.INHERIT,
        subcommands = {
            UpCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            DesignCommand.class,
            EvaluateCommand.class,
            RouteCommand.class,
            InitCommand.class,
            CheckCommand.class,
            DistancesCommand.class,
            ImportCommand.class,
            ForecastCommand.class,
            PlanCommand.class,
            ReplayCommand.class,
            StudyCommand.class,
            CommandLine.HelpCommand.class,
        })
@Api
public final class Feedernet {
    public static final int DONE = 0;
    /** No feasible result, or a broken rule. */
    public static final int INFEASIBLE = 1;

    public static final int BAD_INPUT = 2;

    private Feedernet() {}

    public static void main(String[] arguments) {
        PrintWriter err = writer(FileDescriptor.err);
        int status;
        try {
            status = run(writer(FileDescriptor.out), err, arguments);
        } catch (OutOfMemoryError exhausted) {
            long gigabytes = 2 * Math.max(1, Math.round(Runtime.getRuntime().maxMemory() / (double) (1 << 30)));
            err.println("error: this needs more memory than Java has; try JAVA_OPTS=-Xmx" + gigabytes + "g");
            status = BAD_INPUT;
        }
        System.exit(status);
    }

    /** Runs one command line and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int status = parserFor(arguments)
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    /** Reading every command's options takes a fifth of a second, so a command line that names one reads that one alone. */
    private static CommandLine parserFor(String... arguments) {
        Command root = Feedernet.class.getAnnotation(Command.class);
        for (Class<?> command : root.subcommands()) {
            if (arguments.length > 0
                    && command != CommandLine.HelpCommand.class
                    && command.getAnnotation(Command.class).name().equals(arguments[0])) {
                CommandSpec alone = CommandSpec.create()
                        .name(root.name())
                        .version(root.version())
                        .scopeType(root.scope())
                        .mixinStandardHelpOptions(true);
                return new CommandLine(alone).addSubcommand(command);
            }
        }
        return new CommandLine(new Feedernet());
    }

    private static int report(Exception failure, PrintWriter err) throws Exception {
        if (failure instanceof InvalidInputException invalid) {
            invalid.errors().forEach(error -> err.println("error: " + error));
            return BAD_INPUT;
        }
        if (failure instanceof TooLargeException) {
            err.println("error: " + failure.getMessage());
            return BAD_INPUT;
        }
        if (failure instanceof InfeasibleException infeasible) {
            infeasible.causes().forEach(cause -> err.println("no feasible result: " + cause));
            return INFEASIBLE;
        }
        if (failure instanceof StackException) {
            err.println("error: " + failure.getMessage());
            return BAD_INPUT;
        }
        throw failure;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
