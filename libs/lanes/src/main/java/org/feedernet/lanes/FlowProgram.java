package org.feedernet.lanes;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.feedernet.model.Tolerance;
import org.feedernet.model.load.CargoMix;
import org.feedernet.solver.Budget;

/**
 * The best flow over fixed services, as a linear program over paths that grows by column generation. Its rows are the
 * lanes, the legs in each load limit, and each loop's hours for handling. The fuel that makes up for those hours is taken piece by piece.
 */
final class FlowProgram implements Tolls, AutoCloseable {
    /** A path must gain this much for each TEU to join the program. */
    private static final double GAIN_USD = 1e-4;
    /** Decides between paths that are otherwise equal, for the shorter one. */
    private static final double TIE_USD = 1e-5;
    /** Cargo that must be carried goes before any other, however many legs it takes. */
    private static final double PRECEDENCE = 100;
    /** Further room on every leg, so that a leg which is just full is priced by the next TEU and not by the last. */
    private static final double NUDGE_TEU = 0.01;

    private static final int PIECES = 24;

    /**
     * @param optimal whether no flow at these ships and speeds is better
     * @param slotUsd for each loop and leg; empty unless asked for and optimal
     */
    record Outcome(boolean optimal, List<List<Double>> slotUsd) {
        static final Outcome UNSOLVED = new Outcome(false, List.of());
    }

    /** A loop's rows, and their prices as of the last solve. */
    private static final class Rows {
        final List<MPConstraint> legs = new ArrayList<>();
        /** By each of the ship's further limits, and by leg. */
        final List<List<MPConstraint>> further = new ArrayList<>();

        final MPConstraint hours;
        double[] legUsd = {};
        double[][] furtherUsd = {};
        double hourUsd;

        Rows(MPConstraint hours) {
            this.hours = hours;
        }
    }

    private final Network network;
    private final LaneTables tables;
    private final MPSolver solver = new MPSolver("flow", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    private final MPSolverParameters parameters = new MPSolverParameters();
    private final MPObjective objective = solver.objective();
    private final Map<Loop, Rows> rows = new LinkedHashMap<>();
    private final Map<Integer, MPConstraint> laneRows = new HashMap<>();
    private final Map<Flow, MPVariable> columns = new LinkedHashMap<>();
    private final Map<Flow, Double> solution = new LinkedHashMap<>();
    private final double[] laneUsd;
    /** Whether a further limit has a price, so that a leg's toll depends on the cargo. */
    private boolean tollsDiffer;
    /** The cargo that paths are being priced for. */
    private CargoMix priced = CargoMix.PLAIN;

    FlowProgram(Network network) {
        this.network = network;
        tables = network.tables;
        laneUsd = new double[tables.lanes.length];
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.LP_ALGORITHM, MPSolverParameters.LpAlgorithmValues.PRIMAL.swigValue());
        // Cargo that must be carried has a worth so high that GLOP's absolute test of precision would reject good
        // solutions.
        solver.setSolverSpecificParametersAsString("change_status_to_imprecise: false");
        objective.setMinimization();
        network.loops.forEach(this::addRows);
        for (int lane = 0; lane < laneUsd.length; lane++) {
            network.flows(lane).forEach(this::addColumn);
        }
    }

    /** Puts the best flow found on the network, unless the flow that it has is better. */
    Outcome solve(Budget budget, boolean withSlots) {
        boolean optimal = generate(budget, true);
        Map<Flow, Double> found = new LinkedHashMap<>(solution);
        List<List<Double>> slotUsd = optimal && withSlots ? slotUsd(budget) : List.of();
        double before = network.valueUsd();
        int shortBefore = network.shortLanes();
        if (!found.isEmpty()) {
            columns.keySet().forEach(flow -> network.carry(flow, -flow.teu));
            found.forEach(this::load);
        }
        boolean carriesMore = shortBefore > 0 && network.shortLanes() == 0 && !(tables.timed && tables.staysVary);
        new Trial(network, new SplittableRandom(0)).keepAtTheirSpeeds(carriesMore ? Double.NEGATIVE_INFINITY : before);
        return new Outcome(optimal, slotUsd);
    }

