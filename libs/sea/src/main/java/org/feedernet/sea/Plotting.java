package org.feedernet.sea;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How missing distances are plotted. None of this changes a distance.
 *
 * @param progress is told every few seconds how far a long plot has come
 * @param cache a folder in which a long plot is kept for the next process; null to keep it in memory only
 */
public record Plotting(
        int threads, Consumer<String> progress, @Nullable Path cache) {
    /** On all cores, in silence. */
    public static final Plotting QUIET = new Plotting(Runtime.getRuntime().availableProcessors(), line -> {}, null);
}
