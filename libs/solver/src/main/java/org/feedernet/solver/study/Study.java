package org.feedernet.solver.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.routing.RoutingProblem;
import org.feedernet.model.routing.RoutingSolution;
import org.feedernet.model.settings.Setting;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.SideBySide;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.DesignCache;

/** Expands varied settings into runs and solves them: all at once, or one by one wherever there is a free optimizer. */
public final class Study {
    /** A larger study is refused before it starts. */
    public static final int MAX_RUNS = 500;

    private static final Set<Setting<?>> PLAN_SETTINGS = Set.of(
            Settings.PERIODS,
            Settings.MIN_PERIOD_WEEKS,
            Settings.DEMAND_RULE,
            Settings.SERVICE_LEVEL,
            Settings.FLEET_RULE,
            Settings.FORECAST_MODEL,
            Settings.SEASON_START,
            Settings.CHANGE_COST_USD,
            Settings.MIN_CHARTER_DAYS,
            Settings.CHARTER_NOTICE_DAYS,
            Settings.FREEZE_WEEKS);

    private final Subject subject;

    private Study(Subject subject) {
        this.subject = subject;
    }

    /**
     * Each run is one design for the case's typical demand.
     *
     * @param complete fills in a case's missing distances, once its settings are applied
     */
    public static Study ofDesigns(Case feederCase, UnaryOperator<Case> complete, DesignCache cache) {
        if (feederCase.series().isEmpty()) {
            throw new InvalidInputException("a study of designs needs the demand table; add it, or study plans");
        }
        return new Study(new CaseSubject(feederCase, complete, null, cache));
    }

    /**
     * Each run is a first plan, without a network in force.
     *
     * @param forecast gives one season's outlook for a run's case; it is asked again only where a setting affects it
     */
    public static Study ofPlans(
            Case feederCase, UnaryOperator<Case> complete, Function<Case, DemandOutlook> forecast, DesignCache cache) {
        return new Study(new CaseSubject(feederCase, complete, forecast, cache));
    }

    /**
     * Each run solves a routing problem.
     *
     * @param settings the names that may be varied
     * @param problem builds the problem under some of them, and refuses values that are not valid
     * @param numbered puts a solution into the node numbers that the user knows
     */
    public static Study ofRoutes(
            List<String> settings,
            Function<Map<String, String>, RoutingProblem> problem,
            UnaryOperator<RoutingSolution> numbered) {
        return new Study(new RoutingSubject(List.copyOf(settings), problem, numbered));
    }

    /** Whether any of the settings matters only to a plan; an unknown one is refused with the valid ones. */
    public static boolean needsPlans(Collection<String> settings) {
        return settings.stream().map(Settings::named).anyMatch(PLAN_SETTINGS::contains);
    }

    /**
     * Every combination of the values, all checked before any is solved. A blank value unsets the setting.
     *
     * @throws InvalidInputException for an unknown setting or value, or more than {@link #MAX_RUNS} combinations
     */
    public List<StudyRun> expand(Map<String, List<String>> varied) {
        List<StudyRun> runs = new ArrayList<>();
        Set<InputError> errors = new LinkedHashSet<>();
        for (Map<String, String> settings : combinations(checked(varied))) {
            try {
                runs.add(new StudyRun(runs.size() + 1, Collections.unmodifiableMap(settings), subject.key(settings)));
            } catch (InvalidInputException invalid) {
                invalid.errors().forEach(error -> errors.add(new InputError(null, null, null, error.message())));
            }
        }
        if (!errors.isEmpty()) {
            throw new InvalidInputException(List.copyOf(errors));
        }
        return List.copyOf(runs);
    }

    private Map<String, List<String>> checked(Map<String, List<String>> varied) {
        if (varied.isEmpty()) {
            throw new InvalidInputException("a study varies at least one setting, such as frequency_days=3.5,7");
        }
        Map<String, List<String>> checked = new LinkedHashMap<>();
        double size = 1;
        for (Map.Entry<String, List<String>> entry : varied.entrySet()) {
            String name = subject.settingNamed(entry.getKey());
            List<String> values = entry.getValue();
            if (values == null || values.isEmpty() || values.stream().anyMatch(Objects::isNull)) {
                throw new InvalidInputException("give " + name + " a list of one or more values");
            }
            if (checked.put(name, values.stream().map(String::strip).toList()) != null) {
                throw new InvalidInputException(name + " is varied twice; give all its values in one list");
            }
            size *= values.size();
        }
        if (size > MAX_RUNS) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "the study has %,.0f runs, and may have at most %d; vary fewer values, or split it",
                    size,
                    MAX_RUNS));
        }
        return checked;
    }

    private static List<Map<String, String>> combinations(Map<String, List<String>> varied) {
        List<Map<String, String>> combinations = List.of(Map.of());
        for (Map.Entry<String, List<String>> setting : varied.entrySet()) {
            List<Map<String, String>> longer = new ArrayList<>();
            for (Map<String, String> combination : combinations) {
                for (String value : setting.getValue()) {
                    Map<String, String> next = new LinkedHashMap<>(combination);
                    next.put(setting.getKey(), value);
                    longer.add(next);
                }
            }
            combinations = longer;
        }
        return combinations;
    }

    /**
     * Solves one run. One that has no feasible result gives a row that says why.
     *
     * @throws CancellationException once the options are cancelled, so that no half-solved run passes for a result
     */
    public StudyRow run(StudyRun run, SolveOptions options) {
        long begun = System.nanoTime();
        options.stopIfCancelled();
        StudyRow row;
        try {
            row = subject.solve(run, options);
        } catch (InfeasibleException | InvalidInputException noResult) {
            row = StudyRow.failed(run, String.valueOf(noResult.getMessage()).replace("\n", "; "), secondsSince(begun));
        }
        options.stopIfCancelled();
        return row;
    }

    /**
     * Solves the runs, those with equal keys once. Once the options are cancelled, it returns the runs that had finished.
     *
     * @param finished told of each row as it comes, by one thread at a time
     */
    public Comparison runAll(List<StudyRun> runs, SolveOptions options, Consumer<StudyRow> finished) {
        List<List<StudyRun>> groups = List.copyOf(runs.stream()
                .collect(Collectors.groupingBy(StudyRun::key, LinkedHashMap::new, Collectors.toList()))
                .values());
        List<StudyRow> rows = new ArrayList<>();
        // Plans follow one another, each with all the threads; designs and routes share them out.
        boolean inTurn = subject.solvesSideBySide();
        BiFunction<List<StudyRun>, SolveOptions, StudyRow> solve = (twins, share) -> {
            StudyRow row = run(twins.get(0), inTurn ? options : share);
            synchronized (rows) {
                twins.stream().map(row::forRun).forEach(finished.andThen(rows::add));
            }
            return row;
        };
        try {
            SideBySide.map(groups, inTurn ? options.withThreads(1) : options, solve);
        } catch (CancellationException cancelled) {
            if (!options.cancelled().getAsBoolean()) {
                throw cancelled;
            }
        }
        synchronized (rows) {
            return Comparison.of(runs.size(), rows);
        }
    }

    static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}
