package org.feedernet.forecasting.weekly;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Remembers the fits at past origins, which a new week leaves as they were, by a digest of all that each one read. */
final class PastFits {
    /** About 50 MB. */
    private static final int REMEMBERED_STATES = 60_000;

    private final Map<ByteBuffer, List<State>> fits = new LinkedHashMap<>(16, 0.75f, true);
    private int states;

    /** The states at each of the origins, which are in order. */
    List<List<State>> at(List<Row> rows, Weeks weeks, int[] origins) {
        MessageDigest digest = sha256();
        for (Row row : rows) {
            String about = row.place + " " + row.holidays + " " + row.baselineLevel + Arrays.toString(row.knownSteps)
                    + weeks.dateOf(0);
            digest.update(about.getBytes(StandardCharsets.UTF_8));
        }
        ByteBuffer[] keys = new ByteBuffer[origins.length];
        ByteBuffer figures = ByteBuffer.allocate(3 * Double.BYTES * rows.size());
        int next = 0;
        // Chained week by week, so that a key stays the same when the oldest origin leaves the back-test.
        for (int week = 0; next < origins.length; week++) {
            figures.clear();
            for (Row row : rows) {
                figures.putDouble(row.values[week]);
                if (row.baseline != null) {
                    figures.putDouble(row.baselineLog(week)).putDouble(row.dayLog(week));
                }
            }
            digest.update(figures.flip());
            byte[] soFar = digest.digest();
            digest.update(soFar);
            if (week + 1 == origins[next]) {
                keys[next++] = ByteBuffer.wrap(soFar);
            }
        }
        return IntStream.range(0, origins.length)
                .parallel()
                .mapToObj(i -> {
                    List<State> known = find(keys[i]);
                    return known.isEmpty()
                            ? keep(keys[i], Fit.at(rows, weeks, origins[i]).states())
                            : known;
                })
                .toList();
    }

    private synchronized List<State> find(ByteBuffer key) {
        return fits.getOrDefault(key, List.of());
    }

    private synchronized List<State> keep(ByteBuffer key, List<State> fit) {
        if (fits.put(key, fit) == null) {
            states += fit.size();
        }
        for (Iterator<List<State>> eldest = fits.values().iterator(); states > REMEMBERED_STATES; eldest.remove()) {
            states -= eldest.next().size();
        }
        return fit;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException everyJvmHasIt) {
            throw new IllegalStateException(everyJvmHasIt);
        }
    }
}
