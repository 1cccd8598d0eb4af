package org.feedernet.files.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;
import org.jspecify.annotations.Nullable;

/** One reading of a file, or of files that belong together: it gathers their errors, so that all are reported at once. */
public final class Reading {
    private static final int MAX_ERRORS_PER_FILE = 500;

    private final Consumer<String> warnings;
    private final List<InputError> errors = new ArrayList<>();
    private final Map<String, Integer> errorCounts = new LinkedHashMap<>();
    private final Map<Character, Character> decimalMarks = new HashMap<>();
    private final Set<String> expectedWords = new HashSet<>();
    private long cells;

    /** A reading whose warnings nobody hears. */
    public Reading() {
        this(warning -> {});
    }

    public Reading(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    public void fail(String file, @Nullable Integer row, @Nullable String column, String message) {
        if (errorCounts.merge(file, 1, Integer::sum) <= MAX_ERRORS_PER_FILE) {
            errors.add(new InputError(file, row, column, message));
        }
    }

    public void warn(String file, @Nullable Integer row, String message) {
        warnings.accept(new InputError(file, row, null, message).toString());
    }

    public boolean failed() {
        return !errors.isEmpty();
    }

    /** Names that the files are likely to hold, which tells one Windows code page from another. */
    public void expect(Collection<String> names) {
        names.forEach(name -> CodePage.words(name).forEach(word -> expectedWords.add(Spelling.fold(word))));
    }

    /** Throws every error so far, file by file and row by row. */
    public void finish() {
        if (errors.isEmpty()) {
            return;
        }
        List<InputError> all = new ArrayList<>();
        errorCounts.forEach((file, count) -> {
            errors.stream()
                    .filter(error -> file.equals(error.file()))
                    .sorted(Comparator.comparingInt(error -> Objects.requireNonNullElse(error.row(), 0)))
                    .forEach(all::add);
            if (count > MAX_ERRORS_PER_FILE) {
                all.add(new InputError(file, null, null, "and " + (count - MAX_ERRORS_PER_FILE) + " more errors"));
            }
        });
        throw new InvalidInputException(all);
    }

    Set<String> expectedWords() {
        return expectedWords;
    }

    /** The decimal mark last seen in a file, by its separator: files saved alike write numbers alike. */
    Map<Character, Character> decimalMarks() {
        return decimalMarks;
    }

    void count(String name, int rows, int moreCells) {
        cells += moreCells;
        if (rows > Limits.MAX_ROWS) {
            throw Limits.exceeded(name, Limits.MAX_ROWS, "rows");
        }
        if (cells > Limits.MAX_CELLS) {
            throw Limits.exceeded(name, Limits.MAX_CELLS, "cells");
        }
    }
}
