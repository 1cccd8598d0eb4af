package org.feedernet.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.feedernet.files.table.Sheet.Line;
import org.feedernet.model.Internal;
import org.feedernet.model.Spelling;

/** Tells the rows of totals and subtotals in a table from those of a name such as Total Terminals. */
@Internal
public final class Totals {
    private static final String WORDS =
            "(?:(?:grand|genel|sub|ara)[ -]?)?(?:totals?|totale|totaal|toplam)|sum|summe|gesamt"
                    + "|zwischensumme|итого|всего|合计|小计|总计|合計|小計|總計|합계|소계";
    private static final Pattern ALONE = Pattern.compile("(?iu)(?:" + WORDS + ") ?:?");
    private static final Pattern AMONG = Pattern.compile("(?iu)(?<!\\p{L})(?:" + WORDS + ")(?!\\p{L})");
    private static final int MAX_LENGTH = 200;

    private final List<Column> columns;
    private final List<Integer> positions;
    private final Reading reading;

    Totals(List<Column> columns, List<Integer> positions, Reading reading) {
        this.columns = columns;
        this.positions = positions;
        this.reading = reading;
    }

    /** Whether a label has a word for a total in it: "Total", "2023 total", "Subtotal Baltic". */
    public static boolean mentioned(String label) {
        return label.length() > 1
                && label.length() <= MAX_LENGTH
                && label.chars().anyMatch(c -> c > '9')
                && AMONG.matcher(label).find();
    }

    /** Whether a name is that of a total for certain: "Total" and "Baltic total", but not "Total Terminals". */
    public static boolean labels(String name) {
        return mentioned(name)
                && (!name.matches("(?i)total .*")
                        || name.matches("(?i)total (all|for|of|\\(|\\d).*|total (teus?|ports)"));
    }

    /** The lines that are no totals; each of the others is reported. */
    List<Line> without(List<Line> lines, String file) {
        List<Line> kept = new ArrayList<>();
        int groupStart = 0;
        for (Line line : lines) {
            if (lines.size() > 1 && isTotal(line, kept.subList(groupStart, kept.size()))) {
                reading.doubt(file, line.number(), null, "taken as a row of totals and skipped");
                groupStart = kept.size();
            } else {
                kept.add(line);
            }
        }
        return kept;
    }

    private boolean isTotal(Line line, List<Line> group) {
        for (int i = 0; i < line.cells().size(); i++) {
            String label = line.cell(i).text();
            if (mentioned(label) && !reading.isName(label) && isTotal(line, i, group)) {
                return true;
            }
        }
        return false;
    }

    private boolean isTotal(Line line, int at, List<Line> group) {
        int index = positions.indexOf(at);
        boolean lacksValue = IntStream.range(0, columns.size())
                .anyMatch(i -> columns.get(i).required()
                        && columns.get(i).kind() != Column.Kind.RAW
                        && line.cell(positions.get(i)).blank());
        if (index < 0) {
            return at == 0 && lacksValue;
        }
        Column column = columns.get(index);
        String label = line.cell(at).text();
        if (column.kind() == Column.Kind.LIST) {
            return lacksValue && ALONE.matcher(label).matches();
        }
        if (column.kind() != Column.Kind.TEXT) {
            return column.kind() != Column.Kind.RAW;
        }
        boolean onlyLabel = line.cells().stream()
                        .filter(cell -> cell.text().chars().anyMatch(Character::isLetter))
                        .count()
                == 1;
        String rest = Spelling.fold(AMONG.matcher(label).replaceAll(""));
        boolean namesGroup = !group.isEmpty()
                && !rest.isEmpty()
                && Spelling.fold(group.get(group.size() - 1).cell(at).text()).equals(rest);
        return onlyLabel && (ALONE.matcher(label).matches() || lacksValue || namesGroup || addsUp(line, group));
    }

    private boolean addsUp(Line line, List<Line> group) {
        return group.size() > 1
                && IntStream.range(0, columns.size())
                        .filter(i -> columns.get(i).numeric())
                        .map(positions::get)
                        .anyMatch(at -> {
                            double sum = group.stream()
                                    .mapToDouble(row -> digits(row.cell(at)))
                                    .sum();
                            return sum > 0 && Math.abs(digits(line.cell(at)) / sum - 1) < 0.005;
                        });
    }

    /** About the figure, before the column's decimal mark is known. */
    private static double digits(Cell cell) {
        String text = cell.text().replaceAll("[.,' ](?=\\d{3}(?!\\d))", "").replace(',', '.');
        return text.matches("\\d{1,15}(\\.\\d+)?") ? Double.parseDouble(text) : 0;
    }
}
