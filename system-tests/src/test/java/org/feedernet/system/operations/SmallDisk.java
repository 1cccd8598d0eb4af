package org.feedernet.system.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import org.feedernet.stack.Await;
import org.feedernet.stack.DataFolder;

/** Fills the file system in memory that {@code system-tests/fault-run} makes for the data folder, and never any other. */
final class SmallDisk {
    private static final String NAME = "feedernet-faults";

    private SmallDisk() {}

    static boolean holds(DataFolder data) {
        try {
            return Files.getFileStore(data.path()).name().equals(NAME);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Also takes whatever room the servers free meanwhile. */
    static void keepFull(DataFolder data, Duration time) {
        assertThat(holds(data)).as("the data folder is on the small disk").isTrue();
        Path ballast = data.path().resolve("ballast");
        try (FileChannel file = FileChannel.open(
                ballast, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE)) {
            ByteBuffer block = ByteBuffer.allocateDirect(1 << 20);
            fill(file, block);
            Await.until(time, () -> {
                fill(file, block);
                return false;
            });
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void fill(FileChannel file, ByteBuffer block) {
        try {
            while (true) {
                file.write(block.clear());
            }
        } catch (IOException full) {
            assertThat(full).hasMessageContaining("No space left");
        }
    }
}
