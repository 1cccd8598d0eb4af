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
    private static final int MAX_LENGTH = 400;

    private final Column column;
    private final List<Cell> doubtful = new ArrayList<>();
    private final List<Double> certainSizes = new ArrayList<>();
    private final Set<Character> marks = new HashSet<>();
    private boolean ungroupedThousands;
    private char doubtfulMark = UNKNOWN;

    Numbers(Column column) {
        this.column = column;
    }

    /** Notes what a cell shows of the way numbers are written. */
    void observe(Cell cell) {
        if (cell.blank() || cell.kind() != Cell.Kind.TEXT) {
            return;
        }
        String text = bare(cell.text());
        if (DOUBTFUL.matcher(text).matches()) {
            doubtful.add(cell);
            if (!column.admits(value(text, other(markOf(text)))) && column.admits(value(text, markOf(text)))) {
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
        double value = cell.kind() == Cell.Kind.NUMBER ? Double.parseDouble(cell.text()) : typed(cell);
        if (!column.admits(value)) {
            boolean share = column.most() == 1 && value > 1 && value <= 100;
            throw new IllegalArgumentException(
                    cell.quoted() + " must be " + column.range() + (share ? "; for a percentage, add the % sign" : ""));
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

    /** Without a percent sign, a dollar sign where the column is in dollars, and spaces between thousands. */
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
        if (column.name().contains("usd")) {
            text = text.replaceAll("^(US\\$|\\$|USD) ?| ?(\\$|USD)$", "");
        }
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
