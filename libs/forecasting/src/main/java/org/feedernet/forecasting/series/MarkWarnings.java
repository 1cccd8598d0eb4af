package org.feedernet.forecasting.series;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.feedernet.model.Internal;

/** Puts marks into words: one warning for each kind, with the newest first. */
@Internal
public final class MarkWarnings {
    /** Beyond this many, a warning only counts. Closures and unreported zeros are always named in full. */
    private static final int NAMED = 12;

    private MarkWarnings() {}

    public static List<String> of(List<Mark> marks) {
        List<String> warnings = new ArrayList<>();
        for (Mark.Kind kind : Mark.Kind.values()) {
            List<Mark> ofKind = marks.stream()
                    .filter(mark -> mark.kind() == kind)
                    .sorted(Comparator.comparing(Mark::to).reversed())
                    .toList();
            if (!ofKind.isEmpty()) {
                warnings.add(sentence(kind, ofKind));
            }
        }
        return warnings;
    }

    private static String sentence(Mark.Kind kind, List<Mark> marks) {
        String all = list(marks, marks.size());
        String newest = list(marks, NAMED);
        return switch (kind) {
            case CLOSED ->
                "Taken as closed, and forecast at 0, because the history ends in zeros: " + all
                        + ". If those figures are only late, remove the zeros.";
            case NOT_REPORTED ->
                "Zeros at the end of the history are taken as not reported yet, and left out: " + all
                        + ". If the cargo has stopped, adjust or override the forecast.";
            case STEP -> "The level has stepped, and the forecast goes on from the new one: " + newest + ".";
            case UNUSUAL ->
                "Figures far from their neighbours are taken as one-offs, and not followed: " + newest + ".";
            case MISSING -> "Gaps in the history are estimated, not taken as zero: " + newest + ".";
            case NOT_OPEN ->
                "Zeros at the start of the history are taken as before the opening, and left out: " + newest + ".";
        };
    }

    private static String list(List<Mark> marks, int most) {
        Map<String, List<String>> seriesByTime = new LinkedHashMap<>();
        marks.stream()
                .limit(most)
                .forEach(mark -> seriesByTime
                        .computeIfAbsent(when(mark), time -> new ArrayList<>())
                        .add(mark.series()));
        List<String> parts = new ArrayList<>();
        seriesByTime.forEach((time, series) -> parts.add(String.join(", ", series) + " " + time));
        if (marks.size() > most) {
            parts.add("and " + (marks.size() - most) + " more, which the forecast's marks list");
        }
        return String.join("; ", parts);
    }

    private static String when(Mark mark) {
        String from = label(mark.frequency(), mark.from());
        boolean weekly = mark.frequency() == Frequency.WEEKLY;
        if (mark.percent() != null) {
            return String.format(
                    Locale.ROOT, "by %+.0f%% from %s%s", mark.percent(), weekly ? "the week of " : "", from);
        }
        return mark.from().equals(mark.to())
                ? "in " + (weekly ? "the week of " : "") + from
                : (weekly ? "in the weeks of " : "from ") + from + " to " + label(mark.frequency(), mark.to());
    }

    private static String label(Frequency frequency, LocalDate date) {
        return switch (frequency) {
            case WEEKLY -> date.toString();
            case MONTHLY -> YearMonth.from(date).toString();
            case QUARTERLY -> date.getYear() + "-Q" + date.get(IsoFields.QUARTER_OF_YEAR);
            case YEARLY -> String.valueOf(date.getYear());
        };
    }
}
