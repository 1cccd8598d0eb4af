package org.feedernet.cli.cases;

import java.nio.file.Path;
import org.feedernet.cli.CaseOptions;
import org.feedernet.files.cases.CaseWriter;
import org.feedernet.files.linerlib.LinerLib;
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
public final class ImportCommand {
    private static final String OUT = "A new folder, .xlsx or .zip.";

    @Spec
    private CommandSpec command;

    @Command(name = "linerlib", description = "Import a single-hub instance of LINER-LIB.")
    void linerLib(
            @Parameters(index = "0", paramLabel = "FOLDER", description = "The folder with LINER-LIB's data files.")
                    Path folder,
            @Parameters(index = "1", paramLabel = "INSTANCE", description = "Baltic or WAF.") String instance,
            @Option(names = "--out", required = true, paramLabel = "CASE", description = OUT) Path out) {
        write(LinerLib.read(folder, instance), out);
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
                .println("Wrote " + out + ": " + feederCase.terminals().size() + " terminals, with the hub at "
                        + feederCase.get(Settings.HUB));
    }
}
