package org.feedernet.cli.plan;

import java.util.List;
import java.util.stream.Stream;
import org.feedernet.files.output.Grid;
import org.feedernet.files.output.Paragraph;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Money;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.replay.ReplayResult;
import org.jspecify.annotations.Nullable;

/** A replay as tables: the three ways of sailing its weeks, the weeks, and the changes. */
record ReplayTables(Case feederCase, ReplayResult result) {

    /** The weeks come first, as a CSV file holds one table. */
    List<Grid> grids() {
        return Stream.of(weeks(), outcomes(), changes())
                .map(grid -> grid.in(Money.of(feederCase)))
                .toList();
    }

    String page() {
        Money money = Money.of(feederCase);
        StringBuilder page = new StringBuilder(feederCase.get(Settings.NAME) + ": "
                + result.weeks().size() + " weeks from " + result.weeks().get(0).start() + "\n\n");
        for (ReplayResult.Version version : result.history()) {
            page.append(
                    Paragraph.of("Version " + version.number() + ", " + version.date() + ". ", version.reason(), 2));
            version.changes().forEach(change -> page.append(Paragraph.of("  - ", change.describe(money), 4)));
        }
        double savedUsd = result.neverRevised().totalCostUsd() - result.totalCostUsd();
        return page + "\n" + outcomes().in(money).text() + "\nReplanning "
                + (savedUsd < 0
                        ? "cost " + money.whole(-savedUsd) + " more than"
                        : "saved " + money.whole(savedUsd) + " against")
                + " the first plan, never revised.\n";
    }

    private Grid outcomes() {
        return new Grid(
                "policies",
                List.of(
                        "policy",
                        "total_usd",
                        "sailing_usd",
                        "overflow_usd",
                        "changes_usd",
                        "overflow_teu",
                        "services_replaced",
                        "versions"),
                List.of(
                        row("Replanned each week", result.replanned()),
                        row("First plan, never revised", result.neverRevised()),
                        row("Best single network in hindsight", result.bestInHindsight())));
    }

    private static List<@Nullable Object> row(String policy, ReplayResult.Outcome outcome) {
        return Grid.row(
                policy,
                Math.round(outcome.totalCostUsd()),
                Math.round(outcome.sailingUsd()),
                Math.round(outcome.overflowUsd()),
                Math.round(outcome.changeUsd()),
                Math.round(outcome.overflowTeu()),
                outcome.servicesReplaced(),
                outcome.versions());
    }

    private Grid weeks() {
        return new Grid(
                "weeks",
                List.of(
                        "week_start",
                        "version",
                        "services",
                        "services_replaced",
                        "offered_teu",
                        "planned_overflow_teu",
                        "overflow_teu",
                        "planned_usd",
                        "cost_usd",
                        "never_revised_usd",
                        "best_in_hindsight_usd"),
                result.weeks().stream()
                        .map(week -> Grid.row(
                                week.start(),
                                week.version(),
                                week.services().size(),
                                week.servicesReplaced(),
                                Math.round(week.actual().offeredTeu()),
                                Math.round(week.planned().overflowTeu()),
                                Math.round(week.actual().overflowTeu()),
                                Math.round(week.planned().costUsd()),
                                Math.round(week.actual().costUsd()),
                                Math.round(week.neverRevised().costUsd()),
                                Math.round(week.bestInHindsight().costUsd())))
                        .toList());
    }

    private Grid changes() {
        return new Grid(
                "changes",
                List.of("version", "decided", "from", "until", "change", "reason", "saving_usd"),
                result.history().stream()
                        .flatMap(version -> version.changes().stream()
                                .map(change -> Grid.row(
                                        version.number(),
                                        version.date(),
                                        change.from(),
                                        change.until(),
                                        String.join(". ", change.steps()),
                                        change.reason(),
                                        Math.round(change.savingUsd()))))
                        .toList());
    }
}
