package org.feedernet.stack;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Each Java process writes an archive of its classes when it first stops, and starts from it later, which is quicker.
 * Java checks each archived class against the program, and ignores an archive that does not fit.
 */
final class ClassArchives {
    private final Installation installation;
    private final DataFolder data;
    private final Set<Part> drafting = ConcurrentHashMap.newKeySet();

    ClassArchives(Installation installation, DataFolder data) {
        this.installation = installation;
        this.data = data;
    }

    /** None where the JDK has no archive of its own to build on, or the operator's options might turn it off: Java would not start. */
    List<String> options(Part part) {
        if (!System.getProperty("java.vm.info", "").contains("sharing")
                || !part.operatorOptions().isBlank()) {
            return List.of();
        }
        if (Files.exists(archive(part))) {
            return List.of("-XX:SharedArchiveFile=" + archive(part), "-Xlog:cds*=off");
        }
        drafting.add(part);
        return List.of("-XX:ArchiveClassesAtExit=" + draft(part), "-Xlog:cds*=off", "-XX:-CreateCoredumpOnCrash");
    }

    /** Whether some process will write an archive as it stops. */
    boolean drafting() {
        return !drafting.isEmpty();
    }

    /** @param whole whether the process had been ready, and stopped without a crash or a kill */
    void stopped(Part part, boolean whole) throws IOException {
        Path archive = archive(part);
        if (drafting.remove(part) && whole && Files.exists(draft(part))) {
            Files.createDirectories(archive.getParent());
            try (DirectoryStream<Path> older = Files.newDirectoryStream(archive.getParent(), part.label() + "-*")) {
                for (Path file : older) {
                    Files.deleteIfExists(file);
                }
            }
            // The folder may be on another disk, and shared with other systems.
            Path copy = Path.of(archive + "." + ProcessHandle.current().pid());
            Files.move(Files.move(draft(part), copy), archive, StandardCopyOption.ATOMIC_MOVE);
        }
        Files.deleteIfExists(draft(part));
    }

    private Path archive(Part part) {
        Path program = part == Part.KAFKA
                ? installation.stackJar()
                : installation.application(part).resolve("quarkus-run.jar");
        int build = Objects.hash(
                program.toString(), program.toFile().lastModified(), System.getProperty("java.vm.version"));
        return installation
                .cache(data)
                .resolve("class-archives")
                .resolve(part.label() + "-" + Integer.toHexString(build) + ".jsa");
    }

    private Path draft(Part part) {
        return data.path().resolve("run").resolve(part.label() + ".jsa");
    }
}
