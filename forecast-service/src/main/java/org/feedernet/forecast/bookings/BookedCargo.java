package org.feedernet.forecast.bookings;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.feedernet.forecast.inputs.DemandFloor;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.BookedMix;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Adds up the bookings that count, by week and terminal. */
@ApplicationScoped
class BookedCargo implements DemandFloor {
    /** Fewer bookings than this part of a mean week say too little of a terminal's cargo. */
    private static final double TELLING_WEEKS = 0.5;

    private final BookingRows rows;

    /**
     * The cargo booked at a terminal in a week. That of a lane has the last three fields, and its key as {@code terminal}.
     *
     * @param portWideImportTeu the part of {@code importTeu} that named only the port, and may use any of its terminals
     */
    record BookedWeek(
            LocalDate weekStart,
            String terminal,
            double importTeu,
            double exportTeu,
            int bookings,
            double portWideImportTeu,
            double portWideExportTeu,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<String> origin,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<String> destination,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double teu) {
        BookedWeek plus(BookedWeek other) {
            return new BookedWeek(
                    weekStart,
                    terminal,
                    importTeu + other.importTeu,
                    exportTeu + other.exportTeu,
                    bookings + other.bookings,
                    portWideImportTeu + other.portWideImportTeu,
                    portWideExportTeu + other.portWideExportTeu,
                    origin,
                    destination,
                    teu == null ? null : importTeu + other.importTeu);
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

    @Override
    public List<WeeklyVolume> under(String caseId, Case feederCase, WeeklyDemand expected) {
        if (feederCase.hasLanes()) {
            return weeks(caseId, feederCase, expected.firstWeek(), expected.weeks());
        }
        Placing placing = new Placing(feederCase, expected.firstWeek().getDayOfWeek());
        Map<List<Object>, List<BookedWeek>> byPortAndWeek = from(caseId, placing, expected.firstWeek()).stream()
                .filter(week -> expected.indexOf(week.weekStart()) < expected.weeks())
                .collect(Collectors.groupingBy(
                        week -> List.of(placing.sharingPortWith(week.terminal()), week.weekStart()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return byPortAndWeek.values().stream()
                .flatMap(booked -> PortFloor.of(
                        placing.sharingPortWith(booked.get(0).terminal()),
                        booked,
                        expected.week(expected.indexOf(booked.get(0).weekStart())))
                        .stream())
                .toList();
    }

    @Override
    public List<BookedMix> mixes(String caseId, Case feederCase, WeeklyDemand expected, LocalDate firstWeek) {
        record Flow(String terminal, boolean export) {}
        Placing placing = new Placing(feederCase, firstWeek.getDayOfWeek());
        Map<Flow, Double> teu = new HashMap<>();
        Map<Flow, Boxes> boxes = new HashMap<>();
        for (BookingRows.Contents booked : rows.contents(caseId, placing.earliestDateFor(firstWeek))) {
            for (Placing.Slot slot : placing.place(booked.journey()).slots()) {
                if (!slot.weekStart().isBefore(firstWeek)) {
                    for (String terminal :
                            slot.portWide() ? placing.sharingPortWith(slot.terminal()) : List.of(slot.terminal())) {
                        Flow flow = new Flow(terminal, slot.direction() == Placing.Direction.EXPORT);
                        teu.merge(flow, booked.teu(), Double::sum);
                        boxes.merge(flow, booked.boxes(), Boxes::plus);
                    }
                }
            }
        }
        List<BookedMix> mixes = new ArrayList<>();
        for (WeeklyDemand.TerminalWeeks series : expected.terminals()) {
            for (boolean export : new boolean[] {false, true}) {
                Flow flow = new Flow(series.terminal(), export);
                double meanTeu = (export ? series.exportTeu() : series.importTeu())
                        .stream().mapToDouble(Double::doubleValue).average().orElse(0);
                mixes.add(boxes.getOrDefault(flow, Boxes.UNKNOWN)
                        .mix(
                                flow.terminal(),
                                export,
                                teu.getOrDefault(flow, 0.0),
                                Math.max(1, TELLING_WEEKS * meanTeu),
                                feederCase.get(Settings.EMPTY_TONS_PER_TEU)));
            }
        }
        mixes.removeIf(mix -> mix.tonsPerTeu() == null && mix.reeferShare() == null && mix.emptyShare() == null);
        return mixes;
    }

    /** From the week that starts on the date, by week and then terminal. */
    List<BookedWeek> from(String caseId, Placing placing, LocalDate firstWeek) {
        Map<BookedWeek, BookedWeek> weeks =
                new TreeMap<>(Comparator.comparing(BookedWeek::weekStart).thenComparing(BookedWeek::terminal));
        for (BookingRows.Total total : rows.totals(caseId, placing.earliestDateFor(firstWeek))) {
            for (Placing.Slot slot : placing.place(total.journey()).slots()) {
                boolean imported = slot.direction() == Placing.Direction.IMPORT;
                BookedWeek week = new BookedWeek(
                        slot.weekStart(),
                        slot.terminal(),
                        imported ? total.teu() : 0,
                        imported ? 0 : total.teu(),
                        total.bookings(),
                        imported && slot.portWide() ? total.teu() : 0,
                        !imported && slot.portWide() ? total.teu() : 0,
                        slot.origin(),
                        slot.destination(),
                        slot.origin() == null ? null : total.teu());
                weeks.merge(week, week, BookedWeek::plus);
            }
        }
        return weeks.values().stream()
                .filter(week -> !week.weekStart().isBefore(firstWeek))
                .toList();
    }
}
