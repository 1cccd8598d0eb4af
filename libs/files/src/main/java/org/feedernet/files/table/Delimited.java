package org.feedernet.files.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** CSV with commas, semicolons, tabs or bars between its fields. */
final class Delimited {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([,;\t|])\"?[\r\n]");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern DISARMED = Pattern.compile("'+[=+@-]");
    private static final int SAMPLE_CHARS = 200_000;
    private static final int SAMPLE_LINES = 60;

    private Delimited() {}

    static Sheet sheet(String name, String title, String text, Reading reading) {
        Matcher declared = SEPARATOR_LINE.matcher(text);
        boolean hasSeparatorLine = declared.lookingAt();
        char separator = hasSeparatorLine ? declared.group(1).charAt(0) : separator(text);
        Lines lines = new Lines(name, reading);
        int last = 0;
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .allowUnclosedQuote(false)
                .ofCsvRecord(text)) {
            for (CsvRecord record : csv) {
                last = (int) record.getStartingLineNumber();
                if (last > 1 || !hasSeparatorLine) {
                    lines.add(
                            last,
                            record.getFields().stream().map(Delimited::cell).toList());
                }
            }
        } catch (CsvParseException | IOException malformed) {
            throw Upload.refusal(
                    name,
                    last + 1,
                    "a quote (\") is not closed, or has text right after it, or the row has too many fields; write a quote inside a quoted value twice");
        }
        return new Sheet(name, title, separator, false, lines.all());
    }

    /** An apostrophe keeps text from becoming a formula in a spreadsheet, and is no part of it. */
    private static Cell cell(String field) {
        return Cell.of(field.startsWith("'") && DISARMED.matcher(field).lookingAt() ? field.substring(1) : field);
    }

    /** The mark that splits the most lines into equally many fields. A comma loses a tie, as it may be a decimal comma. */
    private static char separator(String text) {
        List<String> sample = QUOTED.matcher(text.substring(0, Math.min(text.length(), SAMPLE_CHARS)))
                .replaceAll("q")
                .lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .toList();
        char best = ',';
        long bestScore = 0;
        for (char mark : "\t;|,".toCharArray()) {
            Map<Long, Long> linesByCount = sample.stream()
                    .map(line -> line.chars().filter(c -> c == mark).count())
                    .filter(count -> count > 0)
                    .collect(Collectors.groupingBy(count -> count, Collectors.counting()));
            long score =
                    linesByCount.values().stream().mapToLong(Long::longValue).sum()
                            + linesByCount.values().stream()
                                    .mapToLong(Long::longValue)
                                    .max()
                                    .orElse(0);
            if (score > bestScore) {
                best = mark;
                bestScore = score;
            }
        }
        return best;
    }
}
