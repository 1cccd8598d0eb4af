package org.feedernet.sea;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Port;
import org.jspecify.annotations.Nullable;

/** The newest plots, known by their ports' positions and the closed passages. One that cannot be read is plotted again. */
final class PlotCache {
    /** Raise this with any change to the chart or the method that changes a distance. */
    private static final int EDITION = 1;

    private static final int MOST_KEPT = 24;
    private static final String EXTENSION = ".plot";
    private static final Map<String, SoftReference<byte[]>> IN_MEMORY = new LinkedHashMap<>(16, 0.75f, true);

    private final List<Plotter.Leg> legs;
    private final boolean withEcaMiles;
    private final String key;
    private final @Nullable Path folder;

    PlotCache(List<Plotter.Leg> legs, List<Gate> closed, SulphurAreas areas, @Nullable Path folder) {
        withEcaMiles = areas.measured();
        this.legs = legs;
        this.folder = folder;
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
        digest.update((EDITION + " " + closed + areas.fingerprint()).getBytes(StandardCharsets.UTF_8));
        ByteBuffer ends = ByteBuffer.allocate(4 * Double.BYTES);
        for (Plotter.Leg leg : legs) {
            ends.clear();
            for (Port port : List.of(leg.from(), leg.to())) {
                ends.putDouble(Objects.requireNonNullElse(port.latitude(), Double.NaN))
                        .putDouble(Objects.requireNonNullElse(port.longitude(), Double.NaN));
            }
            digest.update(ends.array());
        }
        key = HexFormat.of().formatHex(digest.digest());
    }

    Optional<List<@Nullable Distance>> find() {
        byte[] packed;
        synchronized (IN_MEMORY) {
            SoftReference<byte[]> kept = IN_MEMORY.get(key);
            packed = kept == null ? null : kept.get();
        }
        try {
            if (packed == null && folder != null) {
                packed = Files.readAllBytes(folder.resolve(key + EXTENSION));
            }
            return packed == null ? Optional.empty() : Optional.of(unpack(packed));
        } catch (IOException absentOrDamaged) {
            return Optional.empty();
        }
    }

    /** Returns whether the plot is on disk too. A folder that cannot be written costs only time, so it is no error. */
    boolean keep(List<@Nullable Distance> distances, boolean worthAFile) {
        byte[] packed = pack(distances);
        synchronized (IN_MEMORY) {
            IN_MEMORY.put(key, new SoftReference<>(packed));
            if (IN_MEMORY.size() > MOST_KEPT) {
                IN_MEMORY.remove(IN_MEMORY.keySet().iterator().next());
            }
        }
        if (folder == null || !worthAFile) {
            return false;
        }
        try {
            Path partial = Files.createTempFile(Files.createDirectories(folder), key, EXTENSION);
            Files.move(Files.write(partial, packed), folder.resolve(key + EXTENSION), StandardCopyOption.ATOMIC_MOVE);
            try (Stream<Path> files = Files.list(folder)) {
                for (Path old : files.filter(file -> file.toString().endsWith(EXTENSION))
                        .sorted(Comparator.comparingLong(file -> -file.toFile().lastModified()))
                        .skip(MOST_KEPT)
                        .toList()) {
                    Files.deleteIfExists(old);
                }
            }
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }

    /** For each leg its miles, or NaN, the names of its passages, and its miles in sulphur areas where those are measured. */
    private byte[] pack(List<@Nullable Distance> distances) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            for (Distance distance : distances) {
                out.writeDouble(distance == null ? Double.NaN : distance.nauticalMiles());
                out.writeUTF(distance == null ? "" : String.join("+", distance.via()));
                if (withEcaMiles) {
                    out.writeDouble(
                            distance == null ? 0 : Objects.requireNonNullElse(distance.ecaNauticalMiles(), 0.0));
                }
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private List<@Nullable Distance> unpack(byte[] packed) throws IOException {
        List<@Nullable Distance> distances = new ArrayList<>(legs.size());
        Map<String, List<String>> vias = new HashMap<>(Map.of("", List.of()));
        try (DataInputStream in =
                new DataInputStream(new BufferedInputStream(new GZIPInputStream(new ByteArrayInputStream(packed))))) {
            for (Plotter.Leg leg : legs) {
                double miles = in.readDouble();
                List<String> via = vias.computeIfAbsent(in.readUTF(), names -> List.of(names.split("\\+")));
                Double ecaMiles = withEcaMiles ? Double.valueOf(in.readDouble()) : null;
                distances.add(
                        Double.isNaN(miles)
                                ? null
                                : new Distance(leg.from().port(), leg.to().port(), miles, via, ecaMiles));
            }
            // Reading to the end makes gzip test its checksum.
            if (in.read() >= 0) {
                throw new IOException("the plot has more legs than were asked for");
            }
        }
        return distances;
    }
}
