package org.feedernet.files.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.Internal;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Money;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.LaneResult;
import org.feedernet.model.design.LaneService;
import org.feedernet.model.lanes.LaneDesign;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** A network of a case with lanes as a page for the terminal. The total comes last, where the eye rests. */
@Internal
public final class LaneSummary {
    /** A longer table is cut to the rows that matter most. */
    private static final int MOST_ROWS = 20;

    private static final int ROWS_IN_A_PLAN = 5;

    private final LaneDesign design;
    private final Money money;
    private final boolean inFull;

    private LaneSummary(LaneDesign design, Money money, boolean inFull) {
        this.design = design;
        this.money = money;
        this.inFull = inFull;
    }

    /** @param inFull whether to cut no table, and to list every path and what is on board each leg */
    public static String of(Case feederCase, LaneDesign design, boolean inFull) {
        return new LaneSummary(design, Money.of(feederCase), inFull).page(feederCase.get(Settings.NAME));
    }

    /**
     * A period of a plan.
     *
     * @param withCargo whether to list the most of what it leaves behind, and its dearest legs
     */
    static String period(Design design, Money money, boolean withCargo) {
        LaneSummary summary = new LaneSummary(LaneDesign.of(design).orElseThrow(), money, false);
        Grid left = LaneReport.leftBehind(design);
        String cargo = left.rows().isEmpty()
                ? ""
                : "\nThe lanes that leave most behind, on the mean over light and heavy weeks\n"
                        + first(left).text();
        Grid slots = summary.slots();
        String legs = slots.rows().isEmpty()
                ? ""
                : "\nThe legs on which one more slot would earn most\n"
                        + first(slots).in(money).text();
        return summary.services() + (withCargo ? cargo + legs : "");
    }

    private static Grid first(Grid grid) {
        return new Grid(
                grid.name(),
                grid.headers(),
                grid.rows().stream().limit(ROWS_IN_A_PLAN).toList());
    }

    private String page(String name) {
        return Stream.of(
                        Summary.format(
                                "%s: %s and %s for %s\n",
                                name,
                                Summary.count(design.services().size(), "service"),
                                Summary.count(
                                        design.services().stream()
                                                .mapToInt(LaneService::ships)
                                                .sum(),
                                        "ship"),
                                Summary.count(design.lanes().size(), "lane")),
                        services() + ShipReport.text(design.asDesign()),
                        Summary.fleet(design.fleet()),
                        lanes(),
                        paths(),
                        inFull ? onBoard() : "",
                        leftBehind(),
                        fullLegs(),
                        "Costs for " + Grid.spell(design.days()) + " days\n" + Summary.costs(design.costs(), money),
                        Summary.notes(design.notes()) + totals())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private String services() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (LaneService service : design.services()) {
            rows.add(Grid.row(
                    rows.size() + 1,
                    service.name(),
                    service.shipType(),
                    service.ships(),
                    service.speedKnots(),
                    Math.round(service.voyageHours() / 2.4) / 10.0,
                    Math.round(100 * service.utilisation()),
                    profitOrCost(service.weeklyProfitUsd()),
                    String.join(" > ", service.rotation())));
        }
        return table(
                "",
                "# name ship_type ships knots voyage_days full_percent " + profitOrCost() + " rotation",
                rows,
                Integer.MAX_VALUE);
    }

    private String lanes() {
        return table(
                "Lanes, the largest first",
                "lane origin destination teu_a_week carried transit_days " + profitOrCost(),
                design.lanes().stream()
                        .sorted(Comparator.comparingDouble(lane -> -lane.teuPerWeek()))
                        .map(lane -> Grid.row(
                                lane.lane(),
                                lane.origin(),
                                lane.destination(),
                                lane.teuPerWeek(),
                                tenths(lane.carriedTeuPerWeek()),
                                lane.transitDays(),
                                profitOrCost(lane.weeklyProfitUsd())))
                        .toList(),
                MOST_ROWS);
    }

    private String paths() {
        return table(
                inFull ? "Paths" : "Cargo that changes ship, the largest first",
                "lane teu_a_week transit_days path services",
                design.paths().stream()
                        .filter(path -> inFull || path.rides().size() > 1)
                        .sorted(Comparator.comparingDouble(path -> inFull ? path.lane() : -path.teuPerWeek()))
                        .map(path -> Grid.row(
                                path.lane(),
                                tenths(path.teuPerWeek()),
                                path.transitDays(),
                                String.join(" > ", path.terminals()),
                                String.join(" > ", path.services())))
                        .toList(),
                MOST_ROWS);
    }

