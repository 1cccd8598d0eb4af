package org.feedernet.solver.proof;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.CallTerms;
import org.feedernet.model.costing.LegTerms;
import org.feedernet.model.costing.Prices;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.DesignProblem;

/**
 * What one ship type meets on each step of a voyage. A step is a leg and the call at its end, with the time that this
 * call's cargo takes at the hub. The index {@link #hub} stands for the hub of the terminal at the step's other end. Money
 * is for all the days of the design.
 */
final class ShipTables {
    final ShipType ship;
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

    ShipTables(DesignProblem problem, Tariffs tariffs, ShipType ship, List<String> names, Effort effort) {
        this.ship = ship;
        hub = names.size();
        minKnots = tariffs.minSpeedKnots(ship);
        maxKnots = tariffs.maxSpeedKnots(ship);
        cycleHours = 24 * tariffs.frequencyDays();
        maxVoyageHours = tariffs.maxVoyageHours();
        weeksThatMustFit = problem.weeksThatMustFit();
        Function<Demand, Cargo[]> perVoyage = week -> names.stream()
                .map(name -> week.at(name).times(tariffs.frequencyDays() / 7))
                .toArray(Cargo[]::new);
        Cargo[] cargo = perVoyage.apply(problem.demand());
        importTeu = Arrays.stream(cargo).mapToDouble(Cargo::importTeu).toArray();
        exportTeu = Arrays.stream(cargo).mapToDouble(Cargo::exportTeu).toArray();
        simulated = problem.simulatedWeeks().stream().map(perVoyage).toArray(Cargo[][]::new);
        hoursPerTeu = new double[hub];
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
            fillStepsTo(to, tariffs, names, hubOf, problem.days() / tariffs.frequencyDays());
        }
        limitsTransit = Arrays.stream(maxTransitHours).anyMatch(Double::isFinite);
    }

    private void fillStepsTo(int to, Tariffs tariffs, List<String> names, String[] hubOf, double voyages) {
        Prices prices = tariffs.prices();
        CallTerms call = tariffs.call(ship, names.get(to));
        CallTerms atHub = tariffs.call(ship, hubOf[to]);
        double teu = importTeu[to] + exportTeu[to];
        hoursPerTeu[to] = call.hoursPerTeu() + atHub.hoursPerTeu();
        stayHours[to] = call.fixedHours() + teu * call.hoursPerTeu();
        maxTransitHours[to] = call.maxTransitHours();
        idleUsdPerHour[to] = voyages * ship.idleFuelTonsPerHour() * portFuelUsdPerTon(prices, atHub.carbonShare());
        if (call.barrier() != null || atHub.barrier() != null) {
            return;
        }
        double hubUsdPerHour = ship.portFuelTonsPerHour() * portFuelUsdPerTon(prices, atHub.carbonShare());
        double callHours = stayHours[to] + teu * atHub.hoursPerTeu();
        double callUsd = call.callUsd()
                + teu * (call.usdPerTeu() + atHub.usdPerTeu() + atHub.hoursPerTeu() * hubUsdPerHour)
                + stayHours[to] * ship.portFuelTonsPerHour() * portFuelUsdPerTon(prices, call.carbonShare());
        for (int from = 0; from < hub; from++) {
            if (from != to && hubOf[from].equals(hubOf[to])) {
                fill(from, to, tariffs.leg(ship, names.get(from), names.get(to)), callUsd, callHours, prices, voyages);
            }
        }
        double hubCallUsd = atHub.callUsd() + atHub.fixedHours() * hubUsdPerHour;
        fill(
                hub,
                to,
                tariffs.leg(ship, hubOf[to], names.get(to)),
                callUsd + hubCallUsd,
                callHours + atHub.fixedHours(),
                prices,
                voyages);
        fill(to, hub, tariffs.leg(ship, names.get(to), hubOf[to]), 0, 0, prices, voyages);
    }

    private void fill(int from, int to, LegTerms leg, double callUsd, double callHours, Prices prices, double voyages) {
        if (leg.barrier() != null) {
            return;
        }
        double waitUsd = leg.waitHours() * ship.portFuelTonsPerHour() * portFuelUsdPerTon(prices, leg.carbonShare());
        double seaUsdPerTon =
                prices.seaFuelUsdPerTon() + leg.carbonShare() * prices.seaFuelCo2PerTon() * prices.carbonUsdPerTon();
        fixedUsd[from][to] = voyages * (callUsd + leg.feeUsd() + waitUsd);
        burnUsd[from][to] =
                voyages * leg.nauticalMiles() / ship.speedKnots() * ship.seaFuelTonsPerHour() * seaUsdPerTon;
        miles[from][to] = leg.nauticalMiles();
        waitHours[from][to] = leg.waitHours();
        hours[from][to] = callHours + leg.waitHours() + leg.nauticalMiles() / maxKnots;
    }

    private static double portFuelUsdPerTon(Prices prices, double carbonShare) {
        return prices.portFuelUsdPerTon() + carbonShare * prices.portFuelCo2PerTon() * prices.carbonUsdPerTon();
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
        return oneSpeed() || ship.idleFuelTonsPerHour() == 0;
    }

    /** Whether the order of the calls so far matters beyond its sums and its peak load. */
    boolean orderMatters() {
        return simulated.length > 0 || limitsTransit;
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
