package org.feedernet.model.plan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.feedernet.model.Internal;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.design.Rotation;
import org.jspecify.annotations.Nullable;

/**
 * Services that a planner wants sailed from a day on.
 *
 * @param until the day from which the plan goes on as it would have without them; null if they last
 * @param replaces the names of the services that end; null for the whole network
 * @param services by name, in order. A name only lets a later amendment replace the service
 */
@Internal
public record Amendment(
        LocalDate from, @Nullable LocalDate until, @Nullable List<String> replaces, Map<String, Rotation> services) {

    /** A whole network. */
    public static Amendment of(LocalDate from, @Nullable LocalDate until, List<Rotation> network) {
        Map<String, Rotation> services = new LinkedHashMap<>();
        network.forEach(service -> services.put(String.valueOf(services.size() + 1), service));
        return new Amendment(from, until, null, services);
    }

    /** The networks of a plan, period by period. */
    public static List<Amendment> towards(Plan plan) {
        return plan.periods().stream()
                .map(period -> of(period.start(), period.end(), period.design().rotations()))
                .toList();
    }

    /**
     * Some of a proposal's changes. Those that a limit forces need no amendment, as every plan makes them.
     *
     * @param chosen counted from 1
     * @param first whether the line sails nothing yet, so that the plan's first network comes with any choice
     * @throws InvalidInputException if one of them builds on a change that is left out
     */
    public static List<Amendment> choosing(Plan plan, Set<Integer> chosen, boolean first) {
        Proposal proposal = plan.proposal();
        List<Change> changes = proposal == null ? List.of() : proposal.changes();
        for (int number : chosen) {
            if (number < 1 || number > changes.size()) {
                throw new InvalidInputException("there is no change " + number + "; the version has " + changes.size());
            }
        }
        List<Amendment> amendments = new ArrayList<>();
        if (first) {
            Period opening = plan.periods().get(0);
            amendments.add(new Amendment(opening.start(), null, null, byName(opening)));
        }
        for (int number : new TreeSet<>(chosen)) {
            Change change = changes.get(number - 1);
            if (!change.forced()) {
                refuseUnlessFree(number, changes, chosen);
                Map<String, Rotation> services =
                        byName(plan.periodOn(change.from()).orElseThrow());
                services.keySet().retainAll(change.services());
                amendments.add(new Amendment(change.from(), change.until(), change.services(), services));
            }
        }
        return amendments;
    }

    private static void refuseUnlessFree(int number, List<Change> changes, Set<Integer> chosen) {
        Change change = changes.get(number - 1);
        for (int other = 1; other <= changes.size(); other++) {
            Change left = changes.get(other - 1);
            LocalDate until = left.until();
            boolean sailsThen = !left.from().isAfter(change.from()) && (until == null || until.isAfter(change.from()));
            Optional<String> shared =
                    change.services().stream().filter(left.services()::contains).findFirst();
            if (!chosen.contains(other) && !left.forced() && sailsThen && shared.isPresent()) {
                throw new InvalidInputException("change " + number + " builds on change " + other + ", as both alter "
                        + shared.get() + "; choose both or leave change " + number + " out");
            }
        }
    }

    private static Map<String, Rotation> byName(Period period) {
        Map<String, Rotation> services = new LinkedHashMap<>();
        period.design().services().forEach(service -> services.put(String.valueOf(service.name()), service.rotation()));
        return services;
    }
}
