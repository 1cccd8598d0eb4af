package org.feedernet.model.design;

import java.util.List;
import java.util.Optional;
import org.feedernet.model.fleet.FleetUse;
import org.jspecify.annotations.Nullable;

/**
 * A set of services, costed for {@code days}.
 *
 * @param lowerBoundUsd no design costs less; null where none was computed
 * @param optimal true only when proved
 * @param weeklyProfitUsd null for a case without freight rates
 * @param notes what the solver has to say, such as why there is no proof
 */
public record Design(
        double totalCostUsd,
        @Nullable Double lowerBoundUsd,
        boolean optimal,
        double solveSeconds,
        double days,
        double carriedTeu,
        double costPerTeuUsd,
        double co2Tons,
        double co2TonsPerTeu,
        @Nullable Double weeklyProfitUsd,
        Costs costs,
        List<FleetUse> fleet,
        List<Service> services,
        List<DeclinedCargo> declined,
        List<String> notes) {

    /** This design with what a solver knows of it. A proved optimum is its own bound. */
    public Design solved(@Nullable Double boundUsd, boolean proved, double seconds, List<String> solverNotes) {
        Double bound = proved ? Double.valueOf(totalCostUsd) : boundUsd;
        return new Design(
                totalCostUsd,
                bound,
                proved,
                seconds,
                days,
                carriedTeu,
                costPerTeuUsd,
                co2Tons,
                co2TonsPerTeu,
                weeklyProfitUsd,
                costs,
                fleet,
                services,
                declined,
                List.copyOf(solverNotes));
    }

    public List<Rotation> rotations() {
        return services.stream().map(Service::rotation).toList();
    }

    public Optional<FleetUse> fleetOf(String shipType) {
        return fleet.stream().filter(use -> use.shipType().equals(shipType)).findFirst();
    }
}
