package org.feedernet.system.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.feedernet.system.TheSystem;

/** A program that has run to its end. */
record Program(int status, String out, String err) {
    static Program feedernet(String... arguments) throws IOException {
        return run(new ProcessBuilder(
                Stream.concat(Stream.of(TheSystem.ROOT.resolve("feedernet").toString()), Stream.of(arguments))
                        .toList()));
    }

    static Program run(ProcessBuilder command) throws IOException {
        Path err = Files.createTempFile("feedernet", ".err");
        try {
            Process process = command.redirectError(err.toFile()).start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Program(process.onExit().join().exitValue(), out, Files.readString(err));
        } finally {
            Files.delete(err);
        }
    }

    /** Skips the test where a tool is not installed, except in CI, which installs it. */
    static void assumeInstalled(String tool) {
        assumeTrue(
                System.getenv("CI") != null
                        || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool))),
                tool + " is not installed");
    }

    Program succeeded() {
        assertThat(status).as("exit status after%n%s%s", out, err).isZero();
        return this;
    }
}
