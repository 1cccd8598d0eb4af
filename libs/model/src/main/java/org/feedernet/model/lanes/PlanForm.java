package org.feedernet.model.lanes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.design.Activity;
import org.feedernet.model.design.DeclinedCargo;
import org.feedernet.model.design.LaneResult;
import org.feedernet.model.design.LaneService;
import org.feedernet.model.design.Leg;
import org.feedernet.model.design.Overflow;
import org.feedernet.model.design.Service;

/** Writes the parts of a network with lanes as those of any design, so that plans, versions and charters need know no lanes. */
final class PlanForm {
    private PlanForm() {}

    /** The first call stands where the hub does. The cost takes in the service's part of the handling. */
    static Service service(LaneService service, double days) {
        double handlingUsd = (service.weeklyRevenueUsd() - service.weeklyProfitUsd()) * days / 7 - service.costUsd();
        List<String> rotation = service.rotation();
        List<LaneService.Call> outports = service.schedule().subList(1, rotation.size());
        double teu = service.schedule().stream()
                        .mapToDouble(LaneService.Call::loadedTeu)
                        .sum()
                * days
                / service.frequencyDays();
        return Service.builder(service.shipType(), rotation.get(0))
                .name(service.name())
                .ships(service.ships())
                .calls(List.copyOf(rotation.subList(1, rotation.size())))
                .frequencyDays(service.frequencyDays())
                .speedKnots(service.speedKnots())
                .capacityTeu(service.capacityTeu())
                .nauticalMiles(service.nauticalMiles())
                .seaHours(service.seaHours())
                .portHours(service.portHours())
                .voyageHours(service.voyageHours())
                .idleHours(service.idleHours())
                .peakLoadTeu(service.peakLoadTeu())
                .utilisation(service.utilisation())
                .co2Tons(service.co2Tons())
                .importTeu(outports.stream()
                        .mapToDouble(LaneService.Call::dischargedTeu)
                        .sum())
                .exportTeu(outports.stream()
                        .mapToDouble(LaneService.Call::loadedTeu)
                        .sum())
                .voyageCostUsd(service.voyageCostUsd() + handlingUsd)
                .costUsd(service.costUsd() + handlingUsd)
                .co2TonsPerTeu(teu > 0 ? service.co2Tons() / teu : 0)
                .legs(service.legs().stream()
                        .map(leg -> new Leg(
                                leg.from(),
                                leg.to(),
                                leg.nauticalMiles(),
                                leg.loadTeu(),
                                leg.via(),
                                leg.ecaNauticalMiles()))
                        .toList())
                .timetable(timetable(service))
                .limits(service.limits())
                .bindingLimit(service.bindingLimit())
                .cii(service.cii())
                .build();
    }

    static List<DeclinedCargo> declined(List<LaneResult> lanes) {
        return byKey(lanes, LaneResult::declinedTeuPerWeek)
                .map(rows -> new DeclinedCargo(
                        rows.get(0).key(),
                        sum(rows, LaneResult::declinedTeuPerWeek),
                        0,
                        rows.get(0).reason()))
                .toList();
    }

    static List<Overflow> overflow(List<LaneResult> lanes) {
        return byKey(lanes, LaneResult::overflowTeuPerWeek)
                .map(rows -> new Overflow(
                        rows.get(0).key(),
                        sum(rows, LaneResult::overflowTeuPerWeek),
                        0,
                        sum(rows, LaneResult::carriedTeuPerWeek) > 0,
                        rows.get(0).reason()))
                .toList();
    }

    private static Stream<List<LaneResult>> byKey(List<LaneResult> lanes, ToDoubleFunction<LaneResult> teu) {
        return lanes.stream()
                .filter(lane -> teu.applyAsDouble(lane) > 0)
                .collect(Collectors.groupingBy(LaneResult::key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream();
    }

    private static double sum(List<LaneResult> rows, ToDoubleFunction<LaneResult> teu) {
        return rows.stream().mapToDouble(teu).sum();
    }

    /** The whole first call counts as loading; what it discharges is listed at the return, and takes no further time. */
    private static List<Activity> timetable(LaneService service) {
        List<LaneService.Call> calls = service.schedule();
        LaneService.Call first = calls.get(0);
        double zero = first.arrivalHour();
        List<Activity> timetable = new ArrayList<>();
        timetable.add(new Activity(
                Activity.Kind.LOADING,
                first.terminal(),
                0,
                first.departureHour() - zero,
                new Cargo(first.loadedTeu(), 0)));
        for (int i = 1; i <= calls.size(); i++) {
            LaneService.Call call = calls.get(i % calls.size());
            boolean back = i == calls.size();
            double arrival = back ? service.voyageHours() : call.arrivalHour() - zero;
            double sailed = calls.get(i - 1).departureHour()
                    - zero
                    + service.legs().get(i - 1).nauticalMiles() / service.speedKnots();
            until(timetable, Activity.Kind.SAILING, call.terminal(), sailed);
            until(timetable, Activity.Kind.WAITING, call.terminal(), arrival);
            timetable.add(
                    back
                            ? new Activity(
                                    Activity.Kind.DISCHARGING,
                                    call.terminal(),
                                    arrival,
                                    arrival,
                                    new Cargo(0, call.dischargedTeu()))
                            : new Activity(
                                    Activity.Kind.CALL,
                                    call.terminal(),
                                    arrival,
                                    call.departureHour() - zero,
                                    new Cargo(call.dischargedTeu(), call.loadedTeu())));
        }
        double cycleHours = service.ships() * 24 * service.frequencyDays();
        until(timetable, Activity.Kind.LAY_UP, first.terminal(), cycleHours - service.idleHours());
        until(timetable, Activity.Kind.IDLE, first.terminal(), cycleHours);
        return List.copyOf(timetable);
    }

    private static void until(List<Activity> timetable, Activity.Kind kind, String terminal, double endHour) {
        double startHour = timetable.get(timetable.size() - 1).endHour();
        if (endHour - startHour > Tolerance.EPSILON) {
            timetable.add(new Activity(kind, terminal, startHour, endHour, Cargo.NONE));
        }
    }
}
