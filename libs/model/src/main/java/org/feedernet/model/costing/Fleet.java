package org.feedernet.model.costing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.feedernet.model.Internal;
import org.feedernet.model.cases.Case;
import org.feedernet.model.design.Costs;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.settings.Settings;

/** The ships of every type that a design may draw on. Its methods take the number deployed of each type. */
@Internal
public final class Fleet {
    private final Map<String, FleetCosts> types = new LinkedHashMap<>();

    public Fleet(Case feederCase, Tariffs tariffs, List<FleetTerms> terms, double days) {
        double priceFactor = feederCase.get(Settings.SHIP_PRICE_FACTOR);
        terms.forEach(type ->
                types.put(type.shipType(), new FleetCosts(tariffs.ship(type.shipType()), type, priceFactor, days)));
    }

    public FleetCosts type(String shipType) {
        return Objects.requireNonNull(types.get(shipType), shipType);
    }

    /** The costs so far, and those of the ships. */
    public Costs addedTo(Costs costs, Map<String, Integer> deployed) {
        return types.values().stream()
                .map(type -> type.costs(count(type, deployed)))
                .reduce(costs, Costs::plus);
    }

    public List<FleetUse> uses(Map<String, Integer> deployed) {
        return types.values().stream()
                .map(type -> type.use(count(type, deployed)))
                .toList();
    }

    /** The mean operating and capital cost of a deployed ship of the type. */
    public double meanUsd(String shipType, Map<String, Integer> deployed) {
        return type(shipType).meanUsd(deployed.getOrDefault(shipType, 1));
    }

    public List<Violation> violations(List<FleetUse> uses) {
        List<Violation> found = new ArrayList<>();
        for (FleetUse use : uses) {
            int available = type(use.shipType()).terms().available();
            if (use.deployed() > available) {
                found.add(new Violation(
                        Violation.Rule.CHARTER_LIMIT,
                        null,
                        "the design deploys " + use.deployed() + " " + use.shipType()
                                + ", but the owned ships and the charter limit allow " + available));
            }
        }
        return found;
    }

    private static int count(FleetCosts type, Map<String, Integer> deployed) {
        return deployed.getOrDefault(type.terms().shipType(), 0);
    }
}
