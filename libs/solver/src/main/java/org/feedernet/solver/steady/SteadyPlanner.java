package org.feedernet.solver.steady;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.ServiceNames;
import org.feedernet.model.plan.Amendment;
import org.feedernet.model.plan.Explanation;
import org.feedernet.model.plan.Plan;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.PlanRequest;
import org.feedernet.solver.season.Replan;

/** Answers a request for a case with an overflow price: keep the network, or make these changes to it. */
final class SteadyPlanner {
    private final Situation situation;
    private final Timeline timeline;
    private final SolveOptions options;
    private final Searches searches;
    private final Costing searched;
    private final Costing fresh;
    private final Caution usual;

    private SteadyPlanner(PlanRequest request, SolveOptions options) {
        situation = new Situation(request);
        timeline = situation.timeline();
        this.options = options;
        usual = Caution.usual(timeline);
        searches = new Searches(situation, options);
        searched = new Costing(situation, situation.samples().searched());
        fresh = new Costing(situation, situation.samples().fresh());
    }

    static Replan replan(PlanRequest request, SolveOptions options) {
        Plan inForce = request.inForce();
        if (new Timeline(request).segments().isEmpty()) {
            if (inForce == null) {
                throw new InvalidInputException("the planning date " + request.planningDate()
                        + " lies after the last week to plan; choose an earlier one");
            }
            return new Replan(inForce, false, new Explanation("Every period has ended.", List.of(), 0.0), false);
        }
        SteadyPlanner planner = new SteadyPlanner(request, options);
        return planner.situation.sailsAlready() ? planner.keepOrChange() : planner.firstNetwork();
    }

    /** The plan in which nothing changes. There must be a plan in force, or {@code current-services}. */
    static Plan kept(PlanRequest request, SolveOptions options) {
        SteadyPlanner planner = new SteadyPlanner(request, options);
        Draft kept = planner.kept();
        return new PlanWriter(planner.situation, planner.fresh, kept)
                .plan(planner.wording(kept).proposal(kept));
    }

    /** The plan with a planner's amendments, whatever they save, and with no other change but those that a limit forces. */
    static Replan amended(PlanRequest request, List<Amendment> amendments, SolveOptions options) {
        if (new Timeline(request).segments().isEmpty()) {
            throw new InvalidInputException("every period has ended");
        }
        return new SteadyPlanner(request, options).amended(amendments);
    }

    private Replan amended(List<Amendment> amendments) {
        int count = timeline.segments().size();
        List<Map<String, Rotation>> unnamed = Collections.nCopies(count, Map.of());
        if (!situation.sailsAlready()) {
            Course goal = ChosenCourse.of(situation, fresh, unnamed, amendments);
            Draft first = Draft.of(new Course(Collections.nCopies(count, goal.at(0))), unnamed, situation.names());
            Plan plan = written(first, first, goal);
            return new Replan(plan, true, wording(first).forFirstNetwork(plan), false);
        }
        Draft kept = kept();
        Draft mended = new Repairs(situation, searches, searched, fresh, marginUsd(kept, usual)).mend(kept);
        Course goal = ChosenCourse.of(situation, fresh, mended.names(), amendments);
        if (fresh.score(goal).overlapShortfall() > fresh.score(mended.course()).overlapShortfall()) {
            throw new InfeasibleException(
                    List.of(
                            "a new service needs ships before others have finished their voyages, and no more can be chartered"));
        }
        Plan plan = written(kept, mended, goal);
        return new Replan(plan, true, wording(kept).forChanging(plan, List.of()), false);
    }

    private Plan written(Draft kept, Draft start, Course goal) {
        Draft chosen = NetChanges.between(start, Draft.of(goal, start.names(), situation.names()), situation, fresh);
        return new PlanWriter(situation, fresh, chosen).plan(wording(kept).proposal(chosen));
    }

    /** The best single network for all the weeks of the request, for a line that sails nothing yet. */
    static Plan unchanging(PlanRequest request, SolveOptions options) {
        SteadyPlanner planner = new SteadyPlanner(request, options);
        Draft single = planner.single(planner.timeline.segments().size(), Policy.IN_HINDSIGHT);
        return new PlanWriter(planner.situation, planner.fresh, single)
                .plan(planner.wording(single).proposal(single));
    }

    /** The best network for the segments up to that one, sailed to the end. */
    private Draft single(int end, int effort) {
        int count = timeline.segments().size();
        List<Rotation> network = searches.fromScratch(timeline.span(0, end), effort);
        return Draft.of(
                new Course(Collections.nCopies(count, network)),
                Collections.nCopies(count, Map.of()),
                situation.names());
    }

    /** Less caution is tried only where the usual keeps the network, so that it never makes a change larger. */
    private Replan keepOrChange() {
        Replan answer = keepOrChange(usual);
        return answer.needed()
                ? answer
                : Caution.afterAStep(timeline, situation.samples().fresh())
                        .map(this::keepOrChange)
                        .orElse(answer);
    }

