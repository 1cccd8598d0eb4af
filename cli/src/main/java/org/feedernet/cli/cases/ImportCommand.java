package org.feedernet.cli.cases;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.feedernet.cli.CaseOptions;
import org.feedernet.files.cases.CaseWriter;
import org.feedernet.files.linerlib.LinerLib;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.settings.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code feedernet import}, with a subcommand for each source. */
@Command(name = "import", description = "Turn data of another form into a case.")
@Deprecated
public final class ImportCommand {
    private static final String OUT = "A new folder, .xlsx or .zip.";

    @Spec
    private CommandSpec command;

    @Command(name = "linerlib", description = "Import an instance of LINER-LIB.")
    void linerLib(
            @Parameters(index = "0", paramLabel = "FOLDER", description = "The folder with LINER-LIB's data files.")
                    Path folder,
            @Parameters(index = "1", paramLabel = "INSTANCE", description = "Baltic or WAF; with --lanes, any.")
                    String instance,
            @Option(names = "--lanes", description = "As a case with lanes, in which cargo may change ship anywhere.")
                    boolean lanes,
            @Option(names = "--transit-limits", description = "With --lanes: keep each lane's transit limit.")
                    boolean transitLimits,
            @Option(names = "--out", required = true, paramLabel = "CASE", description = OUT) Path out) {
        if (transitLimits && !lanes) {
            throw new InvalidInputException("--transit-limits needs --lanes; add it");
        }
        Consumer<String> warnings = warning -> command.commandLine().getErr().println("warning: " + warning);
        write(
                lanes ? LinerLib.readLanes(folder, instance, transitLimits, warnings) : LinerLib.read(folder, instance),
                out);
    }

    @Command(
            name = "case",
            description = "Save a case again in clean form: a workbook as a folder, or the other way round.")
    void ownCase(
            @Mixin CaseOptions input,
            @Option(names = "--out", required = true, paramLabel = "CASE", description = OUT) Path out) {
        write(input.read(), out);
    }

    private void write(Case feederCase, Path out) {
        CaseWriter.write(CaseWriter.grids(feederCase), out);
        command.commandLine()
                .getOut()
                .println("Wrote " + out + ": " + feederCase.terminals().size() + " terminals, with "
                        + (feederCase.hasLanes()
                                ? feederCase.lanes().size() + " lanes"
                                : "the hub at " + feederCase.get(Settings.HUB)));
    }
}
