package org.feedernet.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.feedernet.model.InvalidInputException;
import org.feedernet.stack.Installation;
import org.feedernet.stack.StackException;
import org.feedernet.stack.backup.Restore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Fill an empty data folder, or empty databases, from a backup.")
final class RestoreCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A file that feedernet backup wrote.")
    private Path file;

    @Mixin
    private DataFolderOption folder;

    @Override
    public Integer call() {
        if (!Files.isRegularFile(file)) {
            throw new InvalidInputException("there is no file " + file);
        }
        PrintWriter err = spec.commandLine().getErr();
        try {
            Restore.from(file, Installation.current(), folder.get(), err::println);
        } catch (IOException | SQLException failure) {
            throw new StackException("the restore failed", failure);
        }
        err.println("Restored " + file + "; the system is ready to be started");
        return Feedernet.DONE;
    }
}
