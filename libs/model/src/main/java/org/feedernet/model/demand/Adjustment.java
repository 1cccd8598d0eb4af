package org.feedernet.model.demand;

import java.time.LocalDate;
import java.util.Objects;
import org.feedernet.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * What a planner knows and history cannot, such as a new contract. It rides on the forecast: a week is scaled by the
 * percentages, then the TEU are added.
 *
 * @param from a day of the first week that it changes
 * @param until a day of the last such week; null where it lasts
 * @param importTeu added to each week; negative for cargo that is lost
 * @param importPercent -100 for all of it
 */
public record Adjustment(
        String terminal,
        LocalDate from,
        @Nullable LocalDate until,
        double importTeu,
        double exportTeu,
        double importPercent,
        double exportPercent,
        String note) {
    private static final double MOST_TEU = 1_000_000;
    private static final double MOST_PERCENT = 10_000;

    public Adjustment {
        note = Objects.requireNonNullElse(note, "");
        if (until != null && until.isBefore(from)) {
            throw new InvalidInputException("until is " + until + ", which is before from, " + from);
        }
        if (!(Math.abs(importTeu) <= MOST_TEU && Math.abs(exportTeu) <= MOST_TEU)) {
            throw new InvalidInputException("an adjustment adds or takes at most 1,000,000 TEU a week");
        }
        if (!(Math.min(importPercent, exportPercent) >= -100
                && Math.max(importPercent, exportPercent) <= MOST_PERCENT)) {
            throw new InvalidInputException("an adjustment's percentage must be from -100 to 10,000");
        }
        if (importTeu == 0 && exportTeu == 0 && importPercent == 0 && exportPercent == 0) {
            throw new InvalidInputException(
                    "the adjustment changes nothing: give importTeu, exportTeu, importPercent or exportPercent");
        }
    }

    /** Whether the two differ in their notes at most. */
    public boolean hasTheEffectOf(Adjustment other) {
        return other.equals(
                new Adjustment(terminal, from, until, importTeu, exportTeu, importPercent, exportPercent, other.note));
    }

    /** Whether it changes the week that starts on that day. */
    public boolean covers(LocalDate weekStart) {
        return weekStart.plusWeeks(1).isAfter(from) && (until == null || !weekStart.isAfter(until));
    }
}
