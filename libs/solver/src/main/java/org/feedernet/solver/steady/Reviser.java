package org.feedernet.solver.steady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.settings.Settings;

/** Finds the changes worth making to a course: first those that are due, then the rest of the plan around them. */
final class Reviser {
    private final Situation situation;
    private final Timeline timeline;
    private final Searches searches;
    private final Improver improver;
    private final double searchedChangeUsd;
    private final boolean lanes;
    private final List<Integer> dates;
    private final List<List<Rotation>> targets = new ArrayList<>();

    /**
     * @param firstSegment the first that may change
     * @param marginUsd what a change must earn for each new service, beyond its change cost
     */
    Reviser(Situation situation, Searches searches, Improver improver, int firstSegment, double marginUsd) {
        this.situation = situation;
        this.timeline = situation.timeline();
        this.searches = searches;
        this.improver = improver;
        lanes = timeline.feederCase().hasLanes();
        searchedChangeUsd = timeline.feederCase().get(Settings.CHANGE_COST_USD) + marginUsd;
        int end = timeline.segments().size();
        int count = Math.min(Policy.MOST_DATES, end - firstSegment);
        dates = IntStream.rangeClosed(0, count)
                .mapToObj(i -> count == 0 ? end : firstSegment + i * (end - firstSegment) / count)
                .toList();
    }

    /** With the networks that suit the weeks just beyond the notice: for a quarter or so, and to the end. */
    Draft soon(Draft start) {
        if (dates.size() > 1 && improver.hasRoom(start)) {
            int first = dates.get(0);
            search(
                    start.course(),
                    Stream.of(endAfter(first, 13), dates.get(dates.size() - 1))
                            .distinct()
                            .map(end -> new int[] {first, end})
                            .toList());
        }
        return improver.net(start, improver.improve(start, targets, dates, false));
    }

    /**
     * The whole plan anew, with networks for the later periods too.
     *
     * @param soon what {@link #soon} made of the start; the later periods are searched from it
     */
    Draft throughout(Draft start, Draft soon) {
        if (!improver.hasRoom(start)) {
            return start;
        }
        List<int[]> runs = new ArrayList<>();
        int last = dates.get(dates.size() - 1);
        for (int first = dates.size() > 1 ? endAfter(dates.get(0), 1) : last;
                first < last;
                first = endAfter(first, 9)) {
            for (int end : new TreeSet<>(List.of(endAfter(first, 9), last))) {
                runs.add(new int[] {first, end});
            }
        }
        search(soon.course(), runs);
        Draft redesigned = improver.net(start, improver.improve(soon, targets, dates, false));
        List<Draft.Step> large = redesigned.chosen().stream()
                .filter(step -> step.move().size(step.before().course()) > Policy.SERVICES_IN_A_SMALL_CHANGE)
                .toList();
        if (timeline.feederCase().find(Settings.MAX_CHANGES).isPresent()) {
            return inSmallChanges(start, large);
        }
        if (large.isEmpty()) {
            return redesigned;
        }
        Draft small = inSmallChanges(start, large);
        return small.savingUsd() - start.savingUsd()
                        >= (lanes ? Policy.ENOUGH_OF_A_REDESIGN_WITH_LANES : Policy.ENOUGH_OF_A_REDESIGN)
                                * (redesigned.savingUsd() - start.savingUsd())
                ? improver.net(start, small)
                : redesigned;
    }

    /** Seeks the saving of large changes in small ones, by redesigning two or three of their services at a time. */
    private Draft inSmallChanges(Draft start, List<Draft.Step> large) {
        Course course = start.course();
        List<Searches.Group> groups = large.stream()
                .flatMap(step -> groups(course, step.move()))
                .distinct()
                .sorted(Comparator.<Searches.Group>comparingInt(
                                group -> group.services().size())
                        .thenComparingDouble(this::spreadMiles))
                .limit(lanes ? Policy.MOST_GROUPS_WITH_LANES : Policy.MOST_GROUPS)
                .toList();
        return improver.improve(
                start,
                Stream.concat(targets.stream(), searches.local(course, groups, searchedChangeUsd).stream())
                        .distinct()
                        .toList(),
                dates,
                true);
    }

    private Stream<Searches.Group> groups(Course course, Move move) {
        List<Rotation> services = move.replaced(course, move.first()).stream()
                .filter(situation::standsAlone)
                .toList();
        List<List<Rotation>> groups = new ArrayList<>(List.of(List.of()));
        for (Rotation service : services) {
            groups.stream()
                    .filter(group -> group.size() < Policy.SERVICES_IN_A_SMALL_CHANGE)
                    .toList()
                    .forEach(group -> groups.add(
                            Stream.concat(group.stream(), Stream.of(service)).toList()));
        }
        return groups.stream()
                .filter(group -> group.size() > 1)
                .map(group -> new Searches.Group(move.first(), move.end(), group));
    }

    /** How far apart a group's services sail: the miles between the nearest calls of each two, added up. */
    private double spreadMiles(Searches.Group group) {
        List<Rotation> services = group.services();
        ShipType ship = timeline.feederCase().ships().get(0);
        double miles = 0;
        for (int i = 0; i < services.size(); i++) {
            for (Rotation other : services.subList(0, i)) {
                miles += ownCalls(services.get(i))
                        .flatMapToDouble(from -> ownCalls(other)
                                .mapToDouble(to ->
                                        situation.tariffs().leg(ship, from, to).nauticalMiles()))
                        .min()
                        .orElse(0);
            }
        }
        return miles;
    }

    private Stream<String> ownCalls(Rotation service) {
        return lanes ? situation.ties().terminalsOf(service).stream() : service.calls().stream();
    }

    private void search(Course course, List<int[]> runs) {
        searches.whole(course, runs, searchedChangeUsd).stream()
                .filter(network -> !targets.contains(network))
                .forEach(targets::add);
    }

    /** The first date at least that many weeks after a segment's start, or the end. */
    private int endAfter(int first, int weeks) {
        return dates.stream()
                .filter(end -> end > first && timeline.span(first, end).count() >= weeks)
                .findFirst()
                .orElse(dates.get(dates.size() - 1));
    }
}
