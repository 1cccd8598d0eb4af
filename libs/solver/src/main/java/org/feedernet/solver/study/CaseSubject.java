package org.feedernet.solver.study;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Setting;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.DesignCache;
import org.feedernet.solver.season.PlanRequest;
import org.feedernet.solver.steady.Planner;
import org.jspecify.annotations.Nullable;

/** A case, of which each run makes a design for the typical demand, or a plan. */
final class CaseSubject implements Subject {
    private static final List<Setting<?>> SHAPE_THE_FORECAST =
            List.of(Settings.FORECAST_MODEL, Settings.SEED, Settings.SEASON_START, Settings.SEASON_DAYS, Settings.HUB);

    private final Case base;
    private final UnaryOperator<Case> complete;
    private final @Nullable Function<Case, DemandOutlook> forecast;
    private final DesignCache cache;
    private final Map<List<?>, DemandOutlook> outlooks = new ConcurrentHashMap<>();

    CaseSubject(
            Case base,
            UnaryOperator<Case> complete,
            @Nullable Function<Case, DemandOutlook> forecast,
            DesignCache cache) {
        this.base = base;
        this.complete = complete;
        this.forecast = forecast;
        this.cache = cache;
    }

    @Override
    public String settingNamed(String name) {
        return Settings.named(name).key();
    }

    @Override
    public String key(Map<String, String> settings) {
        Case varied = base.withSettings(settings);
        Map<String, Object> meant = new TreeMap<>();
        settings.keySet()
                .forEach(name -> meant.put(
                        name,
                        varied.find(Settings.named(name)).map(String::valueOf).orElse("")));
        // A second hub that is the first is no second hub.
        String hub = varied.find(Settings.HUB).orElse("");
        meant.replace(
                Settings.SECOND_HUB.key(),
                varied.get(Settings.SECOND_HUB).stream()
                        .filter(second -> !second.equals(hub))
                        .toList());
        return meant.toString();
    }

    @Override
    public StudyRow solve(StudyRun run, SolveOptions given) {
        long begun = System.nanoTime();
        Case varied = complete.apply(base.withSettings(run.settings()));
        SolveOptions options =
                run.settings().containsKey(Settings.SEED.key()) ? given.withSeed(varied.get(Settings.SEED)) : given;
        if (run.settings().containsKey(Settings.TIME_LIMIT_SECONDS.key())) {
            options = options.withLimits(SolveOptions.of(varied).timeLimit(), options.iterations());
        }
        Function<Case, DemandOutlook> forecaster = forecast;
        double costUsd;
        NetworkFigures figures;
        if (forecaster == null) {
            Design design = cache.solve(DesignProblem.of(varied), List.of(), options);
            costUsd = design.totalCostUsd();
            figures = NetworkFigures.of(design);
        } else {
            DemandOutlook outlook = outlooks.computeIfAbsent(
                    SHAPE_THE_FORECAST.stream().map(varied::find).toList(), key -> forecaster.apply(varied));
            Plan plan = Planner.replan(PlanRequest.of(varied, outlook), options, cache)
                    .plan();
            costUsd = plan.totalCostUsd();
            figures = NetworkFigures.of(plan);
        }
        return new StudyRow(
                run.number(), run.settings(), true, null, costUsd, Study.secondsSince(begun), figures, null);
    }

    @Override
    public boolean solvesSideBySide() {
        return forecast != null;
    }
}
