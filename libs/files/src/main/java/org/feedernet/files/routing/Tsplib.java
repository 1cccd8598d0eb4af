package org.feedernet.files.routing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Upload;
import org.feedernet.model.Spelling;
import org.jspecify.annotations.Nullable;

/** The layout of a TSPLIB file: lines of {@code KEYWORD : value}, and sections of numbers. */
final class Tsplib {
    private static final Pattern KEYWORD = Pattern.compile("([A-Za-z][A-Za-z_0-9]*)\\s*[:=]?\\s*(.*)");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final double LARGEST = 1e15;

    private final String file;
    private final Reading reading;
    private final Map<String, Entry> entries = new HashMap<>();

    /** A keyword's line and value; a section has rows instead. */
    record Entry(int line, String value, List<Figures> rows) {}

    record Figures(int line, double[] values) {}

    Tsplib(Upload upload, List<String> keywords, Reading reading) {
        this.file = upload.name();
        this.reading = reading;
        List<String> lines = upload.text(reading).lines().toList();
        if (lines.stream().noneMatch(line -> line.toUpperCase(Locale.ROOT).contains("_SECTION"))) {
            fail(
                    null,
                    "this is not a .vrpspd file, which has DIMENSION, CAPACITY and a PICKUP_AND_DELIVERY_SECTION; name such a file, or a folder of tables");
            reading.finish();
        }
        List<Figures> section = null;
        for (int number = 1; number <= lines.size(); number++) {
            String line = SPACES.matcher(lines.get(number - 1)).replaceAll(" ").trim();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            Matcher keyword = KEYWORD.matcher(line);
            if (keyword.matches()) {
                section = open(
                        keyword.group(1).toUpperCase(Locale.ROOT),
                        new Entry(number, keyword.group(2), new ArrayList<>()),
                        keywords);
            } else if (section == null) {
                fail(
                        number,
                        Cell.of(line).quoted()
                                + " is in no section; put it below a line such as NODE_COORD_SECTION, or delete it");
                section = new ArrayList<>();
            } else {
                section.add(new Figures(number, numbers(line, number)));
            }
        }
    }

    /** Returns where the lines of numbers that follow belong; null after a keyword that has none. */
    private @Nullable List<Figures> open(String keyword, Entry entry, List<String> keywords) {
        if (!keywords.contains(keyword)) {
            fail(
                    entry.line(),
                    Spelling.unknown("keyword", Cell.of(keyword).quoted().replace("\"", ""), keywords)
                            + " (valid keywords: " + String.join(", ", keywords) + ")");
            return entry.rows();
        }
        Entry earlier = entries.putIfAbsent(keyword, entry);
        if (earlier != null && !keyword.equals("COMMENT")) {
            fail(entry.line(), keyword + " is already in row " + earlier.line() + "; keep one");
        }
        return keyword.endsWith("_SECTION") ? entry.rows() : null;
    }

    private double[] numbers(String text, int line) {
        return SPACES.splitAsStream(text)
                .mapToDouble(word -> number(word, line))
                .toArray();
    }

    /** Zero where it is refused. */
    double number(String word, int line) {
        double value = NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
        if (Math.abs(value) <= LARGEST) {
            return value;
        }
        fail(
                line,
                Cell.of(word).quoted()
                        + " is not a number up to 1e15; write it with a decimal point and no thousands separator, with spaces between numbers");
        return 0;
    }

    Optional<Entry> find(String keyword) {
        return Optional.ofNullable(entries.get(keyword));
    }

    /** Ends the reading if the keyword is missing. */
    Entry get(String keyword) {
        if (!entries.containsKey(keyword)) {
            fail(null, "there is no " + keyword + "; add it");
            reading.finish();
        }
        return find(keyword).orElseThrow();
    }

    void fail(@Nullable Integer line, String message) {
        reading.fail(file, line, null, message);
    }
}
