package org.feedernet.files.table;

import java.nio.charset.Charset;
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
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** One reading of a file, or of files that belong together: it gathers their errors, so that all are reported at once. */
@Deprecated
public final class Reading {
    private static final int MAX_ERRORS_PER_FILE = 500;
    private static final int MAX_DOUBTS_PER_COLUMN = 10;

    private final Consumer<String> warnings;
    private final List<InputError> errors = new ArrayList<>();
    private final Map<String, Integer> errorCounts = new LinkedHashMap<>();
    private final Map<Character, Character> decimalMarks = new HashMap<>();
    private final Set<String> expectedWords = new HashSet<>();
    private final Set<String> knownNames = new HashSet<>();
    private final Map<String, Integer> doubtCounts = new HashMap<>();
    private long cells;
    private String currency = "USD";
    private @Nullable Double teuPerMove;
    private @Nullable Charset likelyCharset;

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

    /** A warning of a kind that may hold for many rows. After the first few of a column, the rest are not listed. */
    public void doubt(String file, @Nullable Integer row, @Nullable String column, String message) {
        int count = doubtCounts.merge(file + "\n" + column, 1, Integer::sum);
        if (count <= MAX_DOUBTS_PER_COLUMN) {
            warnings.accept(new InputError(file, row, column, message).toString());
        } else if (count == MAX_DOUBTS_PER_COLUMN + 1) {
            warnings.accept(new InputError(file, null, column, "more rows have such warnings, which are not listed")
                    .toString());
        }
    }

    /** Takes the currency that amounts must be in, and the TEU in a move, from a case's settings. */
    public void followUnits(Map<String, String> settings) {
        currency = Settings.CURRENCY.in(settings).orElseThrow();
        teuPerMove = settings.containsKey(Settings.TEU_PER_MOVE.key())
                ? Settings.TEU_PER_MOVE.in(settings).orElseThrow()
                : null;
    }

    public String currency() {
        return currency;
    }

    public boolean failed() {
        return !errors.isEmpty();
    }

    /** Names that the files are likely to hold, which tells one Windows code page from another, and a name from a total. */
    public void expect(Collection<String> names) {
        names.stream().map(Spelling::fold).forEach(knownNames::add);
        expectWordsOf(names);
    }

    void expectWordsOf(Collection<String> names) {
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

    public boolean isName(String text) {
        return knownNames.contains(Spelling.fold(text));
    }

    /** Null where the case does not say. */
    @Nullable
    Double teuPerMove() {
        return teuPerMove;
    }

    /** The East Asian code page that the files point to when taken together. */
    @Nullable
    Charset likelyCharset() {
        return likelyCharset;
    }

    void likelyCharset(Charset charset) {
        likelyCharset = charset;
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
