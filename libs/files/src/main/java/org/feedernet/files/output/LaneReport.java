package org.feedernet.files.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.feedernet.model.Internal;
import org.feedernet.model.design.LaneResult;
import org.feedernet.model.design.LaneService;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.lanes.LaneDesign;
import org.jspecify.annotations.Nullable;

/** A network of a case with lanes as tables, for CSV and workbooks. The services come first. */
@Internal
public final class LaneReport {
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
