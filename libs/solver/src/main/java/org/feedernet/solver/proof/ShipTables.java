package org.feedernet.solver.proof;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.CallTerms;
import org.feedernet.model.costing.LegTerms;
import org.feedernet.model.costing.Pace;
import org.feedernet.model.costing.ShipTariff;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.costing.Way;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.load.LimitTable;

/**
 * What one ship type meets on each step of a voyage. A step is a leg and the call at its end, with the time that this
 * call's cargo takes at the hub. The index {@link #hub} stands for the hub of the terminal at the step's other end. Money
 * is for all the days of the design. Where a step has several ways, each table holds the least of them.
 */
final class ShipTables {
    private static final Step[] ONE_WAY = {};

    final ShipType ship;
    final Pace pace;
    /** The load limits beside the slots that some cargo can reach. */
    final LimitTable[] limits;

    final int hub;
    final double minKnots;
    final double maxKnots;
    final double cycleHours;
    final double maxVoyageHours;
    final int weeksThatMustFit;
    final double[] importTeu;
    final double[] exportTeu;
    /** By simulated week and terminal. */
    final Cargo[][] simulated;
    /** At the terminal and at its hub together. */
    final double[] hoursPerTeu;
    /** The part of a step's {@link #fixedUsd} that each TEU of its call adds. */
    final double[] usdPerTeu;

    /** At the terminal alone. */
    final double[] stayHours;

    final double[] maxTransitHours;
    final boolean limitsTransit;
    /** Between voyages, at the terminal's hub. */
    final double[] idleUsdPerHour;
    /** All that does not depend on speed; infinite where the step is barred. */
    final double[][] fixedUsd;
    /** Sea fuel and its carbon, at design speed. */
    final double[][] burnUsd;

    final double[][] miles;
    final double[][] waitHours;
    /** At full speed. */
    final double[][] hours;

    /** Empty where no step has a choice. */
    private Step[][][] ways = new Step[0][][];

    /** One way of sailing a step, in the units of the tables. */
    record Step(double fixedUsd, double burnUsd, double miles, double waitHours, double hours) {}

    ShipTables(DesignProblem problem, Tariffs tariffs, ShipType ship, List<String> names, Effort effort) {
        this.ship = ship;
        hub = names.size();
        ShipTariff tariff = tariffs.of(ship);
        pace = tariff.pace();
        limits = LimitTable.of(ship, tariffs.mixes(), names);
        minKnots = pace.minKnots();
        maxKnots = pace.maxKnots();
        cycleHours = pace.frequencyHours();
        maxVoyageHours = pace.maxVoyageHours();
        weeksThatMustFit = problem.weeksThatMustFit();
        Function<Demand, Cargo[]> perVoyage = week -> names.stream()
                .map(name -> week.at(name).times(tariffs.frequencyDays() / 7))
                .toArray(Cargo[]::new);
        Cargo[] cargo = perVoyage.apply(problem.demand());
        importTeu = Arrays.stream(cargo).mapToDouble(Cargo::importTeu).toArray();
        exportTeu = Arrays.stream(cargo).mapToDouble(Cargo::exportTeu).toArray();
        simulated = problem.simulatedWeeks().stream().map(perVoyage).toArray(Cargo[][]::new);
        hoursPerTeu = new double[hub];
        usdPerTeu = new double[hub];
        stayHours = new double[hub];
        maxTransitHours = new double[hub];
        idleUsdPerHour = new double[hub];
        fixedUsd = new double[hub + 1][hub + 1];
        burnUsd = new double[hub + 1][hub + 1];
        miles = new double[hub + 1][hub + 1];
        waitHours = new double[hub + 1][hub + 1];
        hours = new double[hub + 1][hub + 1];
        for (double[] row : fixedUsd) {
            Arrays.fill(row, Double.POSITIVE_INFINITY);
        }
        String[] hubOf = names.stream().map(tariffs.hubs()::of).toArray(String[]::new);
        for (int to = 0; to < hub; to++) {
            effort.spend(100L * hub);
            fillStepsTo(to, tariff, names, hubOf, problem.days() / tariffs.frequencyDays());
        }
        limitsTransit = Arrays.stream(maxTransitHours).anyMatch(Double::isFinite);
    }

