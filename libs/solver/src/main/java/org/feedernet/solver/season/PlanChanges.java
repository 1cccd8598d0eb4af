package org.feedernet.solver.season;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;

/** What a plan changes against the network in force, a few sentences for each period. */
final class PlanChanges {
    private static final int MOST_NAMED = 3;

    private PlanChanges() {}

    static List<String> of(Horizon horizon, Plan plan) {
        List<String> changes = new ArrayList<>();
        for (Period period : plan.periods()) {
            if (horizon.hasEnded(period) && horizon.inForce().contains(period)) {
                continue;
            }
            Span span = horizon.span(period);
            Optional<Period> old = horizon.inForceAt(span);
            List<String> sentences = old.isEmpty() ? List.of(outline(period)) : differences(old.get(), period);
            if (!sentences.isEmpty()) {
                changes.add("From " + horizon.takesEffect(span) + ": " + String.join("; ", sentences) + ".");
            }
        }
        return changes;
    }

    private static String outline(Period period) {
        Design design = period.design();
        return count(design.services().size(), "service") + " on "
                + count(design.services().stream().mapToInt(Service::ships).sum(), "ship") + " for "
                + count(period.weeks(), "week");
    }

    private static List<String> differences(Period old, Period next) {
        List<String> sentences = new ArrayList<>();
        if (!old.end().equals(next.end()) || !old.start().equals(next.start())) {
            sentences.add("the period now runs from " + next.start() + " to "
                    + next.end().minusDays(1));
        }
        List<Rotation> before = old.design().rotations();
        List<Rotation> after = next.design().rotations();
        name(missing(after, before), "adds").ifPresent(sentences::add);
        name(missing(before, after), "drops").ifPresent(sentences::add);
        Set<String> shipTypes = new LinkedHashSet<>();
        Stream.concat(after.stream(), before.stream()).forEach(rotation -> shipTypes.add(rotation.shipType()));
        for (String shipType : shipTypes) {
            int was = old.design().fleetOf(shipType).map(FleetUse::deployed).orElse(0);
            int is = next.design().fleetOf(shipType).map(FleetUse::deployed).orElse(0);
            if (was != is) {
                sentences.add("deploys " + is + " " + shipType + " instead of " + was);
            }
        }
        for (FleetUse use : next.design().fleet()) {
            old.design()
                    .fleetOf(use.shipType())
                    .filter(was ->
                            was.deployed() == use.deployed() && !book(was).equals(book(use)))
                    .ifPresent(was ->
                            sentences.add("has " + use.shipType() + " at " + book(use) + " instead of " + book(was)));
        }
        return sentences;
    }

    private static String book(FleetUse use) {
        return use.owned() + " owned, " + use.charteredIn() + " chartered in and " + use.charteredOut() + " out";
    }

    private static List<Rotation> missing(List<Rotation> rotations, List<Rotation> from) {
        Set<Rotation> there = from.stream().map(Rotation::outline).collect(Collectors.toSet());
        return rotations.stream()
                .filter(rotation -> !there.contains(rotation.outline()))
                .toList();
    }

    private static Optional<String> name(List<Rotation> rotations, String verb) {
        String named = rotations.stream()
                .limit(MOST_NAMED)
                .map(rotation -> String.join(" - ", rotation.calls()) + " on a " + rotation.shipType())
                .collect(Collectors.joining(", "));
        String rest = rotations.size() > MOST_NAMED ? " and " + (rotations.size() - MOST_NAMED) + " more" : "";
        return rotations.isEmpty()
                ? Optional.empty()
                : Optional.of(verb + " " + count(rotations.size(), "service") + " (" + named + rest + ")");
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
