package org.feedernet.files.series;

import org.jspecify.annotations.Nullable;

/** The columns that a user has named; the reader finds those that are null. */
public record SeriesColumns(
        @Nullable String date,
        @Nullable String value,
        @Nullable String series) {
    public static final SeriesColumns FOUND = new SeriesColumns(null, null, null);
}
