package org.feedernet.solver.schedule;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.feedernet.model.cases.BerthWindow;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.design.Activity;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.PathResult;
import org.feedernet.model.design.Ride;
import org.feedernet.model.design.ScheduledCall;
import org.feedernet.model.design.Service;
import org.feedernet.model.settings.Settings;

/**
 * Sails a design's {@code schedule} through a real year, and lists what it breaks. It reads only the case's tables and the
 * result, and shares no code with the scheduler.
 */
public final class ScheduleChecker {
    private static final Instant MONDAY = Instant.parse("2030-01-07T00:00:00Z");
    private static final double YEAR_HOURS = 364 * 24;
    private static final double NOISE = 1e-4;

    private final Case line;
    private final Design design;
    private final List<String> faults = new ArrayList<>();

    private ScheduleChecker(Case line, Design design) {
        this.line = line;
        this.design = design;
    }

    public static List<String> faults(Case line, Design design) {
        ScheduleChecker checker = new ScheduleChecker(line, design);
        design.services().forEach(checker::service);
        line.terminals().stream().filter(terminal -> terminal.berths() != null).forEach(checker::berths);
        if (design.cargo() != null) {
            design.cargo().paths().forEach(checker::path);
        }
        return checker.faults.stream().distinct().toList();
    }

    private void service(Service service) {
        ShipType ship = line.ships().stream()
                .filter(type -> type.shipType().equals(service.shipType()))
                .findFirst()
                .orElseThrow();
        List<ScheduledCall> calls = service.schedule();
        require(
                calls.stream().map(ScheduledCall::terminal).toList().equals(service.cycle()),
                service.name() + " has other calls than its rotation");
        List<Activity> stays = service.timetable().stream()
                .filter(step -> step.kind().name().matches("LOADING|CALL|DISCHARGING"))
                .toList();
        for (int i = 0; i < calls.size(); i++) {
            ScheduledCall call = calls.get(i);
            String where = service.name() + " at " + call.terminal();
            for (double later = 0; later < YEAR_HOURS; later += 24 * service.frequencyDays()) {
                require(inWindow(call.terminal(), call.arrivalHour() + later), where + " is outside its windows");
            }
            double teu = stays.get(i).cargo().totalTeu()
                    + (i == 0 ? stays.get(calls.size()).cargo().totalTeu() : 0);
            double work = ship.setUpHours()
                    + teu / terminal(call.terminal()).handlingTeuPerHour()
                    + (i == 0 ? ship.layUpHours() : 0);
            boolean ownFigures = line.portCalls().stream()
                    .anyMatch(rule -> rule.terminal().equals(call.terminal())
                            && (rule.setUpHours() != null || rule.handlingTeuPerHour() != null));
            require(ownFigures || call.departureHour() - call.arrivalHour() > work - NOISE, where + " is too short");
            leg(service, ship, i);
            Double limitDays = terminal(call.terminal()).maxTransitDays();
            if (design.cargo() == null && i > 0 && limitDays != null) {
                require(
                        stays.get(i).cargo().importTeu() == 0 || hours(service, 0, i) < 24 * limitDays + NOISE,
                        where + " is reached too late");
                require(
                        stays.get(i).cargo().exportTeu() == 0 || hours(service, i, 0) < 24 * limitDays + NOISE,
                        where + " gets its exports home too late");
            }
        }
    }

    private void leg(Service service, ShipType ship, int i) {
        double miles = service.legs().get(i).nauticalMiles();
        double waits = line.passages().stream()
                .filter(passage -> service.legs().get(i).via().contains(passage.passage())
                        && (passage.shipType() == null || passage.shipType().equals(ship.shipType())))
                .mapToDouble(passage -> passage.waitHours())
                .max()
                .orElse(0);
        double hours = hours(service, i, (i + 1) % service.schedule().size()) - waits;
        double knots = service.schedule().get(i).speedKnots();
        double top = Objects.requireNonNullElse(ship.maxSpeedKnots(), ship.speedKnots());
        String leg = service.name() + " from " + service.legs().get(i).from();
        require(hours > -NOISE, leg + " arrives before it sails");
        if (miles > 0) {
            require(knots < top + NOISE, leg + " is too fast");
            require(knots > Objects.requireNonNullElse(ship.minSpeedKnots(), 0.0) - NOISE, leg + " is too slow");
            require(miles / knots < hours + NOISE, leg + " is late");
            require(miles / top + line.get(Settings.BUFFER_HOURS) < hours + NOISE, leg + " lacks its buffer");
        }
    }

