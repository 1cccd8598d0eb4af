package org.feedernet.solver.steady;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.plan.Amendment;

/** Makes a planner's amendments to a course, each as soon as the notice allows, and holds the result to the hard limits. */
final class ChosenCourse {
    private final Situation situation;
    private final Timeline timeline;
    private final Costing costing;
    private final List<Map<String, Rotation>> networks;

    private ChosenCourse(Situation situation, Costing costing, List<Map<String, Rotation>> start) {
        this.situation = situation;
        this.timeline = situation.timeline();
        this.costing = costing;
        networks = start.stream().<Map<String, Rotation>>map(LinkedHashMap::new).toList();
    }

    /**
     * @param start the services of each segment, by name
     * @throws InfeasibleException if the amended course breaks a limit
     */
    static Course of(
            Situation situation, Costing costing, List<Map<String, Rotation>> start, List<Amendment> amendments) {
        ChosenCourse chosen = new ChosenCourse(situation, costing, start);
        boolean made = false;
        for (Amendment amendment : amendments) {
            made |= chosen.make(amendment);
        }
        Timeline timeline = situation.timeline();
        if (!made && !amendments.isEmpty()) {
            throw new InvalidInputException("the services can change only from " + timeline.date(timeline.open())
                    + ", when the notice ends, to "
                    + timeline.date(timeline.weeks()).minusDays(1));
        }
        return chosen.checked();
    }

    /** Whether any week of it lies beyond the notice. */
    private boolean make(Amendment amendment) {
        int earliest = situation.sailsAlready() ? timeline.open() : timeline.now();
        int first = timeline.segmentFrom(Math.max(earliest, timeline.weekFrom(amendment.from())));
        LocalDate until = amendment.until();
        int end = until == null ? networks.size() : timeline.segmentFrom(timeline.weekFrom(until));
        if (first >= end) {
            return false;
        }
        List<String> replaces = amendment.replaces();
        Map<String, Rotation> services =
                replaces == null ? withShips(amendment.services(), first, end) : amendment.services();
        for (Map<String, Rotation> network : networks.subList(first, end)) {
            network.keySet().removeIf(name -> replaces == null || replaces.contains(name));
            network.putAll(services);
        }
        return true;
    }

    /** A service without a number of ships keeps those that it sails with, or else gets the cheapest for all its weeks. */
    private Map<String, Rotation> withShips(Map<String, Rotation> services, int first, int end) {
        List<Rotation> given = services.values().stream()
                .map(situation::fromItsHub)
                .map(service -> networks.get(first).values().stream()
                        .filter(sailing -> sailing.withShips(null).equals(service))
                        .findFirst()
                        .orElse(service))
                .toList();
        Evaluation evaluation = situation
                .costing(situation.samples().searched(), timeline.span(first, end))
                .evaluate(given);
        boolean malformed = evaluation.violations().stream().anyMatch(fault -> fault.rule() == Violation.Rule.FORM);
        List<String> names = List.copyOf(services.keySet());
        Map<String, Rotation> whole = new LinkedHashMap<>();
        for (Rotation service : malformed ? given : evaluation.design().rotations()) {
            whole.put(whole.size() < names.size() ? names.get(whole.size()) : "shuttle " + whole.size(), service);
        }
        return whole;
    }

    private Course checked() {
        Course course = new Course(
                networks.stream().map(network -> List.copyOf(network.values())).toList());
        for (int segment = 0; segment < course.size(); segment++) {
            LocalDate start = timeline.date(timeline.segments().get(segment).first());
            List<String> causes = costing.causes(course, segment);
            if (!causes.isEmpty()) {
                throw new InfeasibleException(causes.stream()
                        .map(cause -> "period from " + start + ": " + cause)
                        .toList());
            }
        }
        return course;
    }
}