    private Replan keepOrChange(Caution caution) {
        Draft kept = kept();
        double marginUsd = marginUsd(kept, caution);
        Wording wording = wording(kept);
        Draft mended = new Repairs(situation, searches, searched, fresh, marginUsd).mend(kept);
        InForceCheck inForce = new InForceCheck(situation, fresh, kept);
        List<String> objections = inForce.objections();
        boolean first = timeline.inForce().isEmpty();
        Reviser reviser = reviser(timeline.segmentFrom(timeline.open()), marginUsd);
        Draft best = reviser.soon(mended);
        if (first || isWorthAVersion(kept, best, caution)) {
            best = reviser.throughout(mended, best);
        }
        boolean worthIt = first || isWorthAVersion(kept, best, caution);
        if (worthIt || mended != kept || !objections.isEmpty()) {
            // A version that is due anyway is no reason to believe a saving that would not earn one.
            Draft chosen = worthIt ? best : mended;
            Plan plan = new PlanWriter(situation, fresh, chosen).plan(wording.proposal(chosen));
            return new Replan(plan, true, wording.forChanging(plan, objections), false);
        }
        Plan plan = new PlanWriter(situation, fresh, kept).plan(wording.proposal(kept));
        boolean repriced = inForce.repriced();
        return new Replan(plan, false, wording.forKeeping(best, dueSavingUsd(best), caution, repriced), repriced);
    }

    /** The first network is the best for the whole plan, or for its first half, whichever ends up cheaper with the later changes. */
    private Replan firstNetwork() {
        int count = timeline.segments().size();
        int firstOpen = Math.max(1, timeline.segmentFrom(timeline.open()));
        int half = Math.max(1, timeline.segmentFrom((timeline.now() + timeline.weeks()) / 2));
        List<Draft> drafts = new ArrayList<>();
        // With lanes, one search from nothing takes as long as all the rest.
        for (int end : new TreeSet<>(List.of(timeline.feederCase().hasLanes() ? count : half, count))) {
            Draft first = single(end, Policy.FROM_SCRATCH);
            double marginUsd = marginUsd(first, usual);
            Draft mended = new Repairs(situation, searches, searched, fresh, marginUsd).mend(first);
            drafts.add(reviser(firstOpen, marginUsd).throughout(mended, mended));
        }
        Draft best = Collections.min(drafts, Comparator.comparingDouble(draft -> {
            Score score = fresh.score(draft.course());
            return score.usd() + score.starts() * marginUsd(draft, usual);
        }));
        Wording wording =
                wording(best.steps().isEmpty() ? best : best.steps().get(0).before());
        Plan plan = new PlanWriter(situation, fresh, best).plan(wording.proposal(best));
        return new Replan(plan, true, wording.forFirstNetwork(plan), false);
    }

    /** The networks in force as the case now has them sail, which fills in a shuttle that a new second hub calls for. */
    private Draft kept() {
        List<Design> designs = IntStream.range(0, timeline.segments().size())
                .mapToObj(situation::keptIn)
                .toList();
        Course given = new Course(designs.stream()
                .map(design ->
                        design.rotations().stream().map(situation::fromItsHub).toList())
                .toList());
        Course sailed = new Course(IntStream.range(0, given.size())
                .mapToObj(segment -> {
                    Evaluation evaluation = fresh.evaluate(given, segment);
                    return evaluation.violations().stream().anyMatch(fault -> fault.rule() == Violation.Rule.FORM)
                            ? given.at(segment)
                            : evaluation.design().rotations();
                })
                .toList());
        return Draft.of(sailed, designs.stream().map(ServiceNames::of).toList(), situation.names());
    }

    /** Overflow is left out, so that a network which is far too small is no harder to change. */
    private double marginUsd(Draft draft, Caution caution) {
        Costs costs = fresh.parts(draft.course());

        double weeklyUsd = Math.abs(costs.totalUsd() - costs.overflowUsd()) / (timeline.weeks() - timeline.now());
        return caution.margin()
                * weeklyUsd
                / Math.max(1, draft.course().at(0).size())
                * Math.max(Policy.LEAST_MARGIN_WEEKS, timeline.weeks() - timeline.open());
    }

    private boolean isWorthAVersion(Draft kept, Draft best, Caution caution) {
        double savingUsd = dueSavingUsd(best);
        return savingUsd > 0
                && savingUsd
                        >= caution.leastSavingPercent()
                                / 100
                                * Math.abs(fresh.score(kept.course()).usd());
    }

    /** What the changes save that cannot wait. */
    private double dueSavingUsd(Draft draft) {
        return draft.chosen().stream()
                .filter(step ->
                        timeline.segments().get(step.move().first()).first() < timeline.open() + Policy.DUE_WEEKS)
                .mapToDouble(Draft.Step::savingUsd)
                .sum();
    }

    private Reviser reviser(int firstSegment, double marginUsd) {
        return new Reviser(
                situation,
                searches,
                new Improver(situation, searched, fresh, marginUsd, options),
                firstSegment,
                marginUsd);
    }

    private Wording wording(Draft kept) {
        return new Wording(situation, fresh, kept);
    }
}
