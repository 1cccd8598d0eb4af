package org.feedernet.solver.proof;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.Voyage;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;

/** Tries every order of every set of terminals, on every ship type with every useful number of ships, by the evaluator alone. */
final class BruteForce {
    private final DesignProblem problem;
    private final Evaluator evaluator;
    private final List<String> terminals;
    /** The cheapest choice for each set of terminals and use of ships. */
    private final Map<Use, Choice> services = new HashMap<>();

    private record Use(int terminals, Map<String, Integer> ships) {
        Use plus(Use other) {
            Map<String, Integer> sum = new HashMap<>(ships);
            other.ships.forEach((type, count) -> sum.merge(type, count, Integer::sum));
            return new Use(terminals | other.terminals, sum);
        }
    }

    private record Choice(List<Rotation> rotations, double usd) {
        Choice cheaper(Choice other) {
            return other.usd < usd ? other : this;
        }

        Choice plus(Choice other) {
            return new Choice(
                    Stream.concat(rotations.stream(), other.rotations.stream()).toList(), usd + other.usd);
        }
    }

    private BruteForce(DesignProblem problem) {
        this.problem = problem;
        evaluator = new Evaluator(problem);
        terminals = evaluator.tariffs().terminals().stream()
                .filter(name -> !evaluator.tariffs().hubs().isHub(name))
                .toList();
    }

    static OptionalDouble leastCostUsd(DesignProblem problem) {
        return new BruteForce(problem).solve();
    }

    private OptionalDouble solve() {
        listOrders(List.of(), 0);
        Map<Use, Choice> designs = new HashMap<>(Map.of(new Use(0, Map.of()), new Choice(List.of(), 0)));
        services.forEach((service, one) -> Map.copyOf(designs).forEach((design, rest) -> {
            if ((design.terminals() & service.terminals()) == 0) {
                designs.merge(design.plus(service), rest.plus(one), Choice::cheaper);
            }
        }));
        int withCargo = IntStream.range(0, terminals.size())
                .filter(i -> problem.demand().at(terminals.get(i)).totalTeu() > 0)
                .map(i -> 1 << i)
                .sum();
        return designs.entrySet().stream()
                .filter(design -> (design.getKey().terminals() & withCargo) == withCargo)
                .map(design -> evaluator.evaluate(design.getValue().rotations()))
                .filter(Evaluation::feasible)
                .mapToDouble(evaluation -> evaluation.design().totalCostUsd())
                .min();
    }

    private void listOrders(List<String> calls, int called) {
        for (int next = 0; next < terminals.size(); next++) {
            if ((called >> next & 1) == 0) {
                List<String> longer = Stream.concat(calls.stream(), Stream.of(terminals.get(next)))
                        .toList();
                for (String type : evaluator.tariffs().shipTypes()) {
                    cost(Rotation.of(type, longer), called | 1 << next);
                }
                listOrders(longer, called | 1 << next);
            }
        }
    }

    private void cost(Rotation outline, int called) {
        boolean disturbsLock = problem.feederCase().lockedServices().stream()
                .anyMatch(lock -> !Collections.disjoint(lock.calls(), outline.calls())
                        && !Rotation.of(lock.shipType(), lock.calls()).equals(outline));
        if (disturbsLock || !evaluator.check(outline).isEmpty()) {
            return;
        }
        Voyage voyage = Voyage.of(evaluator.tariffs(), outline, problem.demand());
        int most = 1
                + voyage.shipsAt(evaluator.tariffs().minSpeedKnots(voyage.ship()))
                + (problem.simulatedWeeks().isEmpty() ? 0 : 1);
        for (int ships = voyage.shipsAt(evaluator.tariffs().maxSpeedKnots(voyage.ship())); ships <= most; ships++) {
            Rotation rotation = new Rotation(outline.shipType(), outline.calls(), ships, null);
            if (evaluator.check(rotation).isEmpty()) {
                double usd = evaluator
                                .evaluate(List.of(rotation))
                                .design()
                                .services()
                                .get(0)
                                .voyageCostUsd()
                        + evaluator.changeUsd(rotation);
                services.merge(
                        new Use(called, Map.of(outline.shipType(), ships)),
                        new Choice(List.of(rotation), usd),
                        Choice::cheaper);
            }
        }
    }
}
