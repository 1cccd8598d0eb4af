package org.feedernet.solver.steady;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.ServiceNames;

/**
 * A course, and the steps that led to it from the network that would have been kept.
 *
 * @param names for each segment, its services by name
 */
record Draft(Course course, List<Map<String, Rotation>> names, List<Step> steps) {

    /**
     * One move that was made.
     *
     * @param savingUsd on the fresh sample
     */
    record Step(
            Move move,
            Draft before,
            Course after,
            Map<String, Rotation> namesAfter,
            double savingUsd,
            boolean forced) {}

    /** @param known for each segment, the names that its services have had so far */
    static Draft of(Course course, List<Map<String, Rotation>> known, ServiceNames naming) {
        List<Map<String, Rotation>> names = new ArrayList<>();
        for (int segment = 0; segment < course.size(); segment++) {
            List<Rotation> network = course.at(segment);
            List<Map<String, Rotation>> earlier =
                    segment == 0 ? List.of(known.get(0)) : List.of(names.get(segment - 1), known.get(segment));
            List<String> given = naming.name(network, earlier);
            Map<String, Rotation> byName = new LinkedHashMap<>();
            IntStream.range(0, network.size()).forEach(i -> byName.put(given.get(i), network.get(i)));
            names.add(byName);
        }
        return new Draft(course, names, List.of());
    }

    Draft after(Move move, Course next, double savingUsd, boolean forced, ServiceNames naming) {
        List<Map<String, Rotation>> nextNames = of(next, names, naming).names();
        Step step = new Step(move, this, next, nextNames.get(move.first()), savingUsd, forced);
        return new Draft(
                next, nextNames, Stream.concat(steps.stream(), Stream.of(step)).toList());
    }

    double savingUsd() {
        return steps.stream().mapToDouble(Step::savingUsd).sum();
    }

    /** The steps that no limit forced. */
    List<Step> chosen() {
        return steps.stream().filter(step -> !step.forced()).toList();
    }
}
