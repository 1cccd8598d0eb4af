package org.feedernet.stack;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;

/** All that one system keeps: its databases, its topics, its secrets, its logs and the ids of its processes. */
@Deprecated
public record DataFolder(Path path) {
    private static final int SECRET_BYTES = 24;

    public DataFolder {
        path = path.toAbsolutePath().normalize();
    }

    /** Takes the folder for this process, until the result is closed or the process ends. Empty if another has it. */
    public Optional<Closeable> tryLock() throws IOException {
        Files.createDirectories(path.resolve("run"));
        Files.createDirectories(path.resolve("logs"));
        FileChannel channel =
                FileChannel.open(path.resolve("run/lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            return Optional.empty();
        }
        return Optional.of(channel);
    }

    public Closeable lock() throws IOException {
        return tryLock()
                .orElseThrow(() -> new StackException("the data folder " + path
                        + " is in use by another feedernet. Stop that one, or choose another --data-dir"));
    }

    public Path log(String label) {
        return path.resolve("logs").resolve(label + ".log");
    }

    public Path adminKeyFile() {
        return path.resolve("admin.key");
    }

    /** Whether a local PostgreSQL has been set up here. */
    public boolean holdsSystem() {
        return Files.isDirectory(path.resolve("postgres"));
    }

    /** Exists once the first start, or a restore, is complete. */
    public Path startedMarker() {
        return path.resolve("started");
    }

    /** The secret in a file, made on first use. */
    String secret(Path file) throws IOException {
        if (!Files.exists(file) || Files.readString(file).isBlank()) {
            writePrivately(file, randomSecret() + "\n");
        }
        return Files.readString(file).strip();
    }

    static String randomSecret() {
        byte[] bytes = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** Writes a whole file or none, that only its owner can read. */
    static void writePrivately(Path file, String text) throws IOException {
        Path draft = Files.createTempFile(file.getParent(), ".draft", "");
        Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Deletes a folder with all in it, if it exists. */
    public static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    void recordProcess(Part part, ProcessHandle process) throws IOException {
        Files.writeString(pidFile(part), process.pid() + "\n");
    }

    /** The live process of a part. A pid that has since gone to some other program does not count. */
    Optional<ProcessHandle> process(Part part) {
        try {
            String pid = Files.exists(pidFile(part))
                    ? Files.readString(pidFile(part)).strip()
                    : "";
            return pid.matches("[0-9]{1,10}")
                    ? ProcessHandle.of(Long.parseLong(pid)).filter(this::owns)
                    : Optional.empty();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Every process of ours names a path in this folder early on its command line. */
    boolean owns(ProcessHandle process) {
        return process.info().commandLine().orElse("").contains(path + "/");
    }

    private Path pidFile(Part part) {
        return path.resolve("run").resolve(part.label() + ".pid");
    }
}
