package org.feedernet.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.feedernet.model.InvalidInputException;
import org.feedernet.stack.DataFolder;
import org.feedernet.stack.Installation;
import org.feedernet.stack.LocalStack;
import org.feedernet.stack.Part;
import org.feedernet.stack.StackException;
import org.feedernet.stack.Wiring;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "up", description = "Start Kafka, PostgreSQL and the four services, and keep them running.")
final class UpCommand implements Callable<Integer> {
    private static final int MAX_PORT = 65_535;

    @Spec
    private CommandSpec spec;

    @Mixin
    private DataFolderOption folder;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "The gateway's port; 0 picks a free one (default: 8080).")
    private int port = 8080;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address that the gateway listens on (default: 127.0.0.1).")
    private String host = "127.0.0.1";

    @Option(names = "--no-example", description = "Do not load the example cases on a first start.")
    private boolean noExample;

    private volatile boolean signalled;

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > MAX_PORT) {
            throw new InvalidInputException("--port must be from 0 to " + MAX_PORT);
        }
        PrintWriter err = spec.commandLine().getErr();
        DataFolder data = folder.get();
        try (LocalStack stack = new LocalStack(Installation.current(), data, err::println)) {
            Thread onSignal = new Thread(() -> stop(stack, err));
            Runtime.getRuntime().addShutdownHook(onSignal);
            try {
                Wiring wiring = stack.start(host, port, !noExample);
                spec.commandLine().getOut().println("Ready: " + wiring.url(Part.GATEWAY));
                err.println(signIn(wiring, data));
                new CountDownLatch(1).await();
            } finally {
                if (signalled) {
                    // A start that the signal cut short is no error to report.
                    onSignal.join();
                }
                Runtime.getRuntime().removeShutdownHook(onSignal);
            }
        } catch (IOException failure) {
            throw new StackException("the data folder " + data.path() + " cannot be used", failure);
        }
        return Feedernet.DONE;
    }

    /** The key is shown only on a terminal, so that it does not end up in a log. */
    private static String signIn(Wiring wiring, DataFolder data) {
        String link = "Sign in: " + wiring.url(Part.GATEWAY) + "/#key=";
        if (!System.getenv().getOrDefault("FEEDERNET_ADMIN_KEY", "").isBlank()) {
            return link + "KEY, with the key in FEEDERNET_ADMIN_KEY";
        }
        return Boolean.getBoolean("feedernet.terminal")
                ? link + URLEncoder.encode(wiring.adminKey(), StandardCharsets.UTF_8)
                : link + "KEY, with the key in " + data.adminKeyFile();
    }

    /** A stop on request is a success, which only halting can tell a JVM that a signal is ending. */
    private void stop(LocalStack stack, PrintWriter err) {
        signalled = true;
        err.println("Stopping");
        try {
            stack.close();
        } catch (IOException failure) {
            err.println("warning: " + failure.getMessage());
        }
        Runtime.getRuntime().halt(Feedernet.DONE);
    }
}
