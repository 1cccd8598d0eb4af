package org.feedernet.sea.packing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.zip.GZIPInputStream;

/**
 * Writes {@code land.lines} and {@code lanes.lines}, so that neither SQLite nor 20 MB of source data is needed at run
 * time. Each file is a count of lines, then for each line a count of floats and its longitudes and latitudes in turn.
 */
@Deprecated
public final class ChartPacker {
    private static final String LANES = "/marnet/marnet_plus_10km.gpkg";
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

    private ChartPacker() {}

    /** Takes the gzipped TopoJSON of the land, and the folder to write to. */
    public static void main(String[] args) throws IOException, SQLException {
        Path folder = Files.createDirectories(Path.of(args[1]));
        if (Files.notExists(folder.resolve("land.lines"))) {
            write(land(Path.of(args[0])), folder.resolve("land.lines"));
        }
        if (Files.notExists(folder.resolve("lanes.lines"))) {
            write(lanes(), folder.resolve("lanes.lines"));
        }
    }

    /** The rings of all land polygons. In TopoJSON a ring is a list of arcs, each a list of quantised steps. */
    private static List<float[]> land(Path file) throws IOException {
        JsonNode topology;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            topology = new ObjectMapper().readTree(in);
        }
        List<float[]> rings = new ArrayList<>();
        for (JsonNode geometry : topology.at("/objects/land/geometries")) {
            for (JsonNode polygon : geometry.path("arcs")) {
                polygon.forEach(ring -> rings.add(ring(ring, topology)));
            }
        }
        return rings;
    }

    private static float[] ring(JsonNode arcs, JsonNode topology) {
        JsonNode scale = topology.at("/transform/scale");
        JsonNode translate = topology.at("/transform/translate");
        List<long[]> points = new ArrayList<>();
        for (JsonNode reference : arcs) {
            int index = reference.asInt();
            List<long[]> arc = new ArrayList<>();
            long[] at = {0, 0};
            for (JsonNode step : topology.path("arcs").path(index < 0 ? ~index : index)) {
                at = new long[] {
                    at[0] + step.path(0).asLong(), at[1] + step.path(1).asLong()
                };
                arc.add(at);
            }
            if (index < 0) {
                Collections.reverse(arc);
            }
            points.addAll(arc.subList(points.isEmpty() ? 0 : 1, arc.size()));
        }
        float[] line = new float[2 * points.size()];
        for (int i = 0; i < line.length; i++) {
            line[i] = (float) (points.get(i / 2)[i % 2] * scale.path(i % 2).asDouble()
                    + translate.path(i % 2).asDouble());
        }
        return line;
    }

    /** All lanes but the two Arctic passages, which are no liner routes. */
    private static List<float[]> lanes() throws IOException, SQLException {
        Path copy = Files.createTempFile("lanes", ".gpkg");
        try (InputStream in = Objects.requireNonNull(ChartPacker.class.getResourceAsStream(LANES), LANES)) {
            Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
            List<float[]> lanes = new ArrayList<>();
            try (Connection database = open("jdbc:sqlite:" + copy);
                    Statement query = database.createStatement();
                    ResultSet rows = query.executeQuery("select geometry from type"
                            + " where pass is null or pass not in ('northeast', 'northwest') order by fid")) {
                while (rows.next()) {
                    lanes.add(lineString(ByteBuffer.wrap(rows.getBytes(1))));
                }
            }
            return lanes;
        } finally {
            Files.delete(copy);
        }
    }

    /** DriverManager looks for drivers once in a process, which in Maven may be before this class path exists. */
    private static Connection open(String url) throws SQLException {
        for (Driver driver : ServiceLoader.load(Driver.class)) {
            if (driver.acceptsURL(url)) {
                return driver.connect(url, new Properties());
            }
        }
        throw new SQLException("no driver for " + url);
    }

    /** A GeoPackage geometry: eight bytes, an envelope whose size the flags give, then well-known binary. */
    private static float[] lineString(ByteBuffer blob) {
        blob.position(8 + ENVELOPE_BYTES[(blob.get(3) >> 1) & 7]);
        blob.order(blob.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        blob.position(blob.position() + Integer.BYTES);
        float[] line = new float[2 * blob.getInt()];
        for (int i = 0; i < line.length; i++) {
            line[i] = (float) blob.getDouble();
        }
        return line;
    }

    private static void write(List<float[]> lines, Path file) throws IOException {
        Path partial = file.resolveSibling(file.getFileName() + ".partial");
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
            out.writeInt(lines.size());
            for (float[] line : lines) {
                out.writeInt(line.length);
                for (float value : line) {
                    out.writeFloat(value);
                }
            }
        }
        Files.move(partial, file);
    }
}
