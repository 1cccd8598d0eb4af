package org.feedernet.solver.steady;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.CurrentService;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.CharterCommitment;
import org.feedernet.model.plan.Plan;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.DesignCache;
import org.feedernet.solver.season.PlanRequest;
import org.feedernet.solver.season.Replan;
import org.feedernet.solver.season.SmallLine;

/** The small line with an overflow price, half a year long. Today one Small calls at A and B, and another at C and D. */
final class Line {
    static final LocalDate START = SmallLine.START;
    static final int WEEKS = 26;
    static final SolveOptions OPTIONS = SolveOptions.counted(300).withThreads(2);

    private Line() {}

    static Case of(String... settings) {
        String[] own = {
            "overflow_usd_per_teu",
            "400",
            "change_cost_usd",
            "20000",
            "season_days",
            "182",
            "periods",
            "13+13",
            "approval",
            "automatic"
        };
        return SmallLine.of(Stream.concat(Stream.of(own), Stream.of(settings)).toArray(String[]::new)).toBuilder()
                .currentServices(List.of(
                        new CurrentService("Near", "Small", List.of("A", "B"), 1),
                        new CurrentService("Far", "Small", List.of("C", "D"), 1)))
                .build();
    }

    /** Every terminal imports that many TEU in each week, and exports half as many. */
    static DemandOutlook weeks(IntToDoubleFunction teu) {
        return weeks((terminal, week) -> teu.applyAsDouble(week));
    }

    static DemandOutlook weeks(BiFunction<String, Integer, Double> teu) {
        return DemandOutlook.certain(WeeklyDemand.of(
                START,
                IntStream.range(0, WEEKS)
                        .mapToObj(week -> {
                            Map<String, Cargo> cargo = new LinkedHashMap<>();
                            Stream.of("A", "B", "C", "D")
                                    .forEach(terminal -> cargo.put(
                                            terminal,
                                            new Cargo(teu.apply(terminal, week), teu.apply(terminal, week) / 2)));
                            return new Demand(cargo);
                        })
                        .toList()));
    }

    static Replan replan(
            Case feederCase, DemandOutlook outlook, int day, Plan inForce, CharterCommitment... commitments) {
        return Planner.replan(request(feederCase, outlook, day, inForce, commitments), OPTIONS, new DesignCache());
    }

    static PlanRequest request(
            Case feederCase, DemandOutlook outlook, int day, Plan inForce, CharterCommitment... commitments) {
        return new PlanRequest(feederCase, outlook, START.plusDays(day), inForce, List.of(commitments));
    }

    static Set<Rotation> networkIn(Plan plan, int week) {
        return Set.copyOf(
                plan.periodOn(START.plusWeeks(week)).orElseThrow().design().rotations());
    }

    /** As in {@code REDELIVER 1 Small on day 35}. */
    static List<String> charters(Plan plan) {
        return plan.charterDecisions().stream()
                .map(decision -> decision.action() + " " + decision.ships() + " " + decision.shipType() + " on day "
                        + ChronoUnit.DAYS.between(START, decision.effectiveDate()))
                .toList();
    }
}
