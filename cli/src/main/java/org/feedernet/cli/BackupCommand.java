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
import org.feedernet.stack.backup.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "backup", description = "Write all that a system holds, running or not, to one file.")
final class BackupCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The zip file to write. One that exists is replaced.")
    private Path file;

    @Mixin
    private DataFolderOption folder;

    @Override
    public Integer call() {
        if (Files.isDirectory(file) || !Files.isDirectory(file.resolveSibling("."))) {
            throw new InvalidInputException(file + " must name a file in a folder that exists");
        }
        PrintWriter err = spec.commandLine().getErr();
        try {
            Backup.write(Installation.current(), folder.get(), file, err::println);
        } catch (IOException | SQLException failure) {
            throw new StackException("no backup was written", failure);
        }
        err.println("Wrote " + file);
        return Feedernet.DONE;
    }
}