    private void berths(Terminal terminal) {
        List<double[]> stays = new ArrayList<>();
        for (Service service : design.services()) {
            for (ScheduledCall call : service.schedule()) {
                for (double later = 0;
                        call.terminal().equals(terminal.terminal()) && later < YEAR_HOURS / 4;
                        later += 24 * service.frequencyDays()) {
                    stays.add(new double[] {call.arrivalHour() + later, call.departureHour() + later});
                }
            }
        }
        for (double[] stay : stays) {
            double moment = stay[0] + NOISE;
            require(
                    stays.stream()
                                    .filter(other -> other[0] <= moment && moment < other[1])
                                    .count()
                            <= terminal.berths(),
                    terminal.terminal() + " has too few berths");
        }
    }

    /** Follows a box from ship to ship, each time onto the first that it can make. */
    private void path(PathResult path) {
        Ride first = path.rides().get(0);
        double start = call(first, first.fromCall()).departureHour();
        double now = start;
        for (Ride ride : path.rides()) {
            Service service = design.services().get(ride.service() - 1);
            double sails = call(ride, ride.fromCall()).departureHour();
            if (!ride.equals(first)) {
                sails -= 100 * 24 * service.frequencyDays();
                while (sails < now + line.get(Settings.TRANSSHIPMENT_HOURS) - NOISE) {
                    sails += 24 * service.frequencyDays();
                }
                double wait = sails - now;
                require(
                        call(ride, ride.fromCall()).connections().stream()
                                .anyMatch(connection -> Math.abs(connection.waitHours() - wait) < NOISE),
                        "a connection onto " + service.name() + " is not listed");
            }
            now = sails + hours(service, ride.fromCall() - 1, ride.toCall() - 1);
        }
        Lane lane = line.lanes().get(path.lane() - 1);
        require(Math.abs(now - start - 24 * path.transitDays()) < NOISE, lane.label() + " has another transit time");
        require(
                lane.maxTransitDays() == null || now - start < 24 * lane.maxTransitDays() + NOISE,
                lane.label() + " takes too long");
    }

    private ScheduledCall call(Ride ride, int number) {
        return design.services().get(ride.service() - 1).schedule().get(number - 1);
    }

    private static double hours(Service service, int from, int to) {
        return service.schedule().get(to).arrivalHour()
                + (to <= from ? 24 * service.frequencyDays() * service.ships() : 0)
                - service.schedule().get(from).departureHour();
    }

    private boolean inWindow(String terminal, double hour) {
        List<BerthWindow> windows = line.berthWindows().stream()
                .filter(window -> window.terminal().equals(terminal))
                .toList();
        String zone = line.ports().stream()
                .filter(port -> port.port().equals(terminal(terminal).port()))
                .map(port -> Objects.requireNonNullElse(port.timeZone(), "UTC"))
                .findFirst()
                .orElseThrow();
        LocalDateTime local = LocalDateTime.ofInstant(MONDAY.plusSeconds(Math.round(3600 * hour)), ZoneId.of(zone));
        for (BerthWindow window : windows) {
            for (int daysAgo = 0; daysAgo < 2; daysAgo++) {
                LocalDateTime midnight = local.toLocalDate().minusDays(daysAgo).atStartOfDay();
                DayOfWeek day = midnight.getDayOfWeek();
                LocalDateTime from = midnight.plus(clock(window.from()));
                LocalDateTime to = midnight.plus(clock(window.to()));
                if (day.name().startsWith(window.day().toUpperCase(Locale.ROOT))
                        && !local.isBefore(from)
                        && !local.isAfter(to.isBefore(from) ? to.plusDays(1) : to)) {
                    return true;
                }
            }
        }
        return windows.isEmpty();
    }

    private static Duration clock(String time) {
        return Duration.parse("PT" + time.replace(':', 'H') + "M");
    }

    private Terminal terminal(String name) {
        return line.terminals().stream()
                .filter(terminal -> terminal.terminal().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private void require(boolean kept, String fault) {
        if (!kept) {
            faults.add(fault);
        }
    }
}
