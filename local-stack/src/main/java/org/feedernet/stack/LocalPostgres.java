package org.feedernet.stack;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A PostgreSQL server in the data folder: durable, on loopback, with a generated password. */
final class LocalPostgres {
    private static final String USER = "feedernet";
    private static final String NOBODY = "65534";

    private final DataFolder data;
    private final Path binaries;
    private final Path folder;
    private final Path cluster;
    private final Path passwordFile;
    private final int port = Ports.free();
    private final List<String> withoutRoot = withoutRoot();

    LocalPostgres(Installation installation, DataFolder data) throws IOException {
        this.data = data;
        this.binaries = PostgresBinaries.unpack(installation, data);
        this.folder = data.path().resolve("postgres");
        this.cluster = folder.resolve("cluster");
        this.passwordFile = folder.resolve("password");
    }

    /** Starts the server, making its cluster on a first start, and waits until it answers. */
    Databases start(Supervisor supervisor) throws IOException {
        Files.createDirectories(folder);
        Databases databases = new Databases(
                "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port + "/postgres", USER, data.secret(passwordFile));
        if (!withoutRoot.isEmpty()) {
            String owner = withoutRoot.contains("setpriv") ? NOBODY : "0";
            succeeds(new ProcessBuilder("chown", "-R", owner + ":" + owner, folder.toString()));
        }
        if (!Files.exists(cluster)) {
            initialise();
        }
        supervisor.start(Part.POSTGRES, this::server);
        supervisor.await(Part.POSTGRES, databases::answers);
        return databases;
    }

    private void initialise() throws IOException {
        Path draft = cluster.resolveSibling("cluster.new");
        DataFolder.deleteTree(draft);
        ProcessBuilder initdb = command(
                "initdb",
                "-D",
                draft.toString(),
                "-U",
                USER,
                "--pwfile=" + passwordFile,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--data-checksums");
        if (!succeeds(initdb.redirectErrorStream(true)
                .redirectOutput(data.log(Part.POSTGRES.label()).toFile()))) {
            throw new StackException("PostgreSQL could not make its cluster"
                    + (withoutRoot.contains("setpriv")
                            ? ". It does not run as root, and the user nobody must be able to reach " + data.path()
                                    + " and " + binaries
                            : "")
                    + Supervisor.endOf(data.log(Part.POSTGRES.label())));
        }
        Files.move(draft, cluster, StandardCopyOption.ATOMIC_MOVE);
    }

    private ProcessBuilder server() throws IOException {
        // PostgreSQL refuses to start while any process has the pid in this file: a zombie, or a stranger after a
        // reboot.
        Path pidFile = cluster.resolve("postmaster.pid");
        if (Files.exists(pidFile)) {
            String pid = Files.readString(pidFile).lines().findFirst().orElse("");
            if (!pid.matches("[0-9]+")
                    || ProcessHandle.of(Long.parseLong(pid))
                            .filter(other ->
                                    !other.info().commandLine().orElse("").contains("postgres"))
                            .isPresent()) {
                Files.delete(pidFile);
            }
        }
        return command(
                "postgres",
                "-D",
                cluster.toString(),
                "-p",
                Integer.toString(port),
                "-h",
                Ports.LOOPBACK,
                "--unix_socket_directories=",
                "--fsync=on",
                "--synchronous_commit=on",
                "--max_connections=200",
                "--shared_buffers=64MB",
                "--dynamic_shared_memory_type=mmap",
                "--jit=off");
    }

    private ProcessBuilder command(String program, String... arguments) {
        List<String> command = new ArrayList<>(withoutRoot);
        command.add(binaries.resolve(program).toString());
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("LC_ALL", "C");
        return builder;
    }

    /** PostgreSQL refuses root. In a user namespace it is nobody and keeps root's files; failing that, it really is nobody. */
    private static List<String> withoutRoot() {
        if (!"root".equals(new UnixSystem().getUsername())) {
            return List.of();
        }
        return Stream.of(
                        List.of("unshare", "-U"),
                        List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"))
                .filter(prefix -> succeeds(new ProcessBuilder(
                        Stream.concat(prefix.stream(), Stream.of("true")).toList())))
                .findFirst()
                .orElseThrow(
                        () -> new StackException("PostgreSQL does not run as root. Start feedernet as another user"));
    }

    private static boolean succeeds(ProcessBuilder command) {
        try {
            return command.start().onExit().join().exitValue() == 0;
        } catch (IOException missing) {
            return false;
        }
    }
}
