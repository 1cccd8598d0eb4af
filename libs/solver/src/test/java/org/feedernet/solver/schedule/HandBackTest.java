package org.feedernet.solver.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.TypicalDemand;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.sea.SeaRouter;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.design.DesignSolver;
import org.feedernet.solver.season.DesignCache;
import org.feedernet.solver.season.PlanRequest;
import org.feedernet.solver.season.SmallLine;
import org.feedernet.solver.steady.Planner;
import org.junit.jupiter.api.Test;

class HandBackTest {
    private static final SolveOptions OPTIONS = SolveOptions.counted(500).withThreads(1);

    /** A ship that leaves the hub on Monday night is at C on Wednesday at the earliest, and then too late for the hub. */
    private static final String[] APART = {"Hub Mon 00:00 01:00", "C Tue 20:00 23:00"};

    private static Scheduled designed(Case line) {
        DesignProblem problem = DesignProblem.of(line);
        return HandBack.schedule(problem, DesignSolver.solve(problem, List.of(), OPTIONS), OPTIONS);
    }

    private static Case onlyC(String... settings) {
        return Coast.withWindows(Coast.of(settings), APART).toBuilder()
                .demand(List.of(new TypicalDemand("C", 210, 140)))
                .build();
    }

    @Test
    void aServiceThatCannotKeepItsWindowsGetsAnotherShip() {
        Design design = designed(onlyC()).orFail();

        assertThat(design.services()).singleElement().matches(service -> service.ships() == 2);
        assertThat(design.optimal()).isFalse();
        assertThat(design.notes()).anyMatch(note -> note.contains("could not be scheduled"));
        assertThat(ScheduleChecker.faults(onlyC(), design)).isEmpty();
    }

    @Test
    void whereNoNetworkKeepsThemTheMessageNamesTheTerminalAndTheHours() {
        Case line = onlyC();
        Case urgent = line.toBuilder()
                .terminals(line.terminals().stream()
                        .map(terminal ->
                                terminal.toBuilder().maxTransitDays(3.0).build())
                        .toList())
                .build();

        assertThatThrownBy(() -> designed(urgent).orFail())
                .isInstanceOf(InfeasibleException.class)
                .hasMessageMatching("(?s).*misses the window at (C|Hub) by \\d+\\.\\d hours.*");
    }

    @Test
    void aServiceThatItsWindowsMakeDearerIsSailedTheOtherWayRound() {
        Case line = Coast.withWindows(Coast.of(), "Hub Mon 00:00 00:00", "A Tue 18:00 22:00").toBuilder()
                .demand(List.of(new TypicalDemand("A", 210, 140), new TypicalDemand("B", 210, 140)))
                .build();
        Case mirrored = Coast.withWindows(line, "Hub Mon 00:00 00:00", "B Wed 04:00 08:00");

        for (Case each : List.of(line, mirrored)) {
            double leastUsd = Double.POSITIVE_INFINITY;
            for (String calls : List.of("AB", "BA")) {
                Scheduled given = new Scheduler(each).schedule(Coast.design(each, calls));
                leastUsd = given.misses().isEmpty()
                        ? Math.min(leastUsd, given.design().totalCostUsd())
                        : leastUsd;
            }
            for (String calls : List.of("AB", "BA")) {
                assertThat(HandBack.schedule(DesignProblem.of(each), Coast.design(each, calls), OPTIONS)
                                .orFail()
                                .totalCostUsd())
                        .isEqualTo(leastUsd);
            }
        }
    }

    @Test
    void plansWithAndWithoutAnOverflowPriceKeepTheWindowsInEveryPeriod() {
        for (Map<String, String> settings : List.of(Map.<String, String>of(), Map.of("overflow_usd_per_teu", "2000"))) {
            Case line = Coast.withWindows(Coast.of(), APART).withSettings(settings);

            Plan plan = Planner.replan(
                            PlanRequest.of(line, SmallLine.levels(200, 200, 200, 200, 220, 220, 220, 220)),
                            OPTIONS,
                            new DesignCache())
                    .plan();

            assertThat(plan.periods()).hasSizeGreaterThan(1).allSatisfy(period -> {
                assertThat(period.design().overflow()).isEmpty();
                assertThat(ScheduleChecker.faults(line, period.design())).isEmpty();
            });
            assertThat(plan.totalCostUsd())
                    .isCloseTo(
                            plan.periods().stream()
                                    .map(Period::design)
                                    .mapToDouble(design -> design.costs().totalUsd())
                                    .sum(),
                            within(0.01));
        }
    }

    @Test
    void northEuropeKeepsEveryWindowBerthAndSpeedTodayAndAsDesigned() {
        Case line = SeaRouter.complete(
                CaseReader.read(Path.of(System.getProperty("feedernet.root"), "examples", "north-europe-windows")));
        Design today = new Evaluator(DesignProblem.of(line))
                .evaluate(line.currentServices().stream()
                        .map(service ->
                                Rotation.of(service.shipType(), service.calls()).withShips(service.ships()))
                        .toList())
                .design();

        assertThat(ScheduleChecker.faults(
                        line, new Scheduler(line).schedule(today).orFail()))
                .isEmpty();
        assertThat(ScheduleChecker.faults(line, designed(line).orFail())).isEmpty();
    }
}
