package org.feedernet.solver.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.LegRule;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Leg;
import org.feedernet.model.design.Service;
import org.feedernet.model.settings.Settings;

/** What schedules have shown, in terms that an engine understands: fees on legs, and more time for a change of ship. */
final class Surcharges {
    /** A service that cannot be scheduled is made dearer by this part of its cost, each time that it comes up. */
    private static final double MISS_SHARE = 0.1;

    /** A late connection gives the search this many more hours to allow for each. */
    private static final double CONNECTION_HOURS = 56;

    private static final double MOST_CONNECTION_HOURS = 720;

    private record ShipLeg(String from, String to, String shipType) {}

    private final Case feederCase;
    private final Map<String, String> ports = new HashMap<>();
    private final Map<ShipLeg, Double> feesUsd = new LinkedHashMap<>();
    private double moreHours;

    Surcharges(Case feederCase) {
        this.feederCase = feederCase;
        feederCase.terminals().forEach(terminal -> ports.put(terminal.terminal(), terminal.port()));
    }

    static boolean hasLateConnections(Scheduler.Trial trial) {
        return trial.result().misses().stream().anyMatch(miss -> miss.rule() == Violation.Rule.TRANSIT_LIMIT);
    }

    void learn(Scheduler.Trial trial) {
        Design designed = trial.designed();
        Scheduled result = trial.result();
        boolean onlyLate = result.misses().stream().allMatch(miss -> miss.rule() == Violation.Rule.TRANSIT_LIMIT);
        moreHours += hasLateConnections(trial) ? CONNECTION_HOURS : 0;
        for (int index = 0; index < designed.services().size(); index++) {
            Service service = designed.services().get(index);
            boolean missed = !onlyLate && result.troubled().contains(index);
            double usd = missed
                    ? MISS_SHARE * service.costUsd()
                    : Math.max(0, result.design().services().get(index).costUsd() - service.costUsd());
            double perLeg = usd
                    * service.frequencyDays()
                    / designed.days()
                    / service.legs().size();
            for (Leg leg : service.legs()) {
                feesUsd.merge(
                        new ShipLeg(port(leg.from()), port(leg.to()), service.shipType()),
                        perLeg,
                        missed ? Double::sum : Math::max);
            }
        }
    }

    /** The case with the time for connections alone, which changes no cost. */
    Case routed() {
        return moreHours == 0 ? feederCase : withLongerConnections(feederCase, moreHours);
    }

    static Case withLongerConnections(Case feederCase, double moreHours) {
        double hours = Math.min(MOST_CONNECTION_HOURS, feederCase.get(Settings.TRANSSHIPMENT_HOURS) + moreHours);
        return feederCase.withSettings(Map.of(Settings.TRANSSHIPMENT_HOURS.key(), Double.toString(hours)));
    }

    /** With the fees too. A leg that has a rule of the case's own is left as it is. */
    Case charged() {
        List<LegRule> rules = new ArrayList<>(feederCase.legs());
        feesUsd.forEach((leg, usd) -> {
            boolean ruled = feederCase.legs().stream()
                    .anyMatch(rule -> List.of(rule.from(), rule.to()).containsAll(List.of(leg.from(), leg.to())));
            if (!ruled && !leg.from().equals(leg.to())) {
                rules.add(new LegRule(leg.from(), leg.to(), leg.shipType(), false, usd, 0));
                // A rule serves both directions unless the other has its own.
                if (!feesUsd.containsKey(new ShipLeg(leg.to(), leg.from(), leg.shipType()))) {
                    rules.add(new LegRule(leg.to(), leg.from(), leg.shipType(), false, 0, 0));
                }
            }
        });
        return routed().toBuilder().legs(rules).build();
    }

    private String port(String terminal) {
        return ports.getOrDefault(terminal, terminal);
    }
}
