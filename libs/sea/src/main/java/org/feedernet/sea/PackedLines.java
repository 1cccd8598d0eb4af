package org.feedernet.sea;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads what {@code ChartPacker} wrote: lines of longitudes and latitudes in turn. */
final class PackedLines {
    private PackedLines() {}

    static List<float[]> read(String resource) {
        try (InputStream in = Objects.requireNonNull(PackedLines.class.getResourceAsStream(resource), resource)) {
            ByteBuffer bytes = ByteBuffer.wrap(in.readAllBytes());
            List<float[]> lines = new ArrayList<>();
            for (int left = bytes.getInt(); left > 0; left--) {
                float[] line = new float[bytes.getInt()];
                for (int i = 0; i < line.length; i++) {
                    line[i] = bytes.getFloat();
                }
                lines.add(line);
            }
            return List.copyOf(lines);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
