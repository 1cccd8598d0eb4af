package org.feedernet.solver.steady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.model.InfeasibleException;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.Rotation;

/**
 * Mends a course that breaks a hard limit, on as few services as it can. What cannot sail at all changes with the coming
 * week; any other fault waits for the notice.
 */
final class Repairs {
    private final Situation situation;
    private final Timeline timeline;
    private final Searches searches;
    private final Costing searched;
    private final Costing fresh;
    private final double serviceUsd;

    /** @param marginUsd what a change must earn for each new service */
    Repairs(Situation situation, Searches searches, Costing searched, Costing fresh, double marginUsd) {
        this.situation = situation;
        this.timeline = situation.timeline();
        this.searches = searches;
        this.searched = searched;
        this.fresh = fresh;
        serviceUsd = Policy.URGENT_MARGINS * marginUsd;
    }

    /** @throws InfeasibleException if some fault cannot be mended */
    Draft mend(Draft start) {
        Draft draft = start;
        while (fresh.score(draft.course()).faults() > 0) {
            Course course = draft.course();
            int first = IntStream.range(0, course.size())
                    .filter(segment -> !fresh.causes(course, segment).isEmpty())
                    .findFirst()
                    .orElseThrow();
            int end = IntStream.range(first, course.size())
                    .filter(segment -> fresh.causes(course, segment).isEmpty())
                    .findFirst()
                    .orElse(course.size());
            Move move = best(course, first, end, searches.local(course, suspects(course, first, end), serviceUsd))
                    .or(() -> best(
                            course, first, end, searches.whole(course, List.of(new int[] {first, end}), serviceUsd)))
                    .or(() -> best(
                            course,
                            first,
                            end,
                            course.at(first).stream()
                                    .map(service -> Course.without(course.at(first), List.of(service)))
                                    .toList()))
                    .orElseThrow(() -> new InfeasibleException(fresh.causes(course, first).stream()
                            .map(cause -> "period from "
                                    + timeline.date(
                                            timeline.segments().get(first).first()) + ": " + cause)
                            .toList()));
            Course next = move.appliedTo(course).orElseThrow();
            draft = draft.after(
                    move, next, fresh.score(course).usd() - fresh.score(next).usd(), true, situation.names());
        }
        return draft;
    }

    /** Each service that breaks a rule or sails a scarce ship, with those that share a terminal with it. */
    private List<Searches.Group> suspects(Course course, int first, int end) {
        if (timeline.feederCase().hasLanes()) {
            // The search of the whole network changes few services anyway, and need not lock any that cannot sail.
            return List.of();
        }
        List<Rotation> network = course.at(first);
        List<String> scarce = fresh.scarce(course, first);
        Set<Integer> numbers = fresh.faults(course, first).stream()
                .map(Violation::service)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        return IntStream.range(0, network.size())
                .filter(i -> numbers.contains(i + 1)
                        || scarce.contains(network.get(i).shipType()))
                .mapToObj(
                        i -> situation.ties().touching(network, situation.ties().terminalsOf(network.get(i))))
                .distinct()
                .filter(services -> services.stream().allMatch(situation::standsAlone))
                .map(services -> new Searches.Group(first, end, services))
                .toList();
    }

    /** Of the moves that mend something from the first segment on, the cheapest for each fault that it mends. */
    private Optional<Move> best(Course course, int first, int end, List<List<Rotation>> targets) {
        Score now = fresh.score(course);
        int causes = weight(course, first);
        List<Move> moves = new ArrayList<>();
        for (List<Rotation> target : targets) {
            for (int last : new TreeSet<>(
                    List.of(first + 1, sameUntil(course, first, end), sameUntil(course, first, course.size()), end))) {
                List<Move> parts = Move.towards(target, course, first, last, situation.ties());
                moves.addAll(parts);
                if (parts.size() > 1) {
                    moves.add(Move.joined(parts));
                }
            }
        }
        Function<Move, Course> made = move -> move.appliedTo(course).orElse(course);
        return moves.stream()
                .distinct()
                .filter(move -> fresh.score(made.apply(move)).faults() < now.faults()
                        && weight(made.apply(move), first) < causes)
                .min(Comparator.<Move>comparingInt(move -> move.size(course))
                        .thenComparingInt(move -> fresh.score(made.apply(move)).faults())
                        .thenComparingInt(move ->
                                fresh.score(made.apply(move)).overlapShortfall() > now.overlapShortfall() ? 1 : 0)
                        .thenComparingDouble(
                                move -> searched.score(made.apply(move)).usd()));
    }

    /** The faults of one segment, with each ship that is lacking counted. */
    private int weight(Course course, int segment) {
        return fresh.faults(course, segment).size()
                + fresh.charters(course).stream()
                        .mapToInt(charters -> timeline.segments().get(segment).stream()
                                .map(charters::mostLacking)
                                .sum())
                        .sum();
    }

    /** The first segment with another network, or the limit. */
    private static int sameUntil(Course course, int first, int limit) {
        return IntStream.range(first, limit)
                .filter(segment -> !course.at(segment).equals(course.at(first)))
                .findFirst()
                .orElse(limit);
    }
}
