package org.feedernet.files.table;

import java.util.Locale;
import org.feedernet.model.TooLargeException;

/** What one upload may hold: far above real use, and within a service's memory. */
@Deprecated
public final class Limits {
    public static final int MAX_BYTES = 32 << 20;
    public static final int MAX_UNZIPPED_BYTES = 128 << 20;
    public static final int MAX_ZIP_ENTRIES = 2_000;
    public static final int MAX_ROWS = 250_000;
    public static final int MAX_CELLS = 3_000_000;

    private Limits() {}

    static TooLargeException exceeded(String name, long limit, String unit) {
        return new TooLargeException(String.format(
                Locale.ROOT, "%s has more than %,d %s; split it, or leave out what is not needed", name, limit, unit));
    }
}
