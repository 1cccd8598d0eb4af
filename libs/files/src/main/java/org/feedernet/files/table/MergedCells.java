package org.feedernet.files.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * The cells of a worksheet that are merged down several rows. The file stores the value in the first; it counts for
 * each. The workbook's parser does not report them, so they are looked up in the sheet's XML.
 */
final class MergedCells {
    private static final Pattern RANGE =
            Pattern.compile("mergeCell\\s{1,20}ref=[\"']([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})[\"']");
    private static final Pattern TARGET = Pattern.compile("\\sTarget=[\"'](?:/xl/|/)?([^\"']+)");
    private static final int WINDOW_BYTES = 1 << 16;
    private static final int OVERLAP_BYTES = 100;

    /** The last row of each merged cell, by its first row and its column. */
    private final Map<Integer, Map<Integer, Integer>> lastRows = new HashMap<>();

    private final Map<Integer, Open> open = new HashMap<>();
    private final String place;
    private final Reading reading;

    private record Open(Cell value, int lastRow) {}

    MergedCells(String place, byte[] workbook, String relationId, Reading reading) throws IOException {
        this.place = place;
        this.reading = reading;
        try (ZipFile zip = Archive.open(place, workbook)) {
            ZipArchiveEntry sheet = zip.getEntry("xl/" + target(zip, relationId));
            if (sheet != null) {
                try (InputStream in = zip.getInputStream(sheet)) {
                    scan(in);
                }
            }
        }
    }

    private static String target(ZipFile zip, String relationId) throws IOException {
        ZipArchiveEntry relations = zip.getEntry("xl/_rels/workbook.xml.rels");
        if (relations == null) {
            return "";
        }
        try (Scanner tags = new Scanner(zip.getInputStream(relations), StandardCharsets.UTF_8).useDelimiter("<")) {
            return tags.tokens()
                    .filter(tag -> tag.replace('\'', '"').contains("Id=\"" + relationId + "\""))
                    .map(TARGET::matcher)
                    .filter(Matcher::find)
                    .map(target -> target.group(1))
                    .findFirst()
                    .orElse("");
        }
    }

    private void scan(InputStream in) throws IOException {
        String tail = "";
        for (byte[] next = in.readNBytes(WINDOW_BYTES); next.length > 0; next = in.readNBytes(WINDOW_BYTES)) {
            String window = tail + new String(next, StandardCharsets.ISO_8859_1);
            for (Matcher range = RANGE.matcher(window); window.contains("mergeCell") && range.find(); ) {
                int first = Integer.parseInt(range.group(2));
                int last = Integer.parseInt(range.group(3));
                int column = range.group(1).chars().reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1) - 1;
                if (last > first) {
                    reading.count(place, lastRows.size(), 1);
                    lastRows.computeIfAbsent(first, row -> new HashMap<>()).put(column, last);
                }
            }
            tail = window.substring(Math.max(0, window.length() - OVERLAP_BYTES));
        }
    }

    /** Takes the rows in order. A row with nothing of its own stays blank. */
    List<Cell> filled(int row, List<Cell> own) {
        open.values().removeIf(merged -> merged.lastRow() < row);
        List<Cell> cells = open.isEmpty() || own.isEmpty() ? own : new ArrayList<>(own);
        if (!own.isEmpty()) {
            open.forEach((column, merged) -> {
                cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.BLANK));
                cells.set(column, cells.get(column).blank() ? merged.value() : cells.get(column));
            });
        }
        lastRows.getOrDefault(row, Map.of()).forEach((column, last) -> {
            Cell value = column < own.size() ? own.get(column) : Cell.BLANK;
            if (!value.blank()) {
                open.put(column, new Open(value, last));
            }
            if (value.kind() == Cell.Kind.NUMBER && !value.text().matches("(19|20)\\d\\d")) {
                reading.doubt(
                        place,
                        row,
                        null,
                        value.text() + " is merged down to row " + last
                                + ", and counts for each of these rows; if it is their sum, give each its part");
            }
        });
        return cells;
    }
}
