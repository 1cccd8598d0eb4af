package org.feedernet.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with a user's input, and where it is.
 *
 * @param file the file, sheet or table
 * @param row counted from 1, as an editor shows it
 */
public record InputError(
        @Nullable String file,
        @Nullable Integer row,
        @Nullable String column,
        String message) {
    @Override
    public String toString() {
        List<String> place = new ArrayList<>();
        if (file != null) {
            place.add(row == null ? file : file + " row " + row);
        } else if (row != null) {
            place.add("row " + row);
        }
        if (column != null) {
            place.add("column " + column);
        }
        return place.isEmpty() ? message : String.join(", ", place) + ": " + message;
    }
}
