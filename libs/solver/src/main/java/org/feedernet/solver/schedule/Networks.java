package org.feedernet.solver.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.costing.LegTerms;
import org.feedernet.model.costing.Prices;
import org.feedernet.model.costing.ShipTariff;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.design.Activity;
import org.feedernet.model.design.Cii;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.LaneCargo;
import org.feedernet.model.design.Leg;
import org.feedernet.model.design.PathResult;
import org.feedernet.model.design.Ride;
import org.feedernet.model.design.Service;
import org.feedernet.model.design.ServiceIdentity;
import org.feedernet.model.schedule.PortClocks;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Turns the designs of one case into what the schedule search works on. Safe for many threads. */
final class Networks {
    private final Case feederCase;
    private final Tariffs tariffs;
    private final @Nullable LaneTariffs laneTariffs;
    private final Map<List<Object>, Openings> openings = new ConcurrentHashMap<>();
    private final Map<String, Double> winterOffsets = new ConcurrentHashMap<>();
    final PortClocks clocks;
    final Map<String, Integer> berths = new LinkedHashMap<>();
    final double bufferHours;

    Networks(Case feederCase) {
        this.feederCase = feederCase;
        laneTariffs = feederCase.hasLanes() ? new LaneTariffs(feederCase) : null;
        tariffs = laneTariffs == null ? new Tariffs(feederCase) : laneTariffs.common();
        clocks = new PortClocks(feederCase);
        bufferHours = feederCase.get(Settings.BUFFER_HOURS);
        feederCase.terminals().stream()
                .filter(terminal -> terminal.berths() != null)
                .forEach(terminal -> berths.put(terminal.terminal(), terminal.berths()));
    }

    static int frequencyHours(Service service) {
        return frequencyHours(service.frequencyDays());
    }

    static int frequencyHours(double frequencyDays) {
        return (int) Math.round(24 * frequencyDays);
    }

    /** Whether the case still has the terminals and ship types of all its services. */
    boolean knows(Design design) {
        return design.services().stream()
                .allMatch(service -> tariffs.shipTypes().contains(service.shipType())
                        && tariffs.terminals().containsAll(service.cycle()));
    }

    Openings openings(String terminal, int frequencyHours) {
        return openings.computeIfAbsent(
                List.of(terminal, frequencyHours),
                key -> Openings.of(
                        feederCase.berthWindows().stream()
                                .filter(window -> window.terminal().equals(terminal))
                                .toList(),
                        clocks.offsetsMinutes(terminal),
                        frequencyHours));
    }

    /** @param before services whose days are to be kept; the first that matches counts */
    Arrangement of(Design design, List<Service> before) {
        List<Service> unmatched = new ArrayList<>(before);
        List<Cycle> cycles = new ArrayList<>();
        for (int index = 0; index < design.services().size(); index++) {
            Cycle cycle = cycle(design, index, keptHours(design.services().get(index), unmatched));
            // The buffer gives way before the windows do, and is then reported as missing.
            cycles.add(bufferHours > 0 && cycle.earliest().isEmpty() ? cycle.withoutBuffer() : cycle);
        }
        return new Arrangement(cycles, transfers(design), berths, feederCase.get(Settings.TRANSSHIPMENT_HOURS));
    }

    /** The arrivals that the service had, by call, or none. Its earlier self is taken off the list. */
    private static Map<Integer, Double> keptHours(Service service, List<Service> earlier) {
        Map<Integer, Double> hours = new HashMap<>();
        for (Service old : earlier) {
            OptionalInt place = ServiceIdentity.of(service).placeIn(ServiceIdentity.of(old));
            if (old.fixedDays() && old.frequencyDays() == service.frequencyDays() && place.isPresent()) {
                int calls = old.schedule().size();
                for (int call = 0; call < calls; call++) {
                    hours.put(
                            call,
                            old.schedule()
                                    .get((place.getAsInt() + call) % calls)
                                    .arrivalHour());
                }
                earlier.remove(old);
                break;
            }
        }
        return hours;
    }

    /** A service's CII rating with other emissions on each voyage. */
    @Nullable
    Cii cii(Service service, double co2Tons) {
        return service.cii() == null
                ? null
                : tariffs.of(tariffs.ship(service.shipType())).cii(co2Tons, service.nauticalMiles());
    }

    Cycle cycle(Design design, int index, Map<Integer, Double> keptHours) {
        Service service = design.services().get(index);
        Stays stays = Stays.of(service);
        ShipTariff ship = tariffs.of(tariffs.ship(service.shipType()));
        List<Cycle.Call> calls = new ArrayList<>();
        for (int call = 0; call < stays.calls(); call++) {
            String terminal = stays.inPort().get(call).terminal();
            calls.add(new Cycle.Call(
                    terminal,
                    stays.stayHours(call),
                    openings(terminal, frequencyHours(service)),
                    winterOffsets.computeIfAbsent(terminal, clocks::winterOffsetHours),
                    keptHours.get(call),
                    leg(service, stays, call, ship)));
        }
        List<Cycle.Limit> limits = new ArrayList<>();
        limits.add(new Cycle.Limit(
                1,
                stays.calls() + 1,
                tariffs.maxVoyageHours() - Stays.hours(stays.loading()) - Stays.hours(stays.discharging())));
        limits.addAll(design.cargo() == null ? hubLimits(stays, ship) : laneLimits(design, index, stays));
        return new Cycle(calls, frequencyHours(service), stays.times(), limits, bufferHours);
    }

