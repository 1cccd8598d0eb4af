package org.feedernet.files.cases;

import java.time.Month;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.feedernet.files.table.Row;
import org.feedernet.model.cases.IceClass;
import org.jspecify.annotations.Nullable;

/** Reads the ice class of a ship or a port, and the months in which a port requires it. */
final class IceColumns {
    private static final String CLASS = "ice_class";
    private static final String MONTHS = "ice_months";

    private IceColumns() {}

    static @Nullable IceClass iceClass(Row row) {
        String text = row.findText(CLASS);
        IceClass found = text == null ? null : IceClass.named(text).orElse(null);
        if (text != null && found == null) {
            row.fail(
                    CLASS,
                    "\"" + text
                            + "\" is no Finnish-Swedish ice class; write IA Super, IA, IB, IC or II, or leave it blank");
        }
        return found;
    }

    /** Months and ranges of months, by name or number: {@code Dec-Apr}, {@code 1+2+3}. */
    static List<Integer> months(Row row) {
        Set<Integer> months = new LinkedHashSet<>();
        for (String item : row.list(MONTHS)) {
            for (String range : item.split(",", -1)) {
                List<Integer> ends = Stream.of(range.split("[-–]| to ", -1))
                        .map(IceColumns::month)
                        .toList();
                if (ends.size() > 2 || ends.contains(0)) {
                    row.fail(
                            MONTHS,
                            "\"" + range.strip()
                                    + "\" is no month, nor a range of months; write them as Dec-Apr or 1+2+3");
                    return List.of();
                }
                int first = ends.get(0);
                for (int step = 0; step <= Math.floorMod(ends.get(ends.size() - 1) - first, 12); step++) {
                    months.add(Month.of(first).plus(step).getValue());
                }
            }
        }
        if (!months.isEmpty() && row.findText(CLASS) == null) {
            row.fail(CLASS, "this is blank, but ice_months is not; give the class that the port then requires");
        }
        return List.copyOf(months);
    }

    /** 0 for text that is no month. */
    private static int month(String written) {
        String text = written.strip().toUpperCase(Locale.ROOT);
        return Stream.of(Month.values())
                .filter(month -> text.matches("0?" + month.getValue())
                        || (text.length() >= 3 && month.name().startsWith(text)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }
}
