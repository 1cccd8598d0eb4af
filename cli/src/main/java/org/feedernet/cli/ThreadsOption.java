package org.feedernet.cli;

import org.feedernet.model.Internal;
import org.feedernet.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** {@code --threads}, for the commands that solve or plot. */
@Internal
public final class ThreadsOption {
    private static final String NAME = "--threads";
    private static final int MAX_THREADS = 256;

    @Option(names = NAME, paramLabel = "N", description = "Threads to use (default: all cores).")
    private @Nullable Integer threads;

    int orElse(int otherwise) {
        return checked(threads, otherwise);
    }

    /** Of a command that may or may not have the option. */
    static int of(CommandSpec command) {
        OptionSpec option = command.findOption(NAME);
        return checked(
                option == null ? null : option.getValue(), Runtime.getRuntime().availableProcessors());
    }

    private static int checked(@Nullable Integer given, int otherwise) {
        if (given != null && (given < 1 || given > MAX_THREADS)) {
            throw new InvalidInputException(NAME + " must be from 1 to " + MAX_THREADS);
        }
        return given == null ? otherwise : given;
    }
}