    private SeaLeg leg(Service service, Stays stays, int call, ShipTariff tariff) {
        Leg leg = service.legs().get(call);
        LegTerms terms = tariffs.onRotation(tariff.way(leg.from(), leg.to(), leg.via()), service.cycle(), call)
                .terms();
        ShipType ship = tariff.ship();
        Prices prices = tariffs.prices();
        double hours = stays.inPort().get(call + 1).startHour()
                - stays.inPort().get(call).endHour();
        double tons = leg.nauticalMiles() * ship.seaFuelTonsPerHourAt(1);
        return new SeaLeg(
                leg.nauticalMiles(),
                Math.max(0, hours - leg.nauticalMiles() / service.speedKnots()),
                tariff.minKnots(),
                tariff.maxKnots(),
                new LegFuel(
                        tons * tariff.seaUsdPerTon(terms),
                        tons * tariff.seaCo2PerTon(terms),
                        tariff.idleUsdPerHour(tariff.call(service.hub())),
                        ship.idleFuelTonsPerHour() * prices.portFuelCo2PerTon()));
    }

    /** Imports count from the hub call before them, and exports up to the one after. */
    private static List<Cycle.Limit> hubLimits(Stays stays, ShipTariff ship) {
        List<Activity> calls = stays.inPort();
        String hub = stays.loading().terminal();
        List<Cycle.Limit> limits = new ArrayList<>();
        int lastHub = 0;
        for (int call = 1; call < stays.calls(); call++) {
            Activity stay = calls.get(call);
            if (stay.terminal().equals(hub)) {
                lastHub = call;
                continue;
            }
            double hours = ship.call(stay.terminal()).maxTransitHours();
            int nextHub = IntStream.range(call, stays.calls())
                    .filter(later -> calls.get(later).terminal().equals(hub))
                    .findFirst()
                    .orElse(0);
            if (stay.cargo().importTeu() > 0) {
                limits.add(transit(stays, lastHub, call, hours));
            }
            if (stay.cargo().exportTeu() > 0) {
                limits.add(transit(stays, call, nextHub, hours));
            }
        }
        return limits;
    }

    private List<Cycle.Limit> laneLimits(Design design, int index, Stays stays) {
        List<Cycle.Limit> limits = new ArrayList<>();
        for (PathResult path : paths(design)) {
            Ride ride = path.rides().get(0);
            if (path.rides().size() == 1 && ride.service() == index + 1) {
                limits.add(transit(stays, ride.fromCall() - 1, ride.toCall() - 1, limitHours(path)));
            }
        }
        return limits;
    }

    /** From the departure at one call to the next arrival at another. */
    private static Cycle.Limit transit(Stays stays, int from, int to, double hours) {
        return new Cycle.Limit(
                from + 1,
                Cycle.arrivalEvent(to),
                hours + (from == 0 ? 0 : stays.stayHours(from)) - (to <= from ? stays.cycleHours() : 0));
    }

    private List<Transfer> transfers(Design design) {
        List<Transfer> transfers = new ArrayList<>();
        for (PathResult path : paths(design)) {
            if (path.rides().size() > 1) {
                transfers.add(new Transfer(path.terminals(), path.rides(), path.teuPerWeek(), limitHours(path)));
            }
        }
        List<Service> services = design.services();
        List<Integer> shuttles = IntStream.range(0, services.size())
                .filter(index -> services.get(index).shuttle())
                .boxed()
                .toList();
        for (int shuttle : shuttles) {
            String secondHub = services.get(shuttle).calls().get(0);
            for (int index = 0; index < services.size(); index++) {
                Service feeder = services.get(index);
                if (feeder.hub().equals(secondHub)) {
                    double part = 7 / feeder.frequencyDays() / shuttles.size();
                    Ride out = new Ride(index + 1, 1, 2);
                    Ride home = new Ride(index + 1, feeder.cycle().size(), 1);
                    transfers.add(atHub(secondHub, new Ride(shuttle + 1, 1, 2), out, part * feeder.importTeu()));
                    transfers.add(atHub(secondHub, home, new Ride(shuttle + 1, 2, 1), part * feeder.exportTeu()));
                }
            }
        }
        return transfers;
    }

    /** Transit limits count from a terminal's own hub, so none binds a change of ship there. */
    private static Transfer atHub(String hub, Ride off, Ride on, double teuPerWeek) {
        return new Transfer(List.of(hub), List.of(off, on), teuPerWeek, Double.POSITIVE_INFINITY);
    }

    private static List<PathResult> paths(Design design) {
        LaneCargo cargo = design.cargo();
        return cargo == null ? List.of() : cargo.paths();
    }

    private double limitHours(PathResult path) {
        List<Lane> lanes = feederCase.lanes();
        return laneTariffs == null || path.lane() > lanes.size()
                ? Double.POSITIVE_INFINITY
                : laneTariffs.maxTransitHours(lanes.get(path.lane() - 1));
    }
}