    /** The solver's rounding may overstep a limit by a hair, which is cut off. */
    private void load(Flow flow, double teu) {
        network.carry(flow, Math.min(teu, network.leftTeu(flow.lane)));
        for (Flow.Stretch stretch : flow.stretches) {
            Loop loop = stretch.from().loop();
            double overTeu = loop.spareHours() < 0 ? -loop.spareHours() / hoursPerTeu(stretch) : 0;
            for (int leg = stretch.from().index; leg != stretch.to().index; leg = loop.next(leg)) {
                overTeu = Math.max(overTeu, -loop.roomTeu(leg, flow.mix));
            }
            if (overTeu > 0 && Double.isFinite(overTeu)) {
                network.carry(flow, -overTeu);
            }
        }
    }

    /** Solves and adds paths in turn. True once no path gains. */
    private boolean generate(Budget budget, boolean keepSolution) {
        while (!budget.expired()) {
            if (!budget.counted()) {
                solver.setTimeLimit(1 + (long) (1000 * budget.remainingSeconds()));
            }
            if (columns.isEmpty()) {
                rows.values().forEach(each -> each.legUsd = new double[each.legs.size()]);
            } else if (solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL) {
                read(keepSolution);
            } else {
                return false;
            }
            if (!addGainingPaths()) {
                return true;
            }
        }
        return false;
    }

    private void read(boolean keepSolution) {
        laneRows.forEach((lane, row) -> laneUsd[lane] = -row.dualValue());
        tollsDiffer = false;
        for (Rows each : rows.values()) {
            each.legUsd = prices(each.legs);
            each.furtherUsd = each.further.stream().map(FlowProgram::prices).toArray(double[][]::new);
            tollsDiffer |= Arrays.stream(each.furtherUsd)
                    .flatMapToDouble(Arrays::stream)
                    .anyMatch(usd -> usd > 0);
            each.hourUsd = -each.hours.dualValue();
        }
        if (keepSolution) {
            solution.clear();
            columns.forEach((flow, column) -> solution.put(flow, column.solutionValue()));
            solution.values().removeIf(teu -> teu <= 0);
        }
    }

    private static double[] prices(List<MPConstraint> rows) {
        return rows.stream().mapToDouble(row -> Math.max(0, -row.dualValue())).toArray();
    }

    private boolean addGainingPaths() {
        int before = columns.size();
        List<Call> calls = new ArrayList<>();
        PathTree tree = new PathTree(network, this, false);
        for (int place = 0; place < tables.places.length; place++) {
            boolean grown = false;
            for (int lane : tables.lanesAt[tables.places[place][0]]) {
                Trade trade = tables.lanes[lane];
                if (trade.from() == place) {
                    if (!grown || (tollsDiffer && !trade.mix().equals(priced))) {
                        priced = trade.mix();
                        tree.grow(place, Double.POSITIVE_INFINITY, tables.placeHours[place]);
                        grown = true;
                    }
                    PathTree.Label label = tree.best(trade.to(), trade.maxHours());
                    if (label != null && worthUsd(trade) - laneUsd[lane] - tree.usd(label) > GAIN_USD) {
                        tree.calls(label, calls);
                        addColumn(network.flow(lane, calls));
                    }
                }
            }
        }
        return columns.size() > before;
    }

    private List<List<Double>> slotUsd(Budget budget) {
        rows.forEach((loop, each) -> each.legs.forEach(row -> row.setUb(loop.ship.weeklyTeu + NUDGE_TEU)));
        return generate(budget, false)
                ? rows.values().stream()
                        .map(each -> Arrays.stream(each.legUsd)
                                .map(usd -> Math.rint(100 * usd) / 100)
                                .boxed()
                                .toList())
                        .toList()
                : List.of();
    }

