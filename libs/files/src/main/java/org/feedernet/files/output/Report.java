package org.feedernet.files.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.design.Activity;
import org.feedernet.model.design.CostPart;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.DeclinedCargo;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Leg;
import org.feedernet.model.design.Overflow;
import org.feedernet.model.design.Service;
import org.feedernet.model.design.Share;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.plan.Outturn;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.Proposal;
import org.feedernet.model.plan.SailedWeek;
import org.feedernet.model.plan.WeekCost;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** A design or a plan as tables, for CSV and workbooks. The services come first. */
public final class Report {
    private static final Set<CostPart> LISTED_WHEN_PAID =
            Set.of(CostPart.SULPHUR, CostPart.UK_CARBON, CostPart.FUEL_EU, CostPart.SCHEDULE);

    private Report() {}

    public static List<Grid> of(Design design) {
        List<Grid> grids = List.of(
                services(design),
                timetable(design),
                legs(design),
                costs(design.costs()),
                Grid.of("fleet", FleetUse.class, design.fleet()),
                Grid.of("declined", DeclinedCargo.class, design.declined()),
                Grid.of("overflow", Overflow.class, design.overflow()),
                ScheduleReport.proForma(design));
        List<Grid> all = Stream.concat(grids.stream(), ShipReport.grids(design.services()).stream())
                .toList();
        return design.cargo() == null ? all : LaneReport.inPlaceOf(all, design);
    }

    /** The tables of all its designs, each row led by its period, then the charters, periods and weeks. */
    public static List<Grid> of(Plan plan) {
        Map<String, Grid> joined = new LinkedHashMap<>();
        for (Period period : plan.periods()) {
            for (Grid grid : of(period.design())) {
                Grid all = joined.computeIfAbsent(
                        grid.name(),
                        name -> new Grid(
                                name,
                                Stream.concat(Stream.of("period_start", "weeks"), grid.headers().stream())
                                        .toList(),
                                new ArrayList<>()));
                for (List<@Nullable Object> row : grid.rows()) {
                    List<@Nullable Object> led = new ArrayList<>(Grid.row(period.start(), period.weeks()));
                    led.addAll(row);
                    all.rows().add(led);
                }
            }
        }
        List<Grid> grids = new ArrayList<>(joined.values());
        grids.add(charters(plan));
        grids.add(periods(plan));
        grids.add(Grid.of(
                "weeks",
                SailedWeek.class,
                plan.periods().stream()
                        .flatMap(period -> period.performance().weeks().stream())
                        .toList()));
        Proposal proposal = plan.proposal();
        if (proposal != null) {
            grids.add(new Grid(
                    "changes",
                    List.of("from", "until", "change", "reason", "saving_usd", "forced"),
                    proposal.changes().stream()
                            .map(change -> Grid.row(
                                    change.from(),
                                    change.until(),
                                    String.join(". ", change.steps()),
                                    change.reason(),
                                    change.savingUsd(),
                                    change.forced()))
                            .toList()));
            grids.add(Grid.of(
                    "week-costs",
                    WeekCost.class,
                    plan.periods().stream()
                            .flatMap(period -> period.weekCosts().stream())
                            .toList()));
        }
        if (!plan.notes().isEmpty()) {
            grids.add(new Grid(
                    "notes",
                    List.of("note"),
                    plan.notes().stream().map(note -> Grid.row(note)).toList()));
        }
        return grids;
    }

    /** Those tables, and every call with its date in the port's time. */
    public static List<Grid> of(Case feederCase, Plan plan) {
        return Stream.concat(of(plan).stream(), ScheduleReport.dated(feederCase, plan).stream())
                .toList();
    }

