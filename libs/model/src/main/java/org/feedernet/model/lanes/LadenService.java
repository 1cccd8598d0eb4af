package org.feedernet.model.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.costing.RoundTrip;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.costing.Way;
import org.feedernet.model.design.LaneService;
import org.feedernet.model.design.Ride;
import org.feedernet.model.load.CargoMix;
import org.feedernet.model.load.LoadProfile;

/** A well-formed service with the cargo that the paths put on it. Loads are for one voyage. */
final class LadenService {
    private final LaneRotation service;
    private final int number;
    private final double frequencyDays;
    private final int calls;
    private final LoadProfile load;
    private final double[] loadedTeu;
    private final double[] dischargedTeu;
    private final List<Map<Integer, Double>> onBoard = new ArrayList<>();
    private final RoundTrip trip;

    LadenService(LaneTariffs tariffs, List<Lane> lanes, LaneNetwork network, int number) {
        this.service = network.services().get(number - 1);
        this.number = number;
        frequencyDays = tariffs.common().frequencyDays();
        calls = service.rotation().size();
        load = new LoadProfile(tariffs.common().ship(service.shipType()), service.rotation());
        loadedTeu = new double[calls];
        dischargedTeu = new double[calls];
        service.rotation().forEach(call -> onBoard.add(new TreeMap<>()));
        for (CargoPath path : network.paths()) {
            path.rides().stream()
                    .filter(ride -> ride.service() == number)
                    .forEach(ride -> load(path, ride, tariffs.common().mixes().of(lanes.get(path.lane() - 1))));
        }
        trip = new RoundTrip(
                tariffs.common(),
                tariffs.common().ship(service.shipType()),
                service.rotation(),
                IntStream.range(0, calls)
                        .mapToObj(call -> service.way(tariffs, call).orElseThrow())
                        .toList(),
                IntStream.range(0, calls)
                        .mapToDouble(call -> loadedTeu[call] + dischargedTeu[call])
                        .toArray(),
                service.ships(),
                Objects.requireNonNullElse(service.minSpeedKnots(), 0.0));
    }

    private void load(CargoPath path, Ride ride, CargoMix cargo) {
        double teu = path.teuPerWeek() * frequencyDays / 7;
        loadedTeu[ride.fromCall() - 1] += teu;
        dischargedTeu[ride.toCall() - 1] += teu;
        load.add(ride.fromCall() - 1, ride.toCall() - 1, teu, cargo);
        ride.legs(calls).forEach(leg -> onBoard.get(leg).merge(path.lane(), teu, Double::sum));
    }

    /** Where a path's cargo is loaded, changes ship and is discharged. */
    static List<String> terminals(List<LadenService> services, List<Ride> path) {
        Ride first = path.get(0);
        List<String> terminals =
                new ArrayList<>(List.of(services.get(first.service() - 1).terminal(first.fromCall())));
        path.forEach(ride -> terminals.add(services.get(ride.service() - 1).terminal(ride.toCall())));
        return terminals;
    }

    static double transitHours(LaneTariffs tariffs, List<LadenService> services, List<Ride> path) {
        double hours = (path.size() - 1) * tariffs.transshipmentHours();
        for (Ride ride : path) {
            hours += services.get(ride.service() - 1).trip.transitHours(ride.fromCall() - 1, ride.toCall() - 1);
        }
        return hours;
    }

    RoundTrip trip() {
        return trip;
    }

    String terminal(int call) {
        return service.rotation().get(call - 1);
    }

    /** The miles by which money is shared out. A move within a port counts as one, so that it has a share too. */
    double miles(Ride ride) {
        return Math.max(
                1,
                ride.legs(calls)
                        .mapToDouble(leg -> trip.ways().get(leg).terms().nauticalMiles())
                        .sum());
    }

    List<Violation> violations(int maxCalls) {
        List<Violation> found = new ArrayList<>(trip.violations(number));
        if (calls > maxCalls) {
            found.add(new Violation(
                    Violation.Rule.VOYAGE_LIMIT,
                    number,
                    "it has " + calls + " calls; max_rotation_calls is " + maxCalls));
        }
        load.overload().ifPresent(message -> found.add(new Violation(Violation.Rule.CAPACITY, number, message)));
        return found;
    }

    /** @param slotUsd for each leg; empty where it is not known */
    LaneService result(String name, double days, Account account, List<Double> slotUsd) {
        List<LaneService.Leg> legs = new ArrayList<>();
        List<LaneService.Call> schedule = new ArrayList<>();
        for (int i = 0; i < calls; i++) {
            Way way = trip.ways().get(i);
            String terminal = service.rotation().get(i);
            legs.add(new LaneService.Leg(
                    terminal,
                    service.after(i),
                    way.via(),
                    way.terms().nauticalMiles(),
                    load.teu(i),
                    slotUsd.isEmpty() ? null : slotUsd.get(i),
                    onBoard.get(i).entrySet().stream()
                            .map(cargo -> new LaneService.Aboard(cargo.getKey(), cargo.getValue()))
                            .toList(),
                    way.terms().nauticalMiles() * way.terms().ecaShare()));
            schedule.add(new LaneService.Call(
                    terminal, trip.arrivalHour(i), trip.departureHour(i), dischargedTeu[i], loadedTeu[i]));
        }
        double peakTeu = load.peakTeu();
        return new LaneService(
                name,
                service.shipType(),
                trip.ships(),
                service.rotation(),
                frequencyDays,
                trip.knots(),
                service.minSpeedKnots(),
                trip.ship().capacityTeu(),
                trip.nauticalMiles(),
                trip.nauticalMiles() / trip.knots(),
                trip.portHours(),
                trip.voyageHours(),
                trip.idleHours(),
                peakTeu,
                peakTeu / trip.ship().capacityTeu(),
                trip.costs(days / frequencyDays).totalUsd(),
                account.sailingUsd * days / 7,
                trip.co2Tons() * days / frequencyDays,
                account.revenueUsd,
                account.profitUsd(),
                List.copyOf(legs),
                List.copyOf(schedule),
                load.uses(),
                load.bindingLimit(),
                trip.cii());
    }
}
