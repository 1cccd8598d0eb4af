package org.feedernet.files.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.feedernet.model.Internal;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.LaneResult;
import org.feedernet.model.design.LaneService;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.lanes.LaneDesign;
import org.jspecify.annotations.Nullable;

/** A network of a case with lanes as tables, for CSV and workbooks. The services come first. */
@Internal
public final class LaneReport {
    /** Less than this would be shown as 0.0 TEU. */
    private static final double LEAST_TEU = 0.05;

    private LaneReport() {}

    public static List<Grid> of(LaneDesign design) {
        List<Grid> grids = List.of(
                services(design),
                schedule(design),
                legs(design),
                onBoard(design),
                Grid.of("lanes", LaneResult.class, design.lanes()),
                paths(design),
                Report.costs(design.costs()),
                Grid.of("fleet", FleetUse.class, design.fleet()),
                new Grid(
                        "notes",
                        List.of("note"),
                        design.notes().stream().map(note -> Grid.row(note)).toList()));
        return Stream.concat(grids.stream(), ShipReport.grids(design.asDesign().services()).stream())
                .toList();
    }

    /** The tables of a design in a plan. Of those that any design has, it keeps the ones that do not speak of a hub's cargo. */
    static List<Grid> inPlaceOf(List<Grid> common, Design design) {
        Map<String, Grid> grids = new LinkedHashMap<>();
        of(LaneDesign.of(design).orElseThrow()).forEach(grid -> grids.put(grid.name(), grid));
        grids.put("left-behind", leftBehind(design));
        common.forEach(grid -> grids.putIfAbsent(grid.name(), grid));
        grids.keySet().removeAll(List.of("notes", "timetable", "declined", "overflow"));
        return List.copyOf(grids.values());
    }

    /** On the mean over the sampled weeks, so there may be some where the mean week leaves none. */
    static Grid leftBehind(Design design) {
        record Left(
                String key,
                double teu,
                String kind,
                @Nullable String reason) {}
        Map<String, LaneResult> lanes = new HashMap<>();
        Objects.requireNonNull(design.cargo()).lanes().forEach(lane -> lanes.put(lane.key(), lane));
        return new Grid(
                "left-behind",
                headers("origin destination teu_a_week as why"),
                Stream.concat(
                                design.declined().stream()
                                        .map(cargo -> new Left(
                                                cargo.terminal(),
                                                cargo.importTeuPerWeek(),
                                                "declined",
                                                cargo.reason())),
                                design.overflow().stream()
                                        .map(cargo -> new Left(
                                                cargo.terminal(), cargo.teuPerWeek(), "overflow", cargo.reason())))
                        .filter(left -> left.teu() >= LEAST_TEU)
                        .sorted(Comparator.comparingDouble(left -> -left.teu()))
                        .map(left -> {
                            LaneResult lane = Objects.requireNonNull(lanes.get(left.key()));
                            return Grid.row(
                                    lane.origin(),
                                    lane.destination(),
                                    Math.round(10 * left.teu()) / 10.0,
                                    left.kind(),
                                    left.reason());
                        })
                        .toList());
    }

    static List<String> headers(String names) {
        return List.of(names.split(" "));
    }

    private static Grid services(LaneDesign design) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (LaneService service : design.services()) {
            rows.add(Grid.row(
                    rows.size() + 1,
                    service.name(),
                    service.shipType(),
                    service.ships(),
                    service.rotation(),
                    service.legs().stream()
                            .map(leg -> leg.via().isEmpty() ? "none" : String.join("/", leg.via()))
                            .toList(),
                    service.speedKnots(),
                    service.minSpeedKnots(),
                    service.nauticalMiles(),
                    service.seaHours(),
                    service.portHours(),
                    service.idleHours(),
                    service.peakLoadTeu(),
                    service.capacityTeu(),
                    service.utilisation(),
                    service.costUsd(),
                    service.co2Tons(),
                    service.weeklyRevenueUsd(),
                    service.weeklyProfitUsd()));
        }
        return new Grid(
                "services",
                headers(
                        "service name ship_type ships rotation via speed_knots min_speed_knots nautical_miles sea_hours port_hours"
                                + " idle_hours peak_load_teu capacity_teu utilisation cost_usd co2_tons weekly_revenue_usd weekly_profit_usd"),
                rows);
    }

    private static Grid schedule(LaneDesign design) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (LaneService service : design.services()) {
            int number = 0;
            for (LaneService.Call call : service.schedule()) {
                rows.add(Grid.row(
                        service.name(),
                        ++number,
                        call.terminal(),
                        call.arrivalHour(),
                        call.departureHour(),
                        call.dischargedTeu(),
                        call.loadedTeu()));
            }
        }
        return new Grid(
                "schedule",
                headers("service call terminal arrival_hour departure_hour discharged_teu loaded_teu"),
                rows);
    }

    private static Grid legs(LaneDesign design) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (LaneService service : design.services()) {
            int number = 0;
            for (LaneService.Leg leg : service.legs()) {
                rows.add(Grid.row(
                        service.name(),
                        ++number,
                        leg.from(),
                        leg.to(),
                        leg.via(),
                        leg.nauticalMiles(),
                        leg.loadTeu(),
                        service.capacityTeu(),
                        leg.slotUsd(),
                        leg.ecaNauticalMiles()));
            }
        }
        return new Grid(
                "legs",
                headers("service leg from to via nautical_miles load_teu capacity_teu slot_usd eca_nautical_miles"),
                rows);
    }

    private static Grid onBoard(LaneDesign design) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (LaneService service : design.services()) {
            int number = 0;
            for (LaneService.Leg leg : service.legs()) {
                number++;
                for (LaneService.Aboard cargo : leg.onBoard()) {
                    LaneResult lane = design.lanes().get(cargo.lane() - 1);
                    rows.add(Grid.row(
                            service.name(),
                            number,
                            leg.from(),
                            leg.to(),
                            cargo.lane(),
                            lane.origin(),
                            lane.destination(),
                            cargo.teu()));
                }
            }
        }
        return new Grid("on-board", headers("service leg from to lane origin destination teu"), rows);
    }

    private static Grid paths(LaneDesign design) {
        return new Grid(
                "paths",
                headers("lane teu_per_week terminals services transit_days handling_usd_per_teu rides"),
                design.paths().stream()
                        .map(path -> Grid.row(
                                path.lane(),
                                path.teuPerWeek(),
                                path.terminals(),
                                path.services(),
                                path.transitDays(),
                                path.handlingUsdPerTeu(),
                                path.rides().stream()
                                        .map(ride -> ride.service() + ": " + ride.fromCall() + "-" + ride.toCall())
                                        .toList()))
                        .toList());
    }
}
