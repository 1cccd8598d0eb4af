package org.feedernet.solver.season;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.settings.Setting;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.schedule.WindowedEngine;
import org.jspecify.annotations.Nullable;

/**
 * Solves each design problem once. Without a change cost, cost is proportional to time, so periods of any length share
 * the solve of their demand. Safe for many threads; it remembers the most recently used solves.
 */
public final class DesignCache {
    private static final int USUAL_CAPACITY = 1024;
    private static final double STANDARD_DAYS = 364;
    private static final long POLL_MILLIS = 50;

    /** Settings that a design problem has already absorbed, or that have nothing to do with it. */
    private static final Set<Setting<?>> OUTSIDE_A_SOLVE = Set.of(
            Settings.NAME,
            Settings.SEASON_START,
            Settings.SEASON_DAYS,
            Settings.CLOCK,
            Settings.APPROVAL,
            Settings.TIME_LIMIT_SECONDS,
            Settings.SEED,
            Settings.FORECAST_MODEL,
            Settings.PERIODS,
            Settings.MIN_PERIOD_WEEKS,
            Settings.DEMAND_RULE,
            Settings.SERVICE_LEVEL,
            Settings.FLEET_RULE,
            Settings.DEMAND_FACTOR,
            Settings.DEMAND_FACTOR_REGIONS,
            Settings.CHANGE_COST_USD,
            Settings.MIN_SAVING_PERCENT,
            Settings.FREEZE_WEEKS,
            Settings.CHARTER_NOTICE_DAYS,
            Settings.MIN_CHARTER_DAYS,
            Settings.BOOKING_TERMINALS);

    private final Map<String, CompletableFuture<Optional<Solved>>> solves = new LinkedHashMap<>(16, 0.75f, true);
    private final AtomicInteger started = new AtomicInteger();
    private final int capacity;

    public DesignCache() {
        this(USUAL_CAPACITY);
    }

    /** @param capacity how many solves it remembers */
    public DesignCache(int capacity) {
        this.capacity = capacity;
    }

    private record Solved(
            List<Rotation> network,
            @Nullable Double boundUsdPerDay,
            boolean optimal,
            double seconds,
            List<String> notes) {}

    /** How many solves have really been run. */
    public int solveCount() {
        return started.get();
    }

    /**
     * The best design known for the problem, never dearer than a feasible start.
     *
     * @throws CancellationException once the options are cancelled: a solve cut short is not worth remembering
     */
    public Design solve(DesignProblem problem, List<Rotation> start, SolveOptions options) {
        boolean proportional =
                problem.networksBefore().isEmpty() || problem.feederCase().get(Settings.CHANGE_COST_USD) == 0;
        Solved solved = once(
                proportional
                        ? new DesignProblem(
                                problem.feederCase(),
                                problem.demand(),
                                STANDARD_DAYS,
                                problem.fleet(),
                                List.of(),
                                problem.simulatedWeeks())
                        : problem,
                start,
                options);
        Evaluator evaluator = new Evaluator(problem);
        Design design = evaluator.evaluate(solved.network()).design();
        if (!solved.optimal() && !start.isEmpty()) {
            Evaluation begun = evaluator.evaluate(start);
            if (begun.feasible() && begun.design().totalCostUsd() < design.totalCostUsd()) {
                design = begun.design();
            }
        }
        Double bound = solved.boundUsdPerDay();
        return design.solved(
                bound == null ? null : bound * problem.days(), solved.optimal(), solved.seconds(), solved.notes());
    }

    private Solved once(DesignProblem problem, List<Rotation> start, SolveOptions options) {
        String key = key(problem, options);
        while (true) {
            options.stopIfCancelled();
            CompletableFuture<Optional<Solved>> mine = new CompletableFuture<>();
            Optional<CompletableFuture<Optional<Solved>>> theirs = claim(key, mine);
            if (theirs.isPresent()) {
                Optional<Solved> shared = await(theirs.get());
                if (shared.isPresent()) {
                    return shared.get();
                }
                continue;
            }
            try {
                Solved solved = run(problem, start, options);
                mine.complete(Optional.of(solved));
                return solved;
            } finally {
                if (!mine.isDone()) {
                    synchronized (solves) {
                        solves.remove(key, mine);
                    }
                    mine.complete(Optional.empty());
                }
            }
        }
    }

    private Optional<CompletableFuture<Optional<Solved>>> claim(String key, CompletableFuture<Optional<Solved>> mine) {
        synchronized (solves) {
            if (solves.size() >= capacity && !solves.containsKey(key)) {
                solves.keySet().remove(solves.keySet().iterator().next());
            }
            return Optional.ofNullable(solves.putIfAbsent(key, mine));
        }
    }

    /** Empty if the other solve has failed, or is still running after a moment. */
    private static Optional<Solved> await(CompletableFuture<Optional<Solved>> other) {
        try {
            return other.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException | ExecutionException notYet) {
            return Optional.empty();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    private Solved run(DesignProblem problem, List<Rotation> start, SolveOptions options) {
        started.incrementAndGet();
        Design design;
        try {
            design = WindowedEngine.of(problem.feederCase()).design(problem, start, options);
        } catch (InfeasibleException infeasible) {
            options.stopIfCancelled();
            throw infeasible;
        }
        options.stopIfCancelled();
        Double bound = design.lowerBoundUsd();
        return new Solved(
                Draft.network(design),
                bound == null ? null : bound / problem.days(),
                design.optimal(),
                design.solveSeconds(),
                design.notes());
    }

    private static String key(DesignProblem problem, SolveOptions options) {
        Case given = problem.feederCase();
        Case tables = given.toBuilder()
                .settings(Map.of())
                .demand(List.of())
                .actuals(List.of())
                .yearlyThroughput(List.of())
                .tradeShares(List.of())
                .monthlyThroughput(List.of())
                .build();
        Stream<Object> settings = Settings.all().stream()
                .filter(setting -> !OUTSIDE_A_SOLVE.contains(setting))
                .map(given::find);
        Stream<Object> rest = Stream.of(
                tables,
                problem.demand(),
                problem.days(),
                problem.fleet(),
                problem.networksBefore(),
                problem.networksBefore().isEmpty() ? 0.0 : given.get(Settings.CHANGE_COST_USD),
                problem.weeksThatMustFit(),
                options.seed(),
                String.valueOf(options.timeLimit()),
                String.valueOf(options.iterations()),
                options.algorithm());
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            Stream.concat(Stream.concat(settings, rest), problem.simulatedWeeks().stream())
                    .forEach(part -> digest.update((part + "\n").getBytes(StandardCharsets.UTF_8)));
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("every Java platform has SHA-256", missing);
        }
    }
}
