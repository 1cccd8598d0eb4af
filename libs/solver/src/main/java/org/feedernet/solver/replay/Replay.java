package org.feedernet.solver.replay;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.model.design.Service;
import org.feedernet.model.plan.Horizon;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.scorecard.ScoredWeek;
import org.feedernet.model.scorecard.WeekScorer;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.DesignCache;
import org.feedernet.solver.season.PlanRequest;
import org.feedernet.solver.season.Replan;
import org.feedernet.solver.steady.Planner;

/**
 * Replans on the first day of each week with the actuals of the weeks before, approves every proposal at once, and then
 * sails the week with its own cargo.
 */
public final class Replay {
    /** Forecasts a horizon from a case and the actuals since. */
    @FunctionalInterface
    public interface Forecaster {
        DemandOutlook forecast(Case feederCase, List<WeeklyVolume> actuals, Horizon horizon);
    }

    /** Hears each week's answer as it is found; weeks count from 1. */
    @FunctionalInterface
    public interface Progress {
        void answered(int week, LocalDate date, Replan answer);
    }

    private final Case feederCase;
    private final WeeklyDemand actuals;
    private final Forecaster forecaster;
    private final SolveOptions options;

    /**
     * @param feederCase with all its distances. If its first season starts after the actuals, it is moved back by whole seasons
     * @param actuals the weeks to live through
     */
    public Replay(Case feederCase, WeeklyDemand actuals, Forecaster forecaster, SolveOptions options) {
        if (!feederCase.pricesOverflow()) {
            throw new InvalidInputException(
                    "a replay costs the cargo that finds no room, so it needs the setting overflow_usd_per_teu; add it to the case, or try --set overflow_usd_per_teu=400");
        }
        LocalDate start = feederCase.find(Settings.SEASON_START).orElse(actuals.firstWeek());
        while (start.isAfter(actuals.firstWeek())) {
            start = start.minusWeeks(feederCase.seasonWeeks());
        }
        this.feederCase = feederCase.withSettings(Map.of(Settings.SEASON_START.key(), start.toString()));
        this.actuals = actuals;
        this.forecaster = forecaster;
        this.options = options;
    }

    public ReplayResult run(Progress progress) {
        List<WeeklyVolume> reported = new ArrayList<>();
        List<ReplayResult.Version> history = new ArrayList<>();
        List<WeekScorer> scorers = new ArrayList<>();
        List<WeekScorer> byWeek = new ArrayList<>();
        Plan inForce = null;
        double slowest = 0;
        for (int week = 0; week < actuals.weeks(); week++) {
            LocalDate date = actuals.firstWeek().plusWeeks(week);
            Horizon horizon = Horizon.on(
                    date,
                    feederCase,
                    inForce == null
                            ? null
                            : inForce.periods()
                                    .get(inForce.periods().size() - 1)
                                    .start());
            long begun = System.nanoTime();
            DemandOutlook outlook = forecaster.forecast(knownOn(date), List.copyOf(reported), horizon);
            Replan answer = Planner.replan(
                    new PlanRequest(feederCase, outlook, date, inForce, List.of()), options, new DesignCache());
            slowest = Math.max(slowest, (System.nanoTime() - begun) / 1e9);
            if (answer.needed()) {
                inForce = answer.plan();
                history.add(new ReplayResult.Version(
                        history.size() + 1,
                        date,
                        answer.explanation().reason(),
                        answer.explanation().savingUsd(),
                        Objects.requireNonNull(inForce.proposal()).changes()));
                scorers.add(new WeekScorer(history.size(), feederCase, inForce));
            }
            byWeek.add(scorers.get(scorers.size() - 1));
            progress.answered(week + 1, date, answer);
            actuals.week(week)
                    .weekly()
                    .forEach((terminal, cargo) ->
                            reported.add(new WeeklyVolume(date, terminal, cargo.importTeu(), cargo.exportTeu())));
        }
        return result(byWeek, history, slowest);
    }

    private ReplayResult result(List<WeekScorer> byWeek, List<ReplayResult.Version> history, double slowestSeconds) {
        WeekScorer inHindsight = new WeekScorer(1, feederCase, Planner.inHindsight(feederCase, actuals, options));
        List<ScoredWeek> replanned = scored(byWeek::get);
        List<ScoredWeek> neverRevised = scored(week -> byWeek.get(0));
        List<ScoredWeek> hindsight = scored(week -> inHindsight);
        List<ReplayResult.Week> weeks = IntStream.range(0, actuals.weeks())
                .mapToObj(i -> {
                    ScoredWeek week = replanned.get(i);
                    List<Service> services = byWeek.get(i)
                            .periodOf(week.start())
                            .orElseThrow()
                            .design()
                            .services();
                    return new ReplayResult.Week(
                            week.start(),
                            week.version(),
                            services.stream()
                                    .map(ReplayResult.SailedService::of)
                                    .toList(),
                            week.servicesReplaced(),
                            week.planned(),
                            week.actual(),
                            neverRevised.get(i).actual(),
                            hindsight.get(i).actual());
                })
                .toList();
        ReplayResult.Outcome outcome = ReplayResult.Outcome.of(replanned, history.size());
        return new ReplayResult(
                outcome.totalCostUsd(),
                outcome.overflowTeu(),
                outcome.servicesReplaced(),
                outcome.versions(),
                outcome,
                ReplayResult.Outcome.of(neverRevised, 1),
                ReplayResult.Outcome.of(hindsight, 1),
                weeks,
                history,
                slowestSeconds);
    }

    /** A terminal or lane that the table does not mention has no cargo. */
    private List<ScoredWeek> scored(IntFunction<WeekScorer> scorer) {
        return IntStream.range(0, actuals.weeks())
                .mapToObj(week -> {
                    Demand came = actuals.week(week);
                    Map<String, Cargo> cargo = new LinkedHashMap<>();
                    feederCase.carriedSeries().forEach(series -> cargo.put(series, came.at(series)));
                    return scorer.apply(week)
                            .score(actuals.firstWeek().plusWeeks(week), new Demand(cargo))
                            .orElseThrow();
                })
                .toList();
    }

    /** The case without the history of weeks, months and years that had not ended by then. */
    private Case knownOn(LocalDate date) {
        return feederCase.toBuilder()
                .actuals(feederCase.actuals().stream()
                        .filter(row -> row.weekStart().isBefore(actuals.firstWeek()))
                        .toList())
                .monthlyThroughput(feederCase.monthlyThroughput().stream()
                        .filter(row -> row.month().isBefore(YearMonth.from(date)))
                        .toList())
                .yearlyThroughput(feederCase.yearlyThroughput().stream()
                        .filter(row -> row.year() < date.getYear())
                        .toList())
                .tradeShares(feederCase.tradeShares().stream()
                        .filter(row -> row.month().getYear() < date.getYear())
                        .toList())
                .build();
    }
}