    private void fillStepsTo(int to, ShipTariff tariff, List<String> names, String[] hubOf, double voyages) {
        CallTerms call = tariff.call(names.get(to));
        CallTerms atHub = tariff.call(hubOf[to]);
        double teu = importTeu[to] + exportTeu[to];
        hoursPerTeu[to] = call.hoursPerTeu() + atHub.hoursPerTeu();
        stayHours[to] = call.fixedHours() + teu * call.hoursPerTeu();
        maxTransitHours[to] = call.maxTransitHours();
        idleUsdPerHour[to] = voyages * tariff.idleUsdPerHour(atHub);
        if (call.barrier() != null || atHub.barrier() != null) {
            return;
        }
        double callHours = stayHours[to] + teu * atHub.hoursPerTeu();
        double callUsd = tariff.stopUsd(call) + teu * (tariff.moveUsd(call) + tariff.moveUsd(atHub));
        usdPerTeu[to] = voyages * (tariff.moveUsd(call) + tariff.moveUsd(atHub));
        for (int from = 0; from < hub; from++) {
            if (from != to && hubOf[from].equals(hubOf[to])) {
                fill(from, to, tariff.ways(names.get(from), names.get(to)), callUsd, callHours, tariff, voyages);
            }
        }
        fill(
                hub,
                to,
                tariff.ways(hubOf[to], names.get(to)),
                callUsd + tariff.stopUsd(atHub),
                callHours + atHub.fixedHours(),
                tariff,
                voyages);
        fill(to, hub, tariff.ways(names.get(to), hubOf[to]), 0, 0, tariff, voyages);
    }

    private void fill(
            int from, int to, List<Way> open, double callUsd, double callHours, ShipTariff tariff, double voyages) {
        if (!open.get(0).open()) {
            return;
        }
        Step[] steps = new Step[open.size()];
        for (int i = 0; i < steps.length; i++) {
            LegTerms leg = open.get(i).terms();
            Step step = new Step(
                    voyages * (callUsd + tariff.passageUsd(leg)),
                    voyages * tariff.seaUsd(leg, ship.speedKnots()),
                    leg.nauticalMiles(),
                    leg.waitHours(),
                    callHours + leg.hoursAt(maxKnots));
            steps[i] = step;
            fixedUsd[from][to] = i == 0 ? step.fixedUsd() : Math.min(fixedUsd[from][to], step.fixedUsd());
            burnUsd[from][to] = i == 0 ? step.burnUsd() : Math.min(burnUsd[from][to], step.burnUsd());
            miles[from][to] = i == 0 ? step.miles() : Math.min(miles[from][to], step.miles());
            waitHours[from][to] = i == 0 ? step.waitHours() : Math.min(waitHours[from][to], step.waitHours());
            hours[from][to] = i == 0 ? step.hours() : Math.min(hours[from][to], step.hours());
        }
        if (steps.length > 1) {
            if (!hasChoiceOfWays()) {
                ways = new Step[hub + 1][hub + 1][];
                Arrays.stream(ways).forEach(row -> Arrays.fill(row, ONE_WAY));
            }
            ways[from][to] = steps;
        }
    }

    boolean hasChoiceOfWays() {
        return ways.length > 0;
    }

    /** The quickest first; empty where the step has one way, which the tables hold. */
    Step[] ways(int from, int to) {
        return hasChoiceOfWays() ? ways[from][to] : ONE_WAY;
    }

    String name() {
        return ship.shipType();
    }

    boolean open(int from, int to) {
        return fixedUsd[from][to] < Double.POSITIVE_INFINITY;
    }

    boolean oneSpeed() {
        return minKnots == maxKnots;
    }

    /** The fuel for a mile grows with the square of speed. */
    double burnFactor(double knots) {
        double ratio = knots / ship.speedKnots();
        return ratio * ratio;
    }

    /** What a step adds to a service's cost, as far as that is known without the service's speed and ships. */
    double additiveUsd(int from, int to) {
        return oneSpeed()
                ? fixedUsd[from][to]
                        + burnUsd[from][to] * burnFactor(maxKnots)
                        - idleUsdPerHour[Math.min(from, to)] * hours[from][to]
                : fixedUsd[from][to];
    }

    /** Whether less additive cost and fewer hours, and with a choice of speed fewer miles and less fuel, never cost more. */
    boolean shorterIsCheaper() {
        return (oneSpeed() || ship.idleFuelTonsPerHour() == 0) && !hasChoiceOfWays();
    }

    /** Whether the order of the calls so far matters beyond its sums and its peak load. */
    boolean orderMatters() {
        return simulated.length > 0 || limitsTransit || limits.length > 0;
    }

    /** False only if leaving out a call at this terminal, which has no cargo, never makes a service worse. */
    boolean mayBeShortCut(int via, Effort effort) {
        effort.spend((long) hub * hub);
        for (int from = 0; from <= hub; from++) {
            for (int to = 0; to <= hub; to++) {
                if (from != to && open(from, via) && open(via, to) && !directIsNoWorse(from, via, to)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean directIsNoWorse(int from, int via, int to) {
        return shorterIsCheaper()
                && additiveUsd(from, to) <= additiveUsd(from, via) + additiveUsd(via, to)
                && hours[from][to] <= hours[from][via] + hours[via][to]
                && (oneSpeed()
                        || (miles[from][to] <= miles[from][via] + miles[via][to]
                                && burnUsd[from][to] <= burnUsd[from][via] + burnUsd[via][to]));
    }
}
