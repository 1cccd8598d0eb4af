package org.feedernet.solver.steady;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.design.Rotation;

/**
 * Other services for some terminals, in the segments from {@code first} up to {@code end}.
 *
 * @param services none, where the terminals' cargo is to go as overflow
 */
record Move(int first, int end, Set<String> terminals, List<Rotation> services, Ties ties) {

    /**
     * The smallest moves that together turn those segments of a course into the target: the services that share a terminal, in
     * the target or in any of the segments, move as one.
     */
    static List<Move> towards(List<Rotation> target, Course course, int first, int end, Ties all) {
        Ties ties = all.between(course.networks().subList(first, end), target);
        List<Set<String>> groups = new ArrayList<>();
        Stream.concat(Stream.of(target), course.networks().subList(first, end).stream())
                .flatMap(network -> ties.unspared(network).stream())
                .distinct()
                .forEach(service -> {
                    Set<String> group = ties.terminalsOf(service);
                    List<Set<String>> linked = groups.stream()
                            .filter(other -> !Collections.disjoint(other, group))
                            .toList();
                    groups.removeAll(linked);
                    linked.forEach(group::addAll);
                    groups.add(group);
                });
        return groups.stream()
                .map(group -> new Move(first, end, group, ties.touching(target, group), ties))
                .filter(move -> move.alters(course, first))
                .toList();
    }

    /** Several moves of the same segments as one. */
    static Move joined(List<Move> moves) {
        return new Move(
                moves.get(0).first(),
                moves.get(0).end(),
                moves.stream()
                        .flatMap(move -> move.terminals().stream())
                        .collect(Collectors.toCollection(LinkedHashSet::new)),
                moves.stream().flatMap(move -> move.services().stream()).toList(),
                moves.get(0).ties());
    }

    /** The same services for other segments. */
    Move during(int nextFirst, int nextEnd) {
        return new Move(nextFirst, nextEnd, terminals, services, ties);
    }

    /** Whether none of these services has a terminal beyond its own. */
    boolean covers(List<Rotation> others) {
        return others.stream().allMatch(service -> terminals.containsAll(ties.terminalsOf(service)));
    }

    /** The services of that segment that it takes the place of. */
    List<Rotation> replaced(Course course, int segment) {
        return ties.touching(course.at(segment), terminals);
    }

    /** The most services that it ends, or starts, in its first segment. */
    int size(Course course) {
        List<Rotation> old = replaced(course, first);
        return Math.max(
                Course.without(old, services).size(),
                Course.without(services, old).size());
    }

    /** The course after it; empty where it alters nothing at its start, or would cut through a service. */
    Optional<Course> appliedTo(Course course) {
        if (!alters(course, first)) {
            return Optional.empty();
        }
        List<List<Rotation>> networks = new ArrayList<>(course.networks());
        for (int segment = first; segment < end; segment++) {
            List<Rotation> old = replaced(course, segment);
            if (!covers(old)) {
                return Optional.empty();
            }
            if (alters(course, segment)) {
                List<Rotation> network = Course.without(course.at(segment), Course.without(old, services));
                network.addAll(Course.without(services, old));
                networks.set(segment, network);
            }
        }
        return Optional.of(new Course(networks));
    }

    private boolean alters(Course course, int segment) {
        return !Course.same(replaced(course, segment), services);
    }
}
