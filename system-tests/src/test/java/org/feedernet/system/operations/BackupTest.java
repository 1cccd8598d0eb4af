package org.feedernet.system.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.INSTALLATION;
import static org.feedernet.system.TheSystem.awaitNetwork;
import static org.feedernet.system.TheSystem.newCase;
import static org.feedernet.system.TheSystem.stack;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.feedernet.stack.SampleCases;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** That a restored folder also serves what it holds is shown by {@link ReleaseTest}. */
class BackupTest {
    @TempDir
    static Path folder;

    private static Path backup;
    private static String caseId;

    @BeforeAll
    static void backUpTheRunningSystem() throws IOException {
        caseId = newCase("backed-up", SampleCases.small(INSTALLATION, "name=Çandarlı, \"east\""));
        awaitNetwork(caseId);
        backup = folder.resolve("backup.zip");
        Program.feedernet(
                        "backup",
                        backup.toString(),
                        "--data-dir",
                        stack().data().path().toString())
                .succeeded();
    }

    @Test
    void restoreHoldsEveryRowAndOverwritesNothing() throws IOException {
        String restored = folder.resolve("restored").toString();
        Path again = folder.resolve("again.zip");

        Program.feedernet("restore", backup.toString(), "--data-dir", restored).succeeded();
        Program secondRestore = Program.feedernet("restore", backup.toString(), "--data-dir", restored);
        Program.feedernet("backup", again.toString(), "--data-dir", restored).succeeded();

        assertThat(secondRestore.status()).isEqualTo(2);
        assertThat(secondRestore.err()).contains("already holds a system");
        Map<String, Integer> original = contents(backup);
        assertThat(original).containsKey("feedernet_network/tables/public.versions.csv");
        assertThat(contents(again)).isEqualTo(original);
        try (ZipFile zip = new ZipFile(again.toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("feedernet_network/tables/public.cases.csv")))
                    .asString(StandardCharsets.UTF_8)
                    .contains(caseId + ",\"Çandarlı");
            assertThat(zip.getInputStream(zip.getEntry("feedernet_gateway/sequences.csv")))
                    .asString(StandardCharsets.UTF_8)
                    .containsPattern("notification_id_seq,[0-9]{13}");
        }
    }

    @Test
    void damagedBackupIsRefusedBeforeAnythingIsMade() throws IOException {
        byte[] bytes = Files.readAllBytes(backup);
        Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2));

        Program restore = Program.feedernet(
                "restore", cut.toString(), "--data-dir", folder.resolve("never").toString());

        assertThat(restore.status()).isEqualTo(2);
        assertThat(restore.err()).contains("is damaged");
        assertThat(folder.resolve("never")).doesNotExist();
    }

    /** A hash of each entry's rows, in any order. Kafka's topic ids and the next notification's are left behind on purpose. */
    private static Map<String, Integer> contents(Path file) throws IOException {
        Map<String, Integer> hashes = new TreeMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                hashes.put(
                        entry.getName(),
                        new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                                .lines()
                                .filter(line -> !line.startsWith("public.notification_id_seq,"))
                                .sorted()
                                .toList()
                                .hashCode());
            }
        }
        hashes.keySet().removeIf(name -> name.endsWith("messaging.topics.csv"));
        return hashes;
    }
}
