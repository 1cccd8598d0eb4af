package org.feedernet.solver.steady;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.feedernet.model.Tolerance;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.SolveOptions;

/**
 * Improves a course one move at a time, the best first, with services from some target networks. Moves are ranked on the
 * sample that was searched, and made only if they also pay on the fresh one, and once they are scheduled.
 */
final class Improver {
    /** Moves that pay only together, such as two services that swap their ships, are tried in pairs among this many. */
    private static final int MOST_PAIRED = 8;

    private final Situation situation;

    private final Costing searched;
    private final Costing fresh;
    private final Schedules schedules;
    private final double marginUsd;
    private final int mostChanges;
    private final SolveOptions options;

    private record Offer(Move move, double gainUsd) {}

    Improver(Situation situation, Costing searched, Costing fresh, double marginUsd, SolveOptions options) {
        this.situation = situation;

        this.searched = searched;
        this.fresh = fresh;
        schedules = new Schedules(situation.timeline(), fresh);
        this.marginUsd = marginUsd;
        this.options = options;
        mostChanges =
                situation.timeline().feederCase().find(Settings.MAX_CHANGES).orElse(Integer.MAX_VALUE);
    }

    /**
     * @param dates the segments at which a change may start or end, in order, and the end of the last
     * @param small whether each change must be small and leave alone the services of the others, and their number keep to {@code max_changes}
     */
    Draft improve(Draft start, List<List<Rotation>> targets, List<Integer> dates, boolean small) {
        Draft draft = start;
        for (Draft before = null; draft != before && (!small || hasRoom(draft)); ) {
            before = draft;
            for (Offer offer : offers(draft, targets, dates, small)) {
                draft = !small || (hasRoom(draft) && isSmall(draft, offer.move()))
                        ? made(draft, offer, draft == before)
                        : draft;
            }
        }
        return draft;
    }

    boolean hasRoom(Draft draft) {
        return draft.chosen().size() < mostChanges;
    }

    /** The draft with its changes as a planner has to make them. */
    Draft net(Draft start, Draft goal) {
        return NetChanges.between(start, goal, situation, fresh);
    }

    private static boolean isSmall(Draft draft, Move move) {
        return move.size(draft.course()) <= Policy.SERVICES_IN_A_SMALL_CHANGE
                && draft.chosen().stream()
                        .allMatch(step -> Collections.disjoint(step.move().terminals(), move.terminals()));
    }

    private List<Offer> offers(Draft draft, List<List<Rotation>> targets, List<Integer> dates, boolean small) {
        Course course = draft.course();
        Score now = searched.score(course);
        Map<Move, Double> gains = new LinkedHashMap<>();
        Consumer<Move> weigh = move -> gains.computeIfAbsent(
                move, each -> !small || isSmall(draft, each) ? gainUsd(searched, course, now, each) : 0);
        for (List<Rotation> target : targets) {
            options.stopIfCancelled();
            for (int first = 0; first < dates.size(); first++) {
                for (int end = first + 1; end < dates.size(); end++) {
                    List<Move> moves = Move.towards(target, course, dates.get(first), dates.get(end), situation.ties());
                    moves.forEach(weigh);
                    List<Move> idle = moves.stream()
                            .filter(move -> gains.getOrDefault(move, 0.0) <= 0)
                            .toList();
                    for (int i = 0; situation.sharesShips() && idle.size() <= MOST_PAIRED && i < idle.size(); i++) {
                        for (Move other : idle.subList(0, i)) {
                            weigh.accept(Move.joined(List.of(idle.get(i), other)));
                        }
                    }
                    if (situation.sharesShips() && idle.size() > 2 && idle.size() == moves.size()) {
                        weigh.accept(Move.joined(idle));
                    }
                }
            }
        }
        return gains.entrySet().stream()
                .filter(gain -> gain.getValue() > 0)
                .map(gain -> new Offer(gain.getKey(), gain.getValue()))
                .sorted(Comparator.comparingDouble(offer -> -offer.gainUsd()))
                .toList();
    }

    /** An offer that earlier moves have made worse waits for the next round, where it is ranked anew. */
    private Draft made(Draft draft, Offer offer, boolean stillAsRanked) {
        Course course = draft.course();
        Move move = offer.move();
        if (!stillAsRanked
                && gainUsd(searched, course, searched.score(course), move)
                        < offer.gainUsd() - Tolerance.EPSILON * Math.abs(offer.gainUsd())) {
            return draft;
        }
        Score now = fresh.score(course);
        double gainUsd = gainUsd(fresh, course, now, move);
        if (gainUsd <= 0) {
            return draft;
        }
        Course next = move.appliedTo(course).orElseThrow();
        double savingUsd = now.usd() - fresh.score(next).usd();
        return savingUsd > Policy.STANDARD_ERRORS * fresh.savingError(course, next)
                        && gainUsd > schedules.addedUsd(course, next)
                ? draft.after(move, next, savingUsd, false, situation.names())
                : draft;
    }

    /** The saving beyond the margins; negative infinity for a move that cannot be made. */
    private double gainUsd(Costing costing, Course course, Score now, Move move) {
        return move.appliedTo(course)
                .map(costing::score)
                .filter(next -> next.isSailableIf(now))
                .map(next -> now.usd()
                        - next.usd()
                        - marginUsd * Math.max(Policy.LEAST_MARGINS, next.starts() - now.starts()))
                .orElse(Double.NEGATIVE_INFINITY);
    }
}
