package org.feedernet.forecast.bookings;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.feedernet.files.table.Names;
import org.feedernet.forecast.bookings.Journey.Place;
import org.feedernet.forecast.cases.KnownCase;
import org.feedernet.model.cases.Case;
import org.feedernet.model.settings.OutsidePorts;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Works out the terminal, direction and week of a journey in one revision of a case. */
final class Placing {
    private final Map<String, List<String>> terminalsByPort = new HashMap<>();
    private final Map<String, String> portByCode = new HashMap<>();
    private final Names ports;
    private final Names terminals;
    private final String hub;
    private final Set<String> hubs = new HashSet<>();

    private final Map<String, String> facilityByTerminal = new HashMap<>();
    /** Terminals that take all of their port's bookings which name none. */
    private final Set<String> preferred = new HashSet<>();

    private final boolean outsideViaHub;
    private final int outsideDays;
    private final DayOfWeek firstDay;
    private final @Nullable LanePlacing byLane;

    /** Import goes from the hub to a terminal, export the other way. */
    enum Direction {
        IMPORT,
        EXPORT
    }

    /**
     * Where a booking counts. Cargo between two terminals counts twice, as it changes ships at the hub. A lane
     * has its origin and destination, and its key as {@code terminal}.
     *
     * @param portWide whether any terminal of the port will do; the terminal is then the port's first
     */
    record Slot(
            String terminal,
            Direction direction,
            LocalDate weekStart,
            boolean portWide,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<String> origin,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            List<String> destination) {
        Slot(String terminal, Direction direction, LocalDate weekStart, boolean portWide) {
            this(terminal, direction, weekStart, portWide, null, null);
        }

        Slot(String terminal, Direction direction, LocalDate weekStart) {
            this(terminal, direction, weekStart, false);
        }
    }

    /** One end of a journey. */
    private record End(String terminal, boolean portWide) {}

    /**
     * Slots, or the reason why there are none.
     *
     * @param doubt why the slots may be in the wrong week or lane
     */
    record Placement(
            List<Slot> slots,
            @Nullable String reason,
            @Nullable String doubt) {
        Placement(List<Slot> slots, @Nullable String reason) {
            this(slots, reason, null);
        }

        static Placement refused(String reason) {
            return new Placement(List.of(), reason);
        }
    }

    Placing(Case feederCase, DayOfWeek firstDay) {
        this.firstDay = firstDay;
        hub = feederCase.hasLanes() ? "" : feederCase.get(Settings.HUB);
        hubs.add(hub);
        hubs.addAll(feederCase.get(Settings.SECOND_HUB));
        List<String> chosen = feederCase.get(Settings.BOOKING_TERMINALS);
        preferred.addAll(hubs);
        preferred.addAll(chosen);
        feederCase
                .terminals()
                .forEach(terminal -> Optional.ofNullable(terminal.facilityCode())
                        .ifPresent(code -> facilityByTerminal.put(terminal.terminal(), code)));
        outsideDays = feederCase.get(Settings.BOOKING_OUTSIDE_DAYS);
        feederCase.terminals().stream()
                .sorted(Comparator.comparing(terminal ->
                        hubs.contains(terminal.terminal()) ? 0 : chosen.contains(terminal.terminal()) ? 1 : 2))
                .forEach(terminal -> terminalsByPort
                        .computeIfAbsent(terminal.port(), port -> new ArrayList<>())
                        .add(terminal.terminal()));
        feederCase.ports().stream()
                .filter(port -> terminalsByPort.containsKey(port.port()))
                .forEach(port -> Optional.ofNullable(port.unlocode())
                        .ifPresent(code -> portByCode.putIfAbsent(code, port.port())));
        ports = Names.of("port", terminalsByPort.keySet());
        terminals = Names.of("terminal", feederCase.terminalNames());

        outsideViaHub = feederCase.get(Settings.BOOKING_OUTSIDE_PORTS) == OutsidePorts.VIA_HUB;
        byLane = feederCase.hasLanes() ? new LanePlacing(feederCase, this::terminalsAt, firstDay) : null;
    }

    static Placing of(KnownCase known) {
        return new Placing(known.feederCase(), known.horizonStart().getDayOfWeek());
    }

    /** The name of a port or terminal of the case, if the text is one. */
    Optional<String> knownName(String text) {
        return terminals.find(text).or(() -> ports.find(text));
    }

    /** The terminals of a terminal's port, with the first in front. */
    List<String> sharingPortWith(String terminal) {
        return terminalsByPort.values().stream()
                .filter(own -> own.contains(terminal))
                .findFirst()
                .orElseThrow();
    }

    /** Journeys whose dates all lie before the result count in no week from the given one on. */
    LocalDate earliestDateFor(LocalDate week) {
        return week.minusDays(outsideDays);
    }

    Placement place(Journey journey) {
        if (byLane != null) {
            return byLane.place(journey);
        }
        List<Slot> feederLegs = journey.legs().stream()
                .flatMap(leg -> between(leg, leg.date() == null ? journey.date() : leg.date(), false).slots().stream())
                .distinct()
                .toList();
        return feederLegs.isEmpty() ? between(journey, journey.date(), outsideViaHub) : new Placement(feederLegs, null);
    }

