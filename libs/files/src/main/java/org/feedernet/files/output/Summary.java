package org.feedernet.files.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Money;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Service;
import org.feedernet.model.design.Share;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.lanes.LaneDesign;
import org.feedernet.model.plan.Expectation;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.Proposal;
import org.feedernet.model.plan.Risk;
import org.feedernet.model.plan.Season;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** A design or a plan as a page for the terminal. The total comes last, where the eye rests. */
public final class Summary {
    private Summary() {}

    public static String of(Case feederCase, Design design) {
        if (design.cargo() != null) {
            return LaneSummary.of(feederCase, LaneDesign.of(design).orElseThrow(), false);
        }
        Money money = Money.of(feederCase);
        List<String> parts = new ArrayList<>();
        parts.add(format(
                "%s: %s and %s from %s, for %s days\n",
                feederCase.get(Settings.NAME),
                count(design.services().size(), "service"),
                count(design.services().stream().mapToInt(Service::ships).sum(), "ship"),
                feederCase.get(Settings.HUB),
                Grid.spell(design.days())));
        parts.add(services(design, money) + ShipReport.text(design) + ScheduleReport.text(design, money));
        parts.add(fleet(design.fleet()));
        if (!design.declined().isEmpty()) {
            parts.add(new Grid(
                            "declined",
                            List.of("cargo_declined_at", "import_teu_a_week", "export_teu_a_week"),
                            design.declined().stream()
                                    .map(cargo -> Grid.row(
                                            cargo.terminal(), cargo.importTeuPerWeek(), cargo.exportTeuPerWeek()))
                                    .toList())
                    .text());
        }
        if (!design.overflow().isEmpty()) {
            parts.add(new Grid(
                            "overflow",
                            List.of("overflow_at", "import_teu_a_week", "export_teu_a_week"),
                            design.overflow().stream()
                                    .map(cargo -> Grid.row(
                                            cargo.terminal() + (cargo.called() ? "" : " (not called)"),
                                            cargo.importTeuPerWeek(),
                                            cargo.exportTeuPerWeek()))
                                    .toList())
                    .text());
        }
        parts.add(costs(design.costs(), money));
        parts.add(notes(design.notes())
                + LeftCargo.reasons(List.of(design))
                + format(
                        "Cargo       %,.0f TEU at %s each\nCO2         %,.0f t\n",
                        design.carriedTeu(), money.exact(design.costPerTeuUsd()), design.co2Tons())
                + (design.weeklyProfitUsd() == null
                        ? ""
                        : format("Profit      %s a week\n", money.exact(design.weeklyProfitUsd())))
                + format("Total cost  %s%s\n", money.exact(design.totalCostUsd()), proof(design)));
        return String.join("\n", parts);
    }

    public static String of(Case feederCase, Plan plan) {
        Money money = Money.of(feederCase);
        List<String> parts = new ArrayList<>();
        parts.add(format(
                "%s: %s %s\n",
                feederCase.get(Settings.NAME),
                count(plan.periods().size(), "period"),
                feederCase.hasLanes()
                        ? "for " + count(feederCase.lanes().size(), "lane")
                        : "from " + feederCase.get(Settings.HUB)));
        for (Period period : plan.periods()) {
            parts.add(format(
                            "%s to %s, %s: %s%s\n",
                            period.start(),
                            period.end().minusDays(1),
                            count(period.weeks(), "week"),
                            money.exact(period.design().totalCostUsd()),
                            proof(period.design()))
                    + (feederCase.hasLanes()
                            ? LaneSummary.period(period.design(), money, startsANetwork(plan, period))
                            : services(period.design(), money))
                    + ShipReport.text(period.design())
                    + (period.equals(plan.periods().get(0)) ? ScheduleReport.text(period.design(), money) : ""));
        }
        parts.add((plan.charterDecisions().isEmpty()
                        ? "No charter decisions\n"
                        : "Charter decisions\n"
                                + Report.briefCharters(plan).in(money).text())
                + ScheduleReport.shipsText(plan));
        parts.add("Periods, if the forecast comes true\n"
                + Report.periods(plan).in(money).text());
        parts.add(costs(
                plan.periods().stream().map(period -> period.design().costs()).reduce(Costs.NONE, Costs::plus), money));
        Optional.ofNullable(plan.proposal()).ifPresent(proposal -> parts.add(proposal(proposal, money)));
        parts.add(notes(plan.notes())
                + (feederCase.hasLanes() ? "" : LeftCargo.reasons(plan))
                + plan.seasons().stream()
                        .map(season -> season(season, money, plan.expectation() == null, feederCase.hasLanes()))
                        .collect(Collectors.joining())
                + expectation(plan, money)
                + (feederCase.hasLanes() ? earnings(plan, money) : "")
                + format("Total cost  %s\n", money.exact(plan.totalCostUsd())));
        return String.join("\n", parts);
    }

    private static boolean startsANetwork(Plan plan, Period period) {
        return plan.periodOn(period.start().minusDays(1))
                .filter(before ->
                        before.design().rotations().equals(period.design().rotations()))
                .isEmpty();
    }

    /** Nothing where no lane has a revenue. */
    private static String earnings(Plan plan, Money money) {
        List<Design> designs = plan.periods().stream()
                .map(Period::design)
                .filter(design -> design.weeklyProfitUsd() != null)
                .toList();
        return designs.isEmpty()
                ? ""
                : format(
                        "Profit      %s. Overflow takes in declined cargo, at its revenue and penalty\n",
                        money.whole(designs.stream()
                                .mapToDouble(
                                        design -> Objects.requireNonNull(design.weeklyProfitUsd()) * design.days() / 7)
                                .sum()));
    }

