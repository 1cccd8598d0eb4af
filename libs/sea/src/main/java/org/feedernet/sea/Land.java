package org.feedernet.sea;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.LongStream;

/**
 * Natural Earth's land as a raster of cells about a mile across. Strips one degree wide are drawn when first needed, and
 * tiles of open sea take no memory. Rows count southwards from the pole, columns eastwards from 180° west.
 */
final class Land {
    static final int CELLS_PER_DEGREE = 64;
    static final double CELL_MILES = 60.0 / CELLS_PER_DEGREE;
    static final List<float[]> RINGS = PackedLines.read("land.lines");

    private static final int ROWS = 180 * CELLS_PER_DEGREE;
    private static final long[] OPEN_SEA = new long[CELLS_PER_DEGREE];
    private static final long[] INTERIOR =
            LongStream.generate(() -> -1).limit(CELLS_PER_DEGREE).toArray();
    private static final AtomicReferenceArray<long[][]> STRIPS = new AtomicReferenceArray<>(360);

    private Land() {}

    static int column(double lon) {
        return (int) Math.floor((lon + 180) * CELLS_PER_DEGREE);
    }

    static int row(double lat) {
        return (int) Math.floor((90 - lat) * CELLS_PER_DEGREE);
    }

    static Point centre(int column, int row) {
        return Point.at((column + 0.5) / CELLS_PER_DEGREE - 180, 90 - (row + 0.5) / CELLS_PER_DEGREE);
    }

    static boolean covers(int column, int row) {
        return (tile(column >> 6, row >> 6)[row & 63] >>> (column & 63) & 1) != 0;
    }

    /** A square degree, as a word of bits for each row. Beyond the poles there is no water. */
    private static long[] tile(int east, int south) {
        return south < 0 || south >= 180 ? INTERIOR : strip(east)[south];
    }

    /** The land cells under a chord, counted up to a limit. */
    static int cellsUnder(Point from, Point to, int limit) {
        return cellsBeside(from, to, 0, 0, limit);
    }

    /** The same for the chord moved sideways. */
    static int cellsBeside(Point from, Point to, double eastDegrees, double northDegrees, int limit) {
        int column = column(from.lon() + eastDegrees);
        int row = row(from.lat() + northDegrees);
        int lastColumn = column(Point.near(to.lon(), from.lon()) + eastDegrees);
        int lastRow = row(to.lat() + northDegrees);
        if (allOpenSea(column, row, lastColumn, lastRow)) {
            return 0;
        }
        int across = Math.abs(lastColumn - column);
        int down = Math.abs(lastRow - row);
        int east = Integer.signum(lastColumn - column);
        int south = Integer.signum(lastRow - row);
        int count = covers(column, row) ? 1 : 0;
        int tileColumn = column >> 6;
        int tileRow = row >> 6;
        long[] tile = tile(tileColumn, tileRow);
        // Steps go to a cell that shares a side, so a line cannot slip between two cells that touch at a corner.
        for (int steps = across + down, error = across - down; steps > 0 && count < limit; steps--) {
            if (error > 0) {
                column += east;
                error -= 2 * down;
            } else {
                row += south;
                error += 2 * across;
            }
            if (column >> 6 != tileColumn || row >> 6 != tileRow) {
                tileColumn = column >> 6;
                tileRow = row >> 6;
                tile = tile(tileColumn, tileRow);
            }
            count += (int) (tile[row & 63] >>> (column & 63) & 1);
        }
        return count;
    }

    /** The centre of about the nearest cell of water. */
    static Point nearestWater(Point point) {
        int column = column(point.lon());
        int row = row(point.lat());
        Point nearest = null;
        for (int reach = 0; nearest == null; reach += 1 + reach / 50) {
            for (int dx = -reach; dx <= reach; dx++) {
                for (int dy = -reach; dy <= reach; dy += Math.abs(dx) == reach ? 1 : 2 * reach) {
                    if (!covers(column + dx, row + dy)) {
                        Point water = centre(column + dx, row + dy);
                        nearest = nearest == null || point.milesTo(water) < point.milesTo(nearest) ? water : nearest;
                    }
                }
            }
        }
        return nearest;
    }

    /** Whether no land lies within a degree. */
    static boolean offshore(Point point) {
        int column = column(point.lon());
        int row = row(point.lat());
        return allOpenSea(
                column - CELLS_PER_DEGREE, row - CELLS_PER_DEGREE, column + CELLS_PER_DEGREE, row + CELLS_PER_DEGREE);
    }

    private static boolean allOpenSea(int column, int row, int otherColumn, int otherRow) {
        for (int x = Math.min(column, otherColumn) >> 6; x <= Math.max(column, otherColumn) >> 6; x++) {
            long[][] strip = strip(x);
            for (int y = Math.min(row, otherRow) >> 6; y <= Math.max(row, otherRow) >> 6; y++) {
                if (y < 0 || y >= strip.length || strip[y] != OPEN_SEA) {
                    return false;
                }
            }
        }
        return true;
    }

    private static long[][] strip(int degree) {
        int index = degree >= 0 && degree < 360 ? degree : Math.floorMod(degree, 360);
        long[][] strip = STRIPS.get(index);
        if (strip == null) {
            strip = draw(index);
            STRIPS.set(index, strip);
        }
        return strip;
    }

    /** Going south from the pole, which is at sea, each coast that a column meets turns sea to land or back. */
    private static long[][] draw(int degree) {
        long[] rows = new long[ROWS];
        double middle = degree - 179.5;
        for (float[] ring : RINGS) {
            for (int i = 2; i < ring.length; i += 2) {
                double fromLon = Point.near(ring[i - 2], middle);
                double toLon = Point.near(ring[i], middle);
                boolean misses = (fromLon > middle + 0.5 && toLon > middle + 0.5)
                        || (fromLon < middle - 0.5 && toLon < middle - 0.5);
                if (misses || Math.abs(toLon - fromLon) > 180) {
                    continue;
                }
                for (int bit = 0; bit < CELLS_PER_DEGREE; bit++) {
                    double lon = middle - 0.5 + (bit + 0.5) / CELLS_PER_DEGREE;
                    if ((fromLon <= lon) != (toLon <= lon)) {
                        double lat = ring[i - 1] + (ring[i + 1] - ring[i - 1]) * (lon - fromLon) / (toLon - fromLon);
                        rows[(int) Math.round((90 - lat) * CELLS_PER_DEGREE)] ^= 1L << bit;
                    }
                }
            }
        }
        for (int row = 1; row < ROWS; row++) {
            rows[row] ^= rows[row - 1];
        }
        long[][] tiles = new long[180][];
        Arrays.setAll(tiles, tile -> {
            long[] cells = Arrays.copyOfRange(rows, tile * CELLS_PER_DEGREE, (tile + 1) * CELLS_PER_DEGREE);
            return Arrays.equals(cells, OPEN_SEA) ? OPEN_SEA : Arrays.equals(cells, INTERIOR) ? INTERIOR : cells;
        });
        return tiles;
    }
}