    private Placement between(Journey leg, @Nullable LocalDate date, boolean viaHub) {
        Optional<End> origin = end(leg.from());
        Optional<End> destination = end(leg.to());
        if (origin.isEmpty() || destination.isEmpty()) {
            Place missing = origin.isEmpty() ? leg.from() : leg.to();
            boolean fromTerminal = origin.or(() -> destination)
                    .filter(known -> !known.terminal().equals(hub))
                    .isPresent();
            if (!viaHub || !fromTerminal || missing.label() == null) {
                return Placement.refused(outside(missing, origin.isEmpty() ? "loading" : "discharge", fromTerminal));
            }
        }
        End loading = origin.orElse(new End(hub, false));
        End discharge = destination.orElse(new End(hub, false));
        String from = loading.terminal();
        String to = discharge.terminal();
        if (from.equals(to)) {
            return Placement.refused("it is loaded and discharged at " + from);
        }
        Optional<LocalDate> atHub = origin.isEmpty() ? arrivalFromOutside(leg) : Optional.empty();
        if (date == null && atHub.isEmpty()) {
            return Placement.refused("it has no date of departure");
        }
        LocalDate week = atHub.orElseGet(
                        () -> Objects.requireNonNull(date).plusDays(origin.isEmpty() ? outsideDays : 0))
                .with(TemporalAdjusters.previousOrSame(firstDay));
        Slot imported = new Slot(to, Direction.IMPORT, week, discharge.portWide());
        Slot exported = new Slot(from, Direction.EXPORT, week, loading.portWide());
        if (to.equals(hub) || (hubs.contains(to) && !from.equals(hub))) {
            return new Placement(List.of(exported), null);
        }
        String doubt = origin.isEmpty() && atHub.isEmpty() && outsideDays == 0
                ? "it counts in the week that it leaves " + leg.from().label()
                        + ", outside the case; give its date of arrival, or set booking_outside_days"
                : null;
        return new Placement(hubs.contains(from) ? List.of(imported) : List.of(exported, imported), null, doubt);
    }

    /** When cargo from outside reaches the hub or, failing that, its terminal. The feeder carries it in between. */
    private Optional<LocalDate> arrivalFromOutside(Journey journey) {
        return journey.legs().stream()
                .filter(leg -> end(leg.to())
                        .filter(end -> hubs.contains(end.terminal()))
                        .isPresent())
                .map(Journey::arrival)
                .filter(Objects::nonNull)
                .findFirst()
                .or(() -> Optional.ofNullable(journey.arrival()));
    }

    private String outside(Place place, String end, boolean otherEndIsTerminal) {
        if (place.label() == null) {
            return "it has no port of " + end + " with a UN/LOCODE";
        }
        String cure = !otherEndIsTerminal
                ? ""
                : hasCode(hub)
                        ? "; if such cargo goes by way of the hub, set booking_outside_ports to via-hub"
                        : "; if that is the hub, give the port of " + hub + " its unlocode";
        return "its port of " + end + ", " + place.label() + ", is outside the case" + cure;
    }

    private List<String> terminalsAt(Place place) {
        return end(place)
                .map(end -> end.portWide() ? sharingPortWith(end.terminal()) : List.of(end.terminal()))
                .orElse(List.of());
    }

    private Optional<End> end(Place place) {
        if (place.equals(Place.HUB)) {
            return Optional.of(new End(hub, false));
        }
        Optional<String> given = Optional.ofNullable(place.port());
        Optional<String> port =
                given.map(text -> portByCode.get(text.replace(" ", "").toUpperCase(Locale.ROOT)));
        Optional<String> name = Optional.ofNullable(place.terminal());
        // A name does not outweigh a UN/LOCODE that the case gives otherwise: there is more than one Alexandria.
        return port.or(() -> given.flatMap(ports::find))
                .map(known -> in(known, name, place.facility()))
                .or(() -> given.flatMap(terminals::find).map(terminal -> new End(terminal, false)))
                .or(() -> name.flatMap(text -> named(text, place.facility()))
                        .filter(end -> given.isEmpty() || !hasCode(end.terminal())));
    }

    private Optional<End> named(String name, @Nullable String facility) {
        return terminals
                .find(name)
                .map(terminal -> new End(terminal, false))
                .or(() -> ports.find(name).map(port -> in(port, Optional.empty(), facility)));
    }

    private boolean hasCode(String terminal) {
        return portByCode.values().stream()
                .anyMatch(port -> terminalsByPort.getOrDefault(port, List.of()).contains(terminal));
    }

    /** The terminal with that code or name if it lies in the port; or else the port's own choice, or the port as a whole. */
    private End in(String port, Optional<String> name, @Nullable String facility) {
        List<String> own = Objects.requireNonNull(terminalsByPort.get(port));
        return own.stream()
                .filter(terminal -> facility != null && facility.equalsIgnoreCase(facilityByTerminal.get(terminal)))
                .findFirst()
                .or(() -> name.flatMap(terminals::find).filter(own::contains))
                .map(terminal -> new End(terminal, false))
                .orElse(new End(own.get(0), own.size() > 1 && !preferred.contains(own.get(0))));
    }
}
