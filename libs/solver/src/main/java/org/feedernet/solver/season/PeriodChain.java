package org.feedernet.solver.season;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.SideBySide;
import org.feedernet.solver.SolveOptions;

/**
 * Designs a run of periods. They are solved side by side; where a change cost or a shortest charter ties them together,
 * a sweep in calendar order then solves again those that the tie affects.
 */
final class PeriodChain {
    private static final double CENT = 0.01;

    private final Horizon horizon;
    private final PeriodDesigner designer;
    private final List<Draft> earlier;
    private final SolveOptions options;

    /** @param earlier the drafts of the seasons before */
    PeriodChain(Horizon horizon, PeriodDesigner designer, List<Draft> earlier, SolveOptions options) {
        this.horizon = horizon;
        this.designer = designer;
        this.earlier = List.copyOf(earlier);
        this.options = options;
    }

    List<Draft> design(List<Span> spans, List<Integer> owned, Map<Span, List<Rotation>> hints) {
        List<Draft> apart = SideBySide.map(
                spans,
                options,
                (span, share) -> designer.design(
                        span,
                        designer.problem(span, horizon.fleet(span, owned), Optional.empty()),
                        hints.getOrDefault(span, List.of()),
                        share));
        boolean changesCost = horizon.get(Settings.CHANGE_COST_USD) > 0;
        if (!changesCost && horizon.get(Settings.MIN_CHARTER_DAYS) == 0) {
            return apart;
        }
        List<Draft> swept = sweep(apart, owned);
        if (!changesCost || spans.size() == 1) {
            return swept;
        }
        return follow(steadiest(swept, candidates(apart, swept)), apart)
                .filter(steady -> Draft.totalUsd(steady) < Draft.totalUsd(swept) - CENT)
                .orElse(swept);
    }

    private List<Draft> sweep(List<Draft> apart, List<Integer> owned) {
        CharterBook book = new CharterBook(horizon, earlier);
        List<Draft> drafts = new ArrayList<>();
        for (int i = 0; i < apart.size(); i++) {
            Draft alone = apart.get(i);
            Span span = alone.span();
            List<Draft> later = apart.subList(i + 1, apart.size());
            Optional<List<Rotation>> previous = previous(span, drafts);
            DesignProblem tied =
                    designer.problem(span, book.held(alone.problem().fleet(), span, later), previous);
            Draft draft = recost(alone, tied, alone.network())
                    .filter(same ->
                            same.design().totalCostUsd() <= alone.design().totalCostUsd() + CENT)
                    .orElseGet(() -> designer.design(
                            span,
                            tied.withFleet(book.held(horizon.fleet(span, owned), span, later)),
                            previous.orElse(alone.network()),
                            options));
            book.enter(draft);
            drafts.add(draft);
        }
        return drafts;
    }

    /** Networks that several periods might share: their own, and one that carries them all. */
    private List<List<Rotation>> candidates(List<Draft> apart, List<Draft> swept) {
        List<Draft> drafts = new ArrayList<>(apart);
        drafts.addAll(swept);
        Draft first = apart.get(0);
        DesignProblem forAll = DesignProblem.of(
                        horizon.feederCase(),
                        DesignDemand.envelope(apart.stream()
                                .map(draft -> draft.problem().demand())
                                .toList()),
                        first.problem().days())
                .withFleet(first.problem().fleet())
                .withSimulatedWeeks(apart.stream()
                        .flatMap(draft -> draft.problem().simulatedWeeks().stream())
                        .toList());
        trySolve(first.span(), forAll).ifPresent(drafts::add);
        // A service keeps its calls from period to period, but may need another number of ships.
        return drafts.stream()
                .map(draft -> draft.network().stream()
                        .map(rotation -> rotation.withShips(null))
                        .toList())
                .distinct()
                .toList();
    }

    private Optional<Draft> trySolve(Span span, DesignProblem problem) {
        try {
            return Optional.of(designer.solve(span, problem, List.of(), options));
        } catch (InfeasibleException beyondTheFleet) {
            return Optional.empty();
        }
    }

