package org.feedernet.forecast.bookings;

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
import org.feedernet.model.cases.Terminal;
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

    private final boolean outsideViaHub;
    private final DayOfWeek firstDay;

    /** Import goes from the hub to a terminal, export the other way. */
    enum Direction {
        IMPORT,
        EXPORT
    }

    /** Where a booking counts. Cargo between two terminals counts twice, as it changes ships at the hub. */
    record Slot(String terminal, Direction direction, LocalDate weekStart) {}

    /** Slots, or the reason why there are none. */
    record Placement(List<Slot> slots, @Nullable String reason) {
        static Placement refused(String reason) {
            return new Placement(List.of(), reason);
        }
    }

    Placing(Case feederCase, DayOfWeek firstDay) {
        this.firstDay = firstDay;
        hub = feederCase.get(Settings.HUB);
        hubs.add(hub);
        hubs.addAll(feederCase.get(Settings.SECOND_HUB));
        List<String> chosen = feederCase.get(Settings.BOOKING_TERMINALS);
        // A port's first terminal takes the bookings that name none.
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
        terminals = Names.of(
                "terminal",
                feederCase.terminals().stream().map(Terminal::terminal).toList());

        outsideViaHub = feederCase.get(Settings.BOOKING_OUTSIDE_PORTS) == OutsidePorts.VIA_HUB;
    }

    static Placing of(KnownCase known) {
        return new Placing(known.feederCase(), known.horizonStart().getDayOfWeek());
    }

    /** The name of a port or terminal of the case, if the text is one. */
    Optional<String> knownName(String text) {
        return terminals.find(text).or(() -> ports.find(text));
    }

    Placement place(Journey journey) {
        List<Slot> feederLegs = journey.legs().stream()
                .flatMap(leg -> between(leg, leg.date() == null ? journey.date() : leg.date(), false).slots().stream())
                .distinct()
                .toList();
        return feederLegs.isEmpty() ? between(journey, journey.date(), outsideViaHub) : new Placement(feederLegs, null);
    }

    private Placement between(Journey leg, @Nullable LocalDate date, boolean viaHub) {
        Optional<String> origin = terminal(leg.from());
        Optional<String> destination = terminal(leg.to());
        if (origin.isEmpty() || destination.isEmpty()) {
            Place missing = origin.isEmpty() ? leg.from() : leg.to();
            boolean fromTerminal = origin.or(() -> destination)
                    .filter(known -> !known.equals(hub))
                    .isPresent();
            if (!viaHub || !fromTerminal || missing.label() == null) {
                return Placement.refused(outside(missing, origin.isEmpty() ? "loading" : "discharge", fromTerminal));
            }
        }
        String from = origin.orElse(hub);
        String to = destination.orElse(hub);
        if (from.equals(to)) {
            return Placement.refused("it is loaded and discharged at " + from);
        }
        if (date == null) {
            return Placement.refused("it has no date of departure");
        }
        LocalDate week = date.with(TemporalAdjusters.previousOrSame(firstDay));
        Slot imported = new Slot(to, Direction.IMPORT, week);
        Slot exported = new Slot(from, Direction.EXPORT, week);
        if (to.equals(hub) || (hubs.contains(to) && !from.equals(hub))) {
            return new Placement(List.of(exported), null);
        }
        return new Placement(hubs.contains(from) ? List.of(imported) : List.of(exported, imported), null);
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

    private Optional<String> terminal(Place place) {
        if (place.equals(Place.HUB)) {
            return Optional.of(hub);
        }
        Optional<String> given = Optional.ofNullable(place.port());
        Optional<String> port =
                given.map(text -> portByCode.get(text.replace(" ", "").toUpperCase(Locale.ROOT)));
        Optional<String> name = Optional.ofNullable(place.terminal());
        // A name does not outweigh a UN/LOCODE that the case gives otherwise: there is more than one Alexandria.
        return port.or(() -> given.flatMap(ports::find))
                .map(known -> in(known, name))
                .or(() -> given.flatMap(terminals::find))
                .or(() -> name.flatMap(this::named).filter(terminal -> given.isEmpty() || !hasCode(terminal)));
    }

    private Optional<String> named(String name) {
        return terminals.find(name).or(() -> ports.find(name).map(port -> in(port, Optional.empty())));
    }

    private boolean hasCode(String terminal) {
        return portByCode.values().stream()
                .anyMatch(port -> terminalsByPort.getOrDefault(port, List.of()).contains(terminal));
    }

    /** The named terminal if it lies in the port, or else the port's own choice. */
    private String in(String port, Optional<String> name) {
        List<String> own = Objects.requireNonNull(terminalsByPort.get(port));
        return name.flatMap(terminals::find).filter(own::contains).orElse(own.get(0));
    }
}
