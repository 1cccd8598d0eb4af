package org.feedernet.network.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.ScheduledCall;
import org.feedernet.model.design.Service;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.ShipPlan;

/** Sets one plan beside another. */
public final class PlanComparison {
    private PlanComparison() {}

    static boolean sameNetworks(Plan one, Plan other) {
        return one.periods().size() == other.periods().size()
                && IntStream.range(0, one.periods().size())
                        .allMatch(i -> sameNetwork(
                                one.periods().get(i), other.periods().get(i)));
    }

    /** Whether two plans of the same networks also have the same weekdays and times, and the same named ships. */
    static boolean sameSailings(Plan one, Plan other) {
        return arrivals(one).equals(arrivals(other))
                && ShipPlan.asGiven(one.ships()).equals(ShipPlan.asGiven(other.ships()));
    }

    private static List<Set<List<Object>>> arrivals(Plan plan) {
        return plan.periods().stream()
                .map(period -> period.design().services().stream()
                        .filter(Service::fixedDays)
                        .map(service -> List.<Object>of(
                                service.rotation(),
                                service.schedule().stream()
                                        .map(ScheduledCall::arrivalHour)
                                        .toList()))
                        .collect(Collectors.toSet()))
                .toList();
    }

    /** The same weeks, services and fleet, whatever the demand and the order of the services. */
    static boolean sameNetwork(Period one, Period other) {
        List<Rotation> ones = one.design().rotations();
        List<Rotation> others = other.design().rotations();
        return one.start().equals(other.start())
                && one.weeks() == other.weeks()
                && ones.size() == others.size()
                && without(ones, others).isEmpty()
                && one.design().fleet().equals(other.design().fleet());
    }

    /** The rotations that are left once each of the others has taken its like. */
    public static List<Rotation> without(List<Rotation> rotations, List<Rotation> taken) {
        List<Rotation> left = new ArrayList<>(rotations);
        taken.forEach(left::remove);
        return left;
    }
}