    /** The cheapest networks for the periods so far, among those that end with the last of them. */
    private record Course(List<List<Rotation>> networks, Set<Rotation> last, double costUsd) {}

    /** A sweep looks no further than one period; this shortest path through the candidates weighs the whole run. */
    private List<List<Rotation>> steadiest(List<Draft> swept, List<List<Rotation>> candidates) {
        double changeUsd = horizon.get(Settings.CHANGE_COST_USD);
        List<Course> courses = List.of(new Course(List.of(), Set.of(), 0));
        for (Draft draft : swept) {
            boolean first = courses.get(0).networks().isEmpty();
            DesignProblem problem = designer.problem(
                    draft.span(),
                    draft.problem().fleet(),
                    first ? previous(draft.span(), List.of()) : Optional.empty());
            List<List<Rotation>> choices = new ArrayList<>(List.of(draft.network()));
            choices.addAll(draft.frozen() ? List.of() : candidates);
            List<Course> next = new ArrayList<>();
            for (List<Rotation> network : choices) {
                Evaluation evaluation = horizon.evaluate(problem, network);
                if (evaluation.feasible() || next.isEmpty()) {
                    Set<Rotation> services =
                            network.stream().map(Rotation::outline).collect(Collectors.toSet());
                    ToDoubleFunction<Course> reached = course -> course.costUsd()
                            + (first
                                    ? 0
                                    : changeUsd
                                            * services.stream()
                                                    .filter(service ->
                                                            !course.last().contains(service))
                                                    .count());
                    Course from = Collections.min(courses, Comparator.comparingDouble(reached));
                    next.add(new Course(
                            Stream.concat(from.networks().stream(), Stream.of(network))
                                    .toList(),
                            services,
                            reached.applyAsDouble(from) + evaluation.design().totalCostUsd()));
                }
            }
            courses = next;
        }
        return Collections.min(courses, Comparator.comparingDouble(Course::costUsd))
                .networks();
    }

    /** The given networks with their charters followed through; empty if one of them then breaks a rule. */
    private Optional<List<Draft>> follow(List<List<Rotation>> networks, List<Draft> apart) {
        CharterBook book = new CharterBook(horizon, earlier);
        List<Draft> drafts = new ArrayList<>();
        for (int i = 0; i < apart.size(); i++) {
            Draft alone = apart.get(i);
            List<FleetTerms> fleet =
                    book.held(alone.problem().fleet(), alone.span(), apart.subList(i + 1, apart.size()));
            Optional<Draft> draft = recost(
                    alone, designer.problem(alone.span(), fleet, previous(alone.span(), drafts)), networks.get(i));
            if (draft.isEmpty()) {
                return Optional.empty();
            }
            book.enter(draft.get());
            drafts.add(draft.get());
        }
        return Optional.of(drafts);
    }

    /** Ties only add cost, so the bound of the period solved alone still holds. */
    private Optional<Draft> recost(Draft alone, DesignProblem tied, List<Rotation> network) {
        DesignProblem problem = new DesignProblem(
                tied.feederCase(),
                alone.problem().demand(),
                tied.days(),
                tied.fleet(),
                tied.networksBefore(),
                alone.problem().simulatedWeeks());
        Evaluation evaluation = horizon.evaluate(problem, network);
        Design known = alone.design();
        boolean optimal = known.optimal() && evaluation.design().totalCostUsd() <= known.totalCostUsd() + CENT;
        Design design = evaluation.design().solved(known.lowerBoundUsd(), optimal, known.solveSeconds(), known.notes());
        return evaluation.feasible()
                ? Optional.of(new Draft(alone.span(), problem, design, alone.frozen()))
                : Optional.empty();
    }

    private Optional<List<Rotation>> previous(Span span, List<Draft> drafts) {
        return horizon.networkBefore(span, drafts.isEmpty() ? earlier : drafts);
    }
}
