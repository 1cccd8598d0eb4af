package org.feedernet.cli.cases;

import java.nio.file.Path;
import java.util.Objects;
import org.feedernet.files.cases.CaseTemplate;
import org.feedernet.files.cases.CaseWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code feedernet init}. */
@Command(name = "init", description = "Write a template case, as a folder or a workbook.")
@Deprecated
public final class InitCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(arity = "0..1", paramLabel = "CASE", description = "A new folder, .xlsx or .zip (default: my-case).")
    private Path target = Path.of("my-case");

    @Option(names = "--out", paramLabel = "CASE", description = "The same, as an option.")
    private @Nullable Path out;

    @Option(names = "--lanes", description = "For cargo between any two ports, in place of one hub.")
    private boolean lanes;

    @Override
    public void run() {
        Path path = Objects.requireNonNullElse(out, target);
        CaseWriter.writeTemplate(lanes ? CaseTemplate.gridsWithLanes() : CaseTemplate.grids(), path);
        command.commandLine()
                .getOut()
                .println("Wrote " + path + ". Replace its example rows with your own, then run:\n  feedernet check "
                        + path + "\n  feedernet design " + path);
    }
}