    private static String proposal(Proposal proposal, Money money) {
        String keeping = format(
                "Without a change, the %s from %s should cost %s, with %,.0f TEU of overflow.\n",
                count(proposal.weeks(), "week"),
                proposal.from(),
                money.about(proposal.keepUsd()),
                proposal.keepOverflowTeu());
        if (proposal.changes().isEmpty()) {
            return "Keep the network. " + keeping;
        }
        return keeping
                + format(
                        "With %s they should cost %s %s%s:\n",
                        count(proposal.changes().size(), "change"),
                        money.about(Math.abs(proposal.savingUsd())),
                        proposal.savingUsd() < 0 ? "more" : "less",
                        proposal.decideBy() == null ? "" : "; decide by " + proposal.decideBy())
                + proposal.changes().stream()
                        .map(change -> Paragraph.of("  - ", change.describe(money), 4))
                        .collect(Collectors.joining());
    }

    private static String expectation(Plan plan, Money money) {
        Expectation expected = plan.expectation();
        return expected == null
                ? ""
                : format(
                                "Sailing     %s, and %s for changes\nOverflow    %s for %,.0f TEU\n",
                                money.whole(expected.sailingUsd()),
                                money.whole(expected.changeUsd()),
                                money.whole(expected.overflowUsd()),
                                expected.overflowTeu())
                        + (expected.p10Usd() == expected.p90Usd()
                                ? ""
                                : format(
                                        "Range       %s to %s, and %,.0f to %,.0f TEU of overflow, in eight simulated seasons of ten\n",
                                        money.about(expected.p10Usd()),
                                        money.about(expected.p90Usd()),
                                        expected.p10OverflowTeu(),
                                        expected.p90OverflowTeu()));
    }

    private static String season(Season season, Money money, boolean withRisk, boolean lanes) {
        String owned = season.ownedShips().entrySet().stream()
                .filter(type -> type.getValue() > 0)
                .map(type -> type.getValue() + " " + type.getKey())
                .collect(Collectors.joining(", "));
        Risk risk = season.risk();
        return format(
                        "Season      from %s: periods %s, demand rule %s, fleet rule %s\n",
                        season.start(), season.periodRule(), season.demandRule(), season.fleetRule())
                + (owned.isEmpty() ? "" : "Owned       " + owned + "\n")
                + format(
                        "Cargo       %,.0f TEU at %s each; %,.0f TEU left behind\n",
                        season.expected().carriedTeu(),
                        money.exact(season.expected().costPerTeuUsd()),
                        season.expected().leftBehindTeu()
                                + (lanes ? season.expected().declinedTeu() : 0))
                + (!withRisk || risk.samplePaths() < 2
                        ? ""
                        : format(
                                "Risk        %,.0f TEU left behind on average, and over %,.0f in one simulated season of ten\n",
                                risk.meanLeftBehindTeu(), risk.p90LeftBehindTeu()));
    }

    private static String services(Design design, Money money) {
        boolean twoHubs =
                design.services().stream().map(Service::hub).distinct().count() > 1;
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Service service : design.services()) {
            rows.add(Grid.row(
                    rows.size() + 1,
                    service.name(),
                    service.shipType(),
                    service.ships(),
                    Math.round(service.nauticalMiles()),
                    service.speedKnots(),
                    Math.round(service.voyageHours() / 2.4) / 10.0,
                    Math.round(100 * service.utilisation()),
                    Math.round(service.costUsd()),
                    (twoHubs ? service.hub() + ": " : "") + calls(service)));
        }
        return new Grid(
                        "services",
                        List.of(
                                "#",
                                "service",
                                "ship_type",
                                "ships",
                                "miles",
                                "knots",
                                "voyage_days",
                                "full_percent",
                                "cost_usd",
                                "calls"),
                        rows)
                .in(money)
                .text();
    }

    /** A call that takes only part of its terminal's cargo is marked. */
    private static String calls(Service service) {
        return IntStream.range(0, service.calls().size())
                        .mapToObj(i -> {
                            String terminal = service.calls().get(i);
                            Share share = service.rotation().share(i);
                            boolean part = !terminal.equals(service.hub())
                                    && Tolerance.exceeds(2, share.importShare() + share.exportShare());
                            return part ? terminal + " (part)" : terminal;
                        })
                        .collect(Collectors.joining(" > "))
                + (service.shuttle() ? " (shuttle)" : "");
    }

    static String fleet(List<FleetUse> fleet) {
        return new Grid(
                        "fleet",
                        List.of("ship_type", "deployed", "owned", "chartered_in", "chartered_out"),
                        fleet.stream()
                                .map(use -> Grid.row(
                                        use.shipType(),
                                        use.deployed(),
                                        use.owned(),
                                        use.charteredIn(),
                                        use.charteredOut()))
                                .toList())
                .text();
    }

    static String costs(Costs costs, Money money) {
        double total = costs.totalUsd();
        return new Grid(
                        "costs",
                        List.of("cost", "usd", "percent"),
                        Report.items(costs).entrySet().stream()
                                .filter(item -> item.getValue() != 0)
                                .map(item -> Grid.row(
                                        item.getKey(),
                                        Math.round(item.getValue()),
                                        total > 0 ? 100 * item.getValue() / total : null))
                                .toList())
                .in(money)
                .text();
    }

    private static String proof(Design design) {
        Double bound = design.lowerBoundUsd();
        if (design.optimal()) {
            return ", proved optimal";
        }
        return bound == null || bound <= 0
                ? ""
                : format(
                        ", at most %.2f%% above the optimum",
                        Math.ceil(1e4 * (design.totalCostUsd() / bound - 1)) / 100);
    }

    static String notes(List<String> notes) {
        return notes.stream().map(note -> "Note        " + note + "\n").collect(Collectors.joining());
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