    private String onBoard() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (LaneService service : design.services()) {
            for (LaneService.Leg leg : service.legs()) {
                rows.add(Grid.row(
                        service.name(),
                        leg.from(),
                        leg.to(),
                        tenths(leg.loadTeu()),
                        leg.onBoard().stream()
                                .map(cargo -> Summary.format("%d (%.0f)", cargo.lane(), cargo.teu()))
                                .collect(Collectors.joining(", "))));
            }
        }
        return table("On board: each lane's number, with its TEU", "service from to load_teu lanes", rows, MOST_ROWS);
    }

    private String leftBehind() {
        ToDoubleFunction<LaneResult> leftTeu = lane -> lane.declinedTeuPerWeek() + lane.overflowTeuPerWeek();
        return table(
                "Cargo left behind, the largest first",
                "lane origin destination teu_a_week as why",
                design.lanes().stream()
                        .filter(lane -> leftTeu.applyAsDouble(lane) > 0)
                        .sorted(Comparator.comparingDouble(leftTeu).reversed())
                        .map(lane -> Grid.row(
                                lane.lane(),
                                lane.origin(),
                                lane.destination(),
                                tenths(leftTeu.applyAsDouble(lane)),
                                lane.declinedTeuPerWeek() > 0 ? "declined" : "overflow",
                                lane.reason()))
                        .toList(),
                MOST_ROWS);
    }

    private String fullLegs() {
        Grid slots = slots();
        return table(
                "Full legs, and what one more slot would earn on each voyage",
                String.join(" ", slots.headers()),
                slots.rows(),
                MOST_ROWS);
    }

    private Grid slots() {
        record Priced(String service, LaneService.Leg leg, double usd) {}
        return new Grid(
                "slots",
                LaneReport.headers("service from to usd_a_teu"),
                design.services().stream()
                        .flatMap(service -> service.legs().stream()
                                .map(leg -> new Priced(
                                        service.name(), leg, Objects.requireNonNullElse(leg.slotUsd(), 0.0))))
                        .filter(priced -> priced.usd() > 0)
                        .sorted(Comparator.comparingDouble(priced -> -priced.usd()))
                        .map(priced -> Grid.row(
                                priced.service(),
                                priced.leg().from(),
                                priced.leg().to(),
                                priced.usd()))
                        .toList());
    }

    private String totals() {
        double offered =
                design.lanes().stream().mapToDouble(LaneResult::teuPerWeek).sum();
        Double profit = design.weeklyProfitUsd();
        return Summary.format(
                        "Cargo       %,.0f of %,.0f TEU a week, at %s each\nCO2         %,.0f t\nTotal cost  %s\n",
                        design.carriedTeu() * 7 / design.days(),
                        offered,
                        money.exact(design.costPerTeuUsd()),
                        design.co2Tons(),
                        money.exact(design.totalCostUsd()))
                + (profit == null
                        ? ""
                        : Summary.format(
                                "Profit      %s a week, of %s revenue\n",
                                money.exact(profit), money.whole(design.weeklyRevenueUsd())));
    }

    /** Without any revenue, a profit is only a cost with a minus sign. */
    private String profitOrCost() {
        return design.weeklyProfitUsd() == null ? "weekly_cost_usd" : "weekly_profit_usd";
    }

    private long profitOrCost(double profitUsd) {
        return Math.round(design.weeklyProfitUsd() == null ? -profitUsd : profitUsd);
    }

    private static double tenths(double teu) {
        return Math.round(10 * teu) / 10.0;
    }

    private String table(String title, String headers, List<List<@Nullable Object>> rows, int most) {
        int shown = inFull ? rows.size() : Math.min(most, rows.size());
        return rows.isEmpty()
                ? ""
                : (title.isEmpty() ? "" : title + "\n")
                        + new Grid(title, LaneReport.headers(headers), rows.subList(0, shown))
                                .in(money)
                                .text()
                        + (shown < rows.size()
                                ? Summary.format("and %,d more; --full lists them\n", rows.size() - shown)
                                : "");
    }
}
