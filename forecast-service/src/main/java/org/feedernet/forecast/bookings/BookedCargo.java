package org.feedernet.forecast.bookings;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.feedernet.forecast.inputs.DemandFloor;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.WeeklyVolume;

/** Adds up the bookings that count, by week and terminal. */
@ApplicationScoped
class BookedCargo implements DemandFloor {
    private final BookingRows rows;

    /** The cargo booked at a terminal in a week. */
    record BookedWeek(LocalDate weekStart, String terminal, double importTeu, double exportTeu, int bookings) {
        BookedWeek plus(BookedWeek other) {
            return new BookedWeek(
                    weekStart,
                    terminal,
                    importTeu + other.importTeu,
                    exportTeu + other.exportTeu,
                    bookings + other.bookings);
        }
    }

    BookedCargo(BookingRows rows) {
        this.rows = rows;
    }

    @Override
    public List<WeeklyVolume> weeks(String caseId, Case feederCase, LocalDate firstWeek, int weeks) {
        return from(caseId, new Placing(feederCase, firstWeek.getDayOfWeek()), firstWeek).stream()
                .filter(week -> week.weekStart().isBefore(firstWeek.plusWeeks(weeks)))
                .map(week -> new WeeklyVolume(week.weekStart(), week.terminal(), week.importTeu(), week.exportTeu()))
                .toList();
    }

    /** From the week that starts on the date, by week and then terminal. */
    List<BookedWeek> from(String caseId, Placing placing, LocalDate firstWeek) {
        Map<BookedWeek, BookedWeek> weeks =
                new TreeMap<>(Comparator.comparing(BookedWeek::weekStart).thenComparing(BookedWeek::terminal));
        for (BookingRows.Total total : rows.totals(caseId, firstWeek)) {
            for (Placing.Slot slot : placing.place(total.journey()).slots()) {
                boolean imported = slot.direction() == Placing.Direction.IMPORT;
                BookedWeek week = new BookedWeek(
                        slot.weekStart(),
                        slot.terminal(),
                        imported ? total.teu() : 0,
                        imported ? 0 : total.teu(),
                        total.bookings());
                weeks.merge(week, week, BookedWeek::plus);
            }
        }
        return weeks.values().stream()
                .filter(week -> !week.weekStart().isBefore(firstWeek))
                .toList();
    }
}
