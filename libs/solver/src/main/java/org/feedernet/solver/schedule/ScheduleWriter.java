package org.feedernet.solver.schedule;

import static org.feedernet.model.Tolerance.EPSILON;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.design.Activity;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.LaneCargo;
import org.feedernet.model.design.Ride;
import org.feedernet.model.design.ScheduledCall;
import org.feedernet.model.design.Service;
import org.feedernet.model.schedule.PortClocks;

/** Writes the times of an arrangement into its design, with the speeds, fuel and transit times that follow from them. */
final class ScheduleWriter {
    /** A week's fuel that differs by less is the design's own. */
    private static final double CENT = 0.01;

    private final Design design;
    private final Arrangement arrangement;
    private final Networks networks;
    private final PortClocks clocks;

    ScheduleWriter(Design design, Arrangement arrangement, Networks networks) {
        this.design = design;
        this.arrangement = arrangement;
        this.networks = networks;
        clocks = networks.clocks;
    }

    /** @param windowUsd by service, what each of its calls' windows costs in a week */
    Design fitted(List<IntToDoubleFunction> windowUsd) {
        List<Service> services = IntStream.range(0, design.services().size())
                .mapToObj(index -> fitted(index, windowUsd.get(index)))
                .toList();
        LaneCargo cargo = design.cargo();
        return design.scheduled(
                services,
                cargo == null
                        ? null
                        : cargo.scheduled(
                                services,
                                design.days(),
                                this::weeklyUsd,
                                path -> arrangement.transitHours(path.rides()) / 24));
    }

    /** The design as it is, with its own times as its schedule. */
    Design unchanged() {
        List<Service> services = IntStream.range(0, design.services().size())
                .mapToObj(index -> design.services().get(index).toBuilder()
                        .schedule(calls(index, call -> 0))
                        .build())
                .toList();
        return design.scheduled(services, design.cargo());
    }

    /** What the times cost beyond the design's one speed. */
    private double weeklyUsd(int index) {
        Cycle cycle = arrangement.cycles.get(index);
        double usd = cycle.fuelUsd(arrangement.times(index)) - cycle.fuelUsd(cycle.designed);
        return Math.abs(usd) < CENT ? 0 : usd;
    }

    private Service fitted(int index, IntToDoubleFunction windowUsd) {
        Service service = design.services().get(index);
        Cycle cycle = arrangement.cycles.get(index);
        double[] times = arrangement.times(index);
        double usd = weeklyUsd(index) * design.days() / 7;
        double co2Tons = service.co2Tons()
                + (cycle.co2Tons(times) - cycle.co2Tons(cycle.designed)) * design.days() / service.frequencyDays();
        double seaHours = IntStream.range(0, cycle.calls.size())
                .mapToDouble(call -> cycle.calls.get(call).leg().seaHours(cycle.legHours(times, call)))
                .sum();
        double idleHours = Math.max(0, times[1] - times[0] - cycle.leastHours(0));
        Stays stays = Stays.of(service);
        double voyageHours = cycle.cycleHours - idleHours - stays.layUpHours();
        return service.toBuilder()
                .fixedDays(true)
                .schedule(calls(index, windowUsd))
                .timetable(timetable(stays, cycle, times))
                .speedKnots(seaHours > 0 ? service.nauticalMiles() / seaHours : service.speedKnots())
                .seaHours(seaHours)
                .portHours(voyageHours - seaHours)
                .voyageHours(voyageHours)
                .idleHours(idleHours)
                .voyageCostUsd(service.voyageCostUsd() + usd)
                .costUsd(service.costUsd() + usd)
                .co2Tons(co2Tons)
                .cii(networks.cii(service, co2Tons * service.frequencyDays() / design.days()))
                .co2TonsPerTeu(service.co2Tons() > 0 ? service.co2TonsPerTeu() * co2Tons / service.co2Tons() : 0)
                .build();
    }

    private List<ScheduledCall> calls(int index, IntToDoubleFunction windowUsd) {
        Cycle cycle = arrangement.cycles.get(index);
        double[] times = arrangement.times(index);
        List<ScheduledCall> calls = new ArrayList<>();
        for (int call = 0; call < cycle.calls.size(); call++) {
            String terminal = cycle.calls.get(call).terminal();
            SeaLeg leg = cycle.calls.get(call).leg();
            double hours = cycle.legHours(times, call);
            calls.add(new ScheduledCall(
                    terminal,
                    cycle.arrival(times, call),
                    cycle.departure(times, call),
                    clocks.spell(terminal, cycle.arrival(times, call)),
                    clocks.spell(terminal, cycle.departure(times, call)),
                    leg.nauticalMiles() > 0 ? leg.knots(hours) : 0,
                    Math.max(0, hours - leg.fastestHours()),
                    windowUsd.applyAsDouble(call),
                    connections(index, call)));
        }
        return calls;
    }

    private List<ScheduledCall.Connection> connections(int index, int call) {
        Map<List<Integer>, ScheduledCall.Connection> byShip = new LinkedHashMap<>();
        for (Transfer transfer : arrangement.transfers) {
            for (int i = 1; i < transfer.rides().size(); i++) {
                Ride off = transfer.rides().get(i - 1);
                Ride on = transfer.rides().get(i);
                if (on.service() == index + 1 && on.fromCall() == call + 1 && transfer.teuPerWeek() > 0) {
                    byShip.merge(
                            List.of(off.service(), off.toCall()),
                            new ScheduledCall.Connection(
                                    off.service(), off.toCall(), transfer.teuPerWeek(), arrangement.waitHours(off, on)),
                            (one, other) -> new ScheduledCall.Connection(
                                    one.fromService(),
                                    one.fromCall(),
                                    one.teuPerWeek() + other.teuPerWeek(),
                                    one.waitHours()));
                }
            }
        }
        return List.copyOf(byShip.values());
    }

    /** In hours from the start of loading, as the design has it. */
    private static List<Activity> timetable(Stays stays, Cycle cycle, double[] times) {
        double zero = times[1] - Stays.hours(stays.loading());
        List<Activity> timetable = new ArrayList<>(List.of(stays.loading()));
        for (int call = 0; call < stays.calls(); call++) {
            Activity next = stays.inPort().get(call + 1);
            double sailed = cycle.calls.get(call).leg().seaHours(cycle.legHours(times, call));
            double arrival = times[call + 2] - zero;
            until(timetable, Activity.Kind.SAILING, next.terminal(), cycle.departure(times, call) - zero + sailed);
            until(timetable, Activity.Kind.WAITING, next.terminal(), arrival);
            timetable.add(
                    new Activity(next.kind(), next.terminal(), arrival, arrival + Stays.hours(next), next.cargo()));
        }
        String first = stays.loading().terminal();
        until(
                timetable,
                Activity.Kind.LAY_UP,
                first,
                timetable.get(timetable.size() - 1).endHour() + stays.layUpHours());
        until(timetable, Activity.Kind.IDLE, first, cycle.cycleHours);
        return timetable;
    }

    private static void until(List<Activity> timetable, Activity.Kind kind, String terminal, double endHour) {
        double startHour = timetable.get(timetable.size() - 1).endHour();
        if (endHour - startHour > EPSILON) {
            timetable.add(new Activity(kind, terminal, startHour, endHour, Cargo.NONE));
        }
    }
}