    private static Grid services(Design design) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Service service : design.services()) {
            List<Share> shares = service.shares();
            rows.add(Grid.row(
                    rows.size() + 1,
                    service.shipType(),
                    service.ships(),
                    service.hub(),
                    service.calls(),
                    service.frequencyDays(),
                    service.speedKnots(),
                    service.nauticalMiles(),
                    service.seaHours(),
                    service.portHours(),
                    service.idleHours(),
                    service.importTeu(),
                    service.exportTeu(),
                    service.peakLoadTeu(),
                    service.capacityTeu(),
                    service.utilisation(),
                    service.costUsd(),
                    service.co2Tons(),
                    shares == null
                            ? null
                            : shares.stream()
                                    .map(share ->
                                            Grid.spell(share.importShare()) + "/" + Grid.spell(share.exportShare()))
                                    .toList(),
                    service.name(),
                    service.overflowTeuPerWeek()));
        }
        return new Grid(
                "services",
                List.of(
                        "service",
                        "ship_type",
                        "ships",
                        "hub",
                        "calls",
                        "frequency_days",
                        "speed_knots",
                        "nautical_miles",
                        "sea_hours",
                        "port_hours",
                        "idle_hours",
                        "import_teu",
                        "export_teu",
                        "peak_load_teu",
                        "capacity_teu",
                        "utilisation",
                        "cost_usd",
                        "co2_tons",
                        "shares",
                        "name",
                        "overflow_teu_per_week"),
                rows);
    }

    private static Grid timetable(Design design) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (int i = 0; i < design.services().size(); i++) {
            for (Activity step : design.services().get(i).timetable()) {
                rows.add(Grid.row(
                        i + 1,
                        Settings.label(step.kind()),
                        step.terminal(),
                        step.startHour(),
                        step.endHour(),
                        step.cargo().importTeu(),
                        step.cargo().exportTeu()));
            }
        }
        return new Grid(
                "timetable",
                List.of("service", "activity", "terminal", "start_hour", "end_hour", "import_teu", "export_teu"),
                rows);
    }

    private static Grid legs(Design design) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (int i = 0; i < design.services().size(); i++) {
            Service service = design.services().get(i);
            for (Leg leg : service.legs()) {
                rows.add(Grid.row(
                        i + 1,
                        leg.from(),
                        leg.to(),
                        leg.nauticalMiles(),
                        leg.loadTeu(),
                        service.capacityTeu() - leg.loadTeu(),
                        leg.via(),
                        leg.ecaNauticalMiles()));
            }
        }
        return new Grid(
                "legs",
                List.of("service", "from", "to", "nautical_miles", "load_teu", "free_teu", "via", "eca_nautical_miles"),
                rows);
    }

    static Grid costs(Costs costs) {
        return new Grid(
                "costs",
                List.of("item", "cost_usd"),
                items(costs).entrySet().stream()
                        .map(item -> Grid.row(item.getKey(), item.getValue()))
                        .toList());
    }

    /** The parts of a cost by name; they add up to its total. */
    static Map<String, Double> items(Costs costs) {
        Map<String, Double> items = new LinkedHashMap<>();
        for (CostPart part : CostPart.values()) {
            if (costs.usd(part) != 0 || !LISTED_WHEN_PAID.contains(part)) {
                items.put(part.label(), costs.usd(part));
            }
        }
        return items;
    }

    /** For the terminal, where the ships' names follow as text. */
    static Grid briefCharters(Plan plan) {
        Grid all = charters(plan);
        int columns = all.headers().size() - 1;
        return new Grid(
                all.name(),
                all.headers().subList(0, columns),
                all.rows().stream().map(row -> row.subList(0, columns)).toList());
    }

    static Grid charters(Plan plan) {
        return new Grid(
                "charters",
                List.of(
                        "effective_date",
                        "action",
                        "ships",
                        "ship_type",
                        "until_date",
                        "notice_date",
                        "cost_usd",
                        "status",
                        "vessels"),
                plan.charterDecisions().stream()
                        .map(decision -> Grid.row(
                                decision.effectiveDate(),
                                decision.action(),
                                decision.ships(),
                                decision.shipType(),
                                decision.untilDate(),
                                decision.noticeDate(),
                                decision.costUsd(),
                                decision.status(),
                                decision.handovers().stream()
                                        .map(ScheduleReport::spell)
                                        .toList()))
                        .toList());
    }

    static Grid periods(Plan plan) {
        return new Grid(
                "periods",
                List.of(
                        "start",
                        "weeks",
                        "services",
                        "ships",
                        "cost_usd",
                        "carried_teu",
                        "left_behind_teu",
                        "overrun_weeks",
                        "utilisation_percent",
                        "co2_tons"),
                plan.periods().stream()
                        .map(period -> {
                            Design design = period.design();
                            Outturn expected = period.performance().expected();
                            return Grid.row(
                                    period.start(),
                                    period.weeks(),
                                    design.services().size(),
                                    design.services().stream()
                                            .mapToInt(Service::ships)
                                            .sum(),
                                    design.totalCostUsd(),
                                    expected.carriedTeu(),
                                    expected.leftBehindTeu() + (design.cargo() == null ? 0 : expected.declinedTeu()),
                                    expected.overrunWeeks(),
                                    100 * expected.utilisation(),
                                    design.co2Tons());
                        })
                        .toList());
    }
}
