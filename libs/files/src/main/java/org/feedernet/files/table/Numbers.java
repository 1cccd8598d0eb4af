package org.feedernet.files.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one column. Only a form such as 1.234 or 1,234 is in doubt; it is settled by the other numbers
 * of the column, of the table or of the case, and refused where they do not settle it.
 */
final class Numbers {
    static final char UNKNOWN = 0;

    private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT =
            Pattern.compile("[+-]?((\\d+|[1-9]\\d{0,2}(,\\d{2,3}){0,4},\\d{3})(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[+-]?((\\d+|[1-9]\\d{0,2}(\\.\\d{3}){1,5})(,\\d*)?|,\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern SPACED = Pattern.compile("[+-]?\\d{1,3}([ '’]\\d{3}){1,5}([.,]\\d*)?");
    private static final Pattern SIMPLE = Pattern.compile("-?\\d{1,15}");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?[\\d.,]+([eE][+-]?\\d+)?");
    private static final int MAX_LENGTH = 400;

    private final Column column;
    private final Measure measure;
    private final List<Cell> doubtful = new ArrayList<>();
    private final List<Double> certainSizes = new ArrayList<>();
    private final Set<Character> marks = new HashSet<>();
    private boolean ungroupedThousands;
    private char doubtfulMark = UNKNOWN;

    Numbers(Column column, Measure measure) {
        this.column = column;
        this.measure = measure;
    }

    /** Notes what a cell shows of the way numbers are written. */
    void observe(Cell written) {
        if (written.blank() || written.kind() != Cell.Kind.TEXT) {
            return;
        }
        Measure.Figure figure;
        try {
            figure = measure.figure(written);
        } catch (IllegalArgumentException refusedWhenParsed) {
            return;
        }
        Cell cell = figure.cell();
        String text = bare(cell.text());
        if (DOUBTFUL.matcher(text).matches()) {
            doubtful.add(cell);
            if (!column.admits(figure.convert(value(text, other(markOf(text)))))
                    && column.admits(figure.convert(value(text, markOf(text))))) {
                marks.add(markOf(text));
            } else if (column.kind() == Column.Kind.WHOLE && !text.endsWith("000")) {
                marks.add(other(markOf(text)));
            }
            return;
        }
        boolean point = WITH_POINT.matcher(text).matches();
        boolean comma = WITH_COMMA.matcher(text).matches();
        if (point != comma) {
            marks.add(point ? '.' : ',');
        }
        if ((point || comma) && certainSizes.size() < 1000) {
            double size = Math.abs(value(text, point ? '.' : ','));
            ungroupedThousands |= point && comma && size >= 1000;
            if (size > 0) {
                certainSizes.add(size);
            }
        }
    }

    Set<Character> marks() {
        return marks;
    }

    /** Decides on the decimal mark of the doubtful numbers, from the nearest evidence to the farthest. */
    void settle(Set<Character> tableMarks, char separator, char caseMark) {
        if (doubtful.isEmpty()) {
            return;
        }
        Set<Character> nearest = marks.isEmpty() ? tableMarks : marks;
        if (nearest.size() == 1) {
            doubtfulMark = nearest.iterator().next();
        } else if (marks.isEmpty()) {
            char written = markOf(bare(doubtful.get(0).text()));
            if (ungroupedThousands) {
                doubtfulMark = written;
            } else if (separator == ',' || (separator == Sheet.UNSEPARATED && written == '.')) {
                doubtfulMark = '.';
            } else if (nearest.isEmpty() && certainSizes.size() >= 3 && Collections.max(certainSizes) >= 500) {
                // Whole numbers up to the hundreds, and none above without a mark: the marked ones are the thousands.
                doubtfulMark = other(written);
            } else {
                doubtfulMark = caseMark;
            }
        }
    }

    /** The value; a refusal's message is for the user. */
    double parse(Cell cell) {
        boolean angle = column.name().equals("latitude") || column.name().equals("longitude");
        if (angle && !DECIMAL.matcher(bare(cell.text())).matches()) {
            return Degrees.parse(cell, column.name().equals("latitude"));
        }
        Measure.Figure figure = measure.figure(cell);
        double value = figure.convert(
                cell.kind() == Cell.Kind.NUMBER ? Double.parseDouble(cell.text()) : typed(figure.cell()));
        if (!column.admits(value)) {
            boolean share = column.most() == 1 && value > 1 && value <= 100;
            throw new IllegalArgumentException(cell.quoted() + " must be " + column.range()
                    + (figure.factor() == 1 ? "" : " in the unit of " + column.measures())
                    + (share ? "; for a percentage, add the % sign" : "")
                    + (angle
                            ? "; if it is degrees and minutes, add its N, S, E or W, and if not, see that latitude and longitude are not swapped"
                            : ""));
        }
        return value + 0.0;
    }

    private double typed(Cell cell) {
        String text = bare(cell.text());
        char mark;
        if (DOUBTFUL.matcher(text).matches()) {
            mark = doubtfulMark;
            if (mark == UNKNOWN) {
                String thousands = text.replaceAll("[.,]", "");
                throw new IllegalArgumentException(cell.quoted()
                        + " is ambiguous, as its mark may separate thousands or decimals; write " + thousands + " or "
                        + (text.endsWith("0") ? text.replaceFirst("[.,]?0+$", "") : text + "0"));
            }
        } else if (WITH_POINT.matcher(text).matches()) {
            mark = '.';
        } else if (WITH_COMMA.matcher(text).matches()) {
            mark = ',';
        } else if (column.name().equals("year") && Dates.fiscal(text)) {
            throw new IllegalArgumentException(
                    cell.quoted() + " is a fiscal year, but this table has calendar years; give"
                            + " those, or give the months in monthly-throughput");
        } else {
            String cure = text.matches("\\d{4}-\\d\\d-\\d\\d.*")
                    ? "the spreadsheet holds a date or time here, so format the cell as a number and retype it"
                    : text.startsWith("=")
                            ? "it is a formula without a stored result, so open the workbook and save it again"
                            : text.startsWith("#")
                                    ? "mend the formula that gave this error"
                                    : "write only the figure, such as 1234.5";
            throw new IllegalArgumentException(cell.quoted() + " is not a number; " + cure);
        }
        if (!cell.text().endsWith("%") || column.name().endsWith("percent")) {
            return value(text, mark);
        }
        if (column.most() > 100) {
            throw new IllegalArgumentException(cell.quoted() + " is a percentage, which this column does not take");
        }
        return new BigDecimal(plain(text, mark)).movePointLeft(2).doubleValue();
    }

    /** Without a percent sign, and without spaces between thousands. */
    private String bare(String typed) {
        if (SIMPLE.matcher(typed).matches()) {
            return typed;
        }
        if (typed.length() > MAX_LENGTH) {
            return "";
        }
        String text =
                typed.chars().allMatch(c -> c < 128) ? typed : widthless(typed).replace('−', '-');
        text = text.endsWith("%") ? text.substring(0, text.length() - 1).strip() : text;
        return SPACED.matcher(text).matches() ? text.replaceAll("[ '’]", "") : text;
    }

    /** Full-width digits become plain ones; superscripts and fractions, which would change a number, do not. */
    static String widthless(String text) {
        StringBuilder plain = new StringBuilder();
        text.chars().forEach(c -> plain.append((char) (c >= 0xff01 && c <= 0xff5e ? c - 0xfee0 : c)));
        return plain.toString();
    }

    private static char markOf(String doubtfulText) {
        return doubtfulText.charAt(doubtfulText.length() - 4);
    }

    private static char other(char mark) {
        return mark == '.' ? ',' : '.';
    }

    private static double value(String text, char decimalMark) {
        return Double.parseDouble(plain(text, decimalMark));
    }

    private static String plain(String text, char decimalMark) {
        return text.replace(String.valueOf(other(decimalMark)), "").replace(',', '.');
    }
}