    private void addRows(Loop loop) {
        Rows each = new Rows(solver.makeConstraint(0, 0));
        rows.put(loop, each);
        while (each.legs.size() < loop.calls.length) {
            each.legs.add(solver.makeConstraint(-MPSolver.infinity(), loop.ship.weeklyTeu));
        }
        for (double capacity : loop.ship.weeklyCapacity) {
            each.further.add(Arrays.stream(loop.calls)
                    .map(call -> solver.makeConstraint(-MPSolver.infinity(), capacity))
                    .toList());
        }
        if (tables.staysVary) {
            double most = Math.max(0, loop.handlingHoursAt(loop.ships, loop.ship.maxKnots));
            double unhurried = Math.max(0, loop.handlingHoursAt(loop.ships, loop.floorKnots));
            addPiece(loop, each, 0, unhurried);
            for (int piece = 0; piece < PIECES; piece++) {
                addPiece(
                        loop,
                        each,
                        unhurried + (most - unhurried) * piece / PIECES,
                        unhurried + (most - unhurried) * (piece + 1) / PIECES);
            }
        }
    }

    private void addPiece(Loop loop, Rows each, double fromHours, double toHours) {
        if (toHours - fromHours > Tolerance.EPSILON) {
            MPVariable hours = solver.makeNumVar(0, toHours - fromHours, "");
            each.hours.setCoefficient(hours, -1);
            objective.setCoefficient(
                    hours, (loop.usd(loop.ships, toHours) - loop.usd(loop.ships, fromHours)) / (toHours - fromHours));
        }
    }

    private void addColumn(Flow flow) {
        if (columns.containsKey(flow)) {
            return;
        }
        Trade trade = tables.lanes[flow.lane];
        MPVariable column = solver.makeNumVar(0, MPSolver.infinity(), "");
        columns.put(flow, column);
        laneRows.computeIfAbsent(flow.lane, lane -> solver.makeConstraint(-MPSolver.infinity(), trade.teu()))
                .setCoefficient(column, 1);
        double usd = flow.usd - worthUsd(trade);
        for (Flow.Stretch stretch : flow.stretches) {
            Loop loop = stretch.from().loop();
            Rows each = rowsOf(loop);
            for (int leg = stretch.from().index; leg != stretch.to().index; leg = loop.next(leg)) {
                each.legs.get(leg).setCoefficient(column, 1);
                for (int limit = 0; limit < each.further.size(); limit++) {
                    each.further.get(limit).get(leg).setCoefficient(column, loop.ship.limits[limit].perTeu(flow.mix));
                }
                usd += TIE_USD;
            }
            if (tables.staysVary) {
                each.hours.setCoefficient(column, each.hours.getCoefficient(column) + hoursPerTeu(stretch));
                usd += fuelUsd(loop, stretch.from().terminal) + fuelUsd(loop, stretch.to().terminal);
            }
        }
        objective.setCoefficient(column, usd);
    }

    @Override
    public double legUsd(Loop loop, int leg) {
        Rows each = rowsOf(loop);
        double usd = each.legUsd[leg] + TIE_USD;
        for (int limit = 0; limit < each.furtherUsd.length; limit++) {
            usd += each.furtherUsd[limit][leg] * loop.ship.limits[limit].perTeu(priced);
        }
        return usd;
    }

    /** An hour of handling replaces an idle one, which may burn more; Dijkstra's method takes no such gain. */
    @Override
    public double moveUsd(Loop loop, int terminal) {
        return tables.staysVary
                ? Math.max(0, fuelUsd(loop, terminal) + loop.ship.hoursPerTeu[terminal] * rowsOf(loop).hourUsd)
                : 0;
    }

    private Rows rowsOf(Loop loop) {
        return Objects.requireNonNull(rows.get(loop));
    }

    private static double worthUsd(Trade trade) {
        return trade.worthUsd() * (trade.mustCarry() ? PRECEDENCE : 1);
    }

    private static double fuelUsd(Loop loop, int terminal) {
        return loop.ship.hoursPerTeu[terminal] * loop.ship.portUsdPerHour[terminal];
    }

    private static double hoursPerTeu(Flow.Stretch stretch) {
        double[] hours = stretch.from().loop().ship.hoursPerTeu;
        return hours[stretch.from().terminal] + hours[stretch.to().terminal];
    }

    @Override
    public void close() {
        parameters.delete();
        solver.delete();
    }
}
