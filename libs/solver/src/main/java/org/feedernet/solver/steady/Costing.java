package org.feedernet.solver.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.settings.Settings;

/** Costs whole courses on one sample: voyages, overflow, change costs, and the charters that they call for. */
final class Costing {
    private static final Set<Violation.Rule> URGENT = EnumSet.of(
            Violation.Rule.FORM,
            Violation.Rule.DRAFT,
            Violation.Rule.LENGTH,
            Violation.Rule.ICE_CLASS,
            Violation.Rule.LEG,
            Violation.Rule.HUB,
            Violation.Rule.CYCLE);

    private final Situation situation;
    private final Timeline timeline;
    private final List<SpanCosting> segments;
    private final double changeUsd;

    Costing(Situation situation, Sample sample) {
        this.situation = situation;
        timeline = situation.timeline();
        segments = timeline.segments().stream()
                .map(span -> situation.costing(sample, span))
                .toList();
        changeUsd = timeline.feederCase().get(Settings.CHANGE_COST_USD);
    }

    Evaluation evaluate(Course course, int segment) {
        return segments.get(segment).evaluate(course.at(segment));
    }

    Design design(Course course, int segment) {
        return evaluate(course, segment).design();
    }

    /** For each ship type of the case. */
    List<Charters> charters(Course course) {
        List<Stint> stints = new ArrayList<>(situation.past());
        for (int segment = 0; segment < course.size(); segment++) {
            stints.add(new Stint(
                    timeline.date(timeline.segments().get(segment).first()),
                    design(course, segment).services()));
        }
        return situation.holdings().stream()
                .map(holdings -> new Charters(holdings, ShipsNeeded.of(timeline, holdings.ship.shipType(), stints)))
                .toList();
    }

    /** The services that start with that segment. The first network of a line that sails nothing yet is no change. */
    int started(Course course, int segment) {
        List<Rotation> before =
                segment > 0 ? course.at(segment - 1) : situation.networkBefore().orElse(course.at(0));
        return before.equals(course.at(segment)) ? 0 : Rotation.started(before, course.at(segment));
    }

    /** The rules that a segment breaks and that a change could still mend: inside the notice, only the urgent ones. */
    List<Violation> faults(Course course, int segment) {
        int week = timeline.segments().get(segment).first();
        return evaluate(course, segment).violations().stream()
                .filter(fault -> week >= timeline.open() || (week >= timeline.next() && URGENT.contains(fault.rule())))
                .toList();
    }

    /** The ship types of which a segment that can still change deploys more than there are. */
    List<String> scarce(Course course, int segment) {
        Weeks span = timeline.segments().get(segment);
        return charters(course).stream()
                .filter(charters -> span.first() >= timeline.next()
                        && span.stream().anyMatch(week -> charters.mostLacking(week) > 0))
                .map(charters -> charters.holdings().ship.shipType())
                .toList();
    }

    /** Its faults and scarce ships, in a planner's words. */
    List<String> causes(Course course, int segment) {
        return Stream.concat(
                        faults(course, segment).stream().map(Violation::message),
                        scarce(course, segment).stream()
                                .map(shipType ->
                                        "the services need more " + shipType + " than the line owns or can charter"))
                .toList();
    }

    Score score(Course course) {
        double usd = 0;
        int faults = 0;

        int shortfall = 0;
        int starts = 0;
        for (int segment = 0; segment < course.size(); segment++) {
            usd += segments.get(segment).usd(course.at(segment));
            starts += started(course, segment);
            faults += faults(course, segment).size()
                    * timeline.segments().get(segment).count();
        }
        for (Charters charters : charters(course)) {
            for (int week = timeline.now(); week < timeline.weeks(); week++) {
                usd += timeline.part(week) * charters.costs(week).capitalUsd();
                faults += week < timeline.next() ? 0 : charters.mostLacking(week);
                shortfall += charters.overlapShortfall(week);
            }
        }
        return new Score(usd + starts * changeUsd, faults, shortfall, starts);
    }

    /** The standard error of what one course saves against the other, over the paths. */
    double savingError(Course one, Course other) {
        double[] gaps = new double[segments.get(0).paths()];
        for (int segment = 0; segment < one.size(); segment++) {
            if (!one.at(segment).equals(other.at(segment))) {
                double[] ones = segments.get(segment).usdByPath(one.at(segment));
                double[] others = segments.get(segment).usdByPath(other.at(segment));
                Arrays.setAll(gaps, path -> gaps[path] + ones[path] - others[path]);
            }
        }
        double mean = Arrays.stream(gaps).average().orElseThrow();
        return Math.sqrt(
                Arrays.stream(gaps).map(gap -> (gap - mean) * (gap - mean)).sum()
                        / gaps.length
                        / Math.max(1, gaps.length - 1));
    }

    /** The parts of a course's cost, but for the change costs. */
    Costs parts(Course course) {
        Costs costs = Costs.NONE;
        for (int segment = 0; segment < course.size(); segment++) {
            costs = costs.plus(design(course, segment).costsWithLeftAsOverflow().withCapital(0, 0, 0, 0));
        }
        for (Charters charters : charters(course)) {
            costs = costs.plus(charters.costs(timeline, timeline.span(0, course.size())));
        }
        return costs;
    }

    double overflowTeu(Course course) {
        return IntStream.range(0, course.size())
                .mapToDouble(segment -> design(course, segment).leftTeu())
                .sum();
    }
}
