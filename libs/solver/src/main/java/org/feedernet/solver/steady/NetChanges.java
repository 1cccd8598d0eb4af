package org.feedernet.solver.steady;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.design.Rotation;

/**
 * Restates a draft as what a planner has to do, date by date. The search may move a terminal twice, or plan a change and then
 * put it off; only what is left of that is a change.
 */
final class NetChanges {

    private final Costing costing;
    private final Course goal;
    private final Ties ties;

    private NetChanges(Costing costing, Course goal, Ties ties) {
        this.ties = ties;
        this.costing = costing;
        this.goal = goal;
    }

    /** The goal's course, reached from the start in order of date and, on one date, the largest saving first. */
    static Draft between(Draft start, Draft goal, Situation situation, Costing costing) {
        NetChanges changes = new NetChanges(costing, goal.course(), situation.ties());
        Draft draft = start;
        for (int segment = 0; segment < goal.course().size(); segment++) {
            for (Move move : changes.grouped(draft.course(), segment)) {
                Course next = changes.made(draft.course(), move);
                int first = segment;
                int end = (int) IntStream.range(first, next.size())
                                .takeWhile(later -> Course.same(move.replaced(next, later), move.services()))
                                .count()
                        + first;
                draft = draft.after(
                        move.during(first, end),
                        next,
                        costing.score(draft.course()).usd()
                                - costing.score(next).usd(),
                        false,
                        situation.names());
            }
        }
        return draft;
    }

    /** The moves of one date. One that does not pay by itself, such as one that frees a ship for another, joins the one that it needs. */
    private List<Move> grouped(Course course, int segment) {
        List<Move> left = new ArrayList<>(Move.towards(goal.at(segment), course, segment, segment + 1, ties));
        List<Move> groups = new ArrayList<>();
        List<Move> open = new ArrayList<>();
        Course settled = course;
        while (!left.isEmpty()) {
            Course from = settled;
            Function<Move, Score> with = move -> costing.score(made(
                    from,
                    Move.joined(Stream.concat(open.stream(), Stream.of(move)).toList())));
            Move best = Collections.min(
                    left,
                    Comparator.comparing(
                            with,
                            Comparator.comparingInt(Score::faults)
                                    .thenComparingInt(Score::overlapShortfall)
                                    .thenComparingDouble(Score::usd)));
            Score after = with.apply(best);
            left.remove(best);
            open.add(best);
            Score before = costing.score(settled);
            if (after.usd() < before.usd() && after.isSailableIf(before)) {
                groups.add(Move.joined(open));
                settled = made(settled, groups.get(groups.size() - 1));
                open.clear();
            }
        }
        if (!open.isEmpty()) {
            if (!groups.isEmpty()) {
                open.add(0, groups.remove(groups.size() - 1));
            }
            groups.add(Move.joined(open));
        }
        return groups;
    }

    /** Each part of a move lasts until the goal goes back to the course, or the course has a change of its own planned there. */
    private Course made(Course course, Move move) {
        Course next = course;
        for (Move part : Move.towards(goal.at(move.first()), course, move.first(), move.first() + 1, ties)) {
            if (move.terminals().containsAll(part.terminals())) {
                int end = move.first() + 1;
                while (end < course.size() && goesOn(course, part, end)) {
                    end++;
                }
                next = part.during(part.first(), end).appliedTo(next).orElseThrow();
            }
        }
        return next;
    }

    private boolean goesOn(Course course, Move move, int segment) {
        List<Rotation> planned = move.replaced(course, segment);
        List<Rotation> wanted = move.replaced(goal, segment);
        return move.covers(planned)
                && !Course.same(planned, wanted)
                && (Course.same(wanted, move.services()) || Course.same(planned, move.replaced(course, move.first())));
    }
}
