package org.feedernet.cli;

import java.nio.file.Path;
import org.feedernet.stack.DataFolder;
import org.feedernet.stack.Installation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that works on a system's data folder. */
final class DataFolderOption {
    @Option(
            names = "--data-dir",
            paramLabel = "FOLDER",
            description = "Where the system keeps its data (default: .feedernet in a checkout, else ~/.feedernet).")
    private @Nullable Path folder;

    DataFolder get() {
        return new DataFolder(folder == null ? Installation.current().defaultDataFolder() : folder);
    }
}
