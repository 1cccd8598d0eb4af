package org.feedernet.files.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds a figure such as 1.420 that was read as a decimal, and stands among whole hundreds such as 380. */
final class ThousandsMarks {
    private static final Pattern MARKED = Pattern.compile("\\D*[1-9]\\d{0,2}[.,]\\d{3}\\D*");
    /** A workbook has stored 1.420 as 1.42. */
    private static final Pattern STORED = Pattern.compile("[1-9]\\d?\\.\\d{1,3}");
    /** Columns that take figures this large hold counts, whatever they are called. */
    private static final double ANY_COUNT = 1e12;

    private record Suspect(Row row, String column, double written) {}

    private ThousandsMarks() {}

    /** Columns of one unit are each other's neighbours. */
    static void check(List<Row> rows, List<Column> columns) {
        Map<String, List<String>> byUnit = new LinkedHashMap<>();
        for (Column column : columns) {
            String unit =
                    Quantity.of(column).map(Quantity::unitName).orElse(column.most() >= ANY_COUNT ? column.name() : "");
            if (column.kind() == Column.Kind.NUMBER
                    && (unit.matches("teu( per week)?|usd.*|nautical miles") || unit.equals(column.name()))) {
                byUnit.computeIfAbsent(unit, first -> new ArrayList<>()).add(column.name());
            }
        }
        byUnit.forEach((unit, names) -> check(rows, names, unit.startsWith("teu ")));
    }

    private static void check(List<Row> rows, List<String> names, boolean weeklyTeu) {
        List<Suspect> suspects = new ArrayList<>();
        double[] others = new double[rows.size() * names.size()];
        int count = 0;
        for (Row row : rows) {
            for (String name : names) {
                double written = row.number(name) == 0 ? 0 : row.asWritten(name, row.number(name));
                Cell cell = row.cell(name);
                if (written >= 1
                        && written < 1000
                        && cell.text().length() > 2
                        && (cell.kind() == Cell.Kind.NUMBER ? STORED : MARKED)
                                .matcher(cell.text())
                                .matches()) {
                    suspects.add(new Suspect(row, name, written));
                } else if (written > 0) {
                    others[count++] = written;
                }
            }
        }
        if (suspects.isEmpty()
                || Arrays.stream(others, 0, count)
                                .filter(value -> value % 1 != 0)
                                .count()
                        > count / 10) {
            return;
        }
        Arrays.sort(others, 0, count);
        for (Suspect suspect : suspects) {
            Cell cell = suspect.row().cell(suspect.column());
            double thousands = 1000 * suspect.written();
            boolean likely = count == 0
                    ? weeklyTeu
                            && cell.kind() == Cell.Kind.TEXT
                            && suspects.stream().allMatch(each -> each.written() < 20)
                    : cell.kind() == Cell.Kind.TEXT
                            ? thousands <= 50 * others[count - 1] && suspect.written() < others[count / 2]
                            : 50 * suspect.written() < others[count / 2] && thousands > others[count - 1];
            if (likely) {
                suspect.row()
                        .doubt(
                                suspect.column(),
                                cell.quoted() + " is read as "
                                        + Cell.of(suspect.written()).text()
                                        + (count == 0
                                                ? ""
                                                : ", among figures such as "
                                                        + Cell.of(others[count / 2])
                                                                .text())
                                        + "; is its mark a thousands mark? Then write " + Math.round(thousands));
            }
        }
    }
}
