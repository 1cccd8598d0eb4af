package org.feedernet.model.design;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.feedernet.model.fleet.FleetUse;
import org.jspecify.annotations.Nullable;

/**
 * A set of services, costed for {@code days}.
 *
 * @param lowerBoundUsd no design costs less; null where none was computed
 * @param optimal true only when proved
 * @param weeklyProfitUsd null for a case without freight rates
 * @param notes what the solver has to say, such as why there is no proof
 * @param overflow by terminal; empty for a case without an overflow price
 * @param cargo the paths and accounts of a case with lanes; null for one with a hub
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
        List<String> notes,
        List<Overflow> overflow,
        @Nullable LaneCargo cargo) {

    /** A stored design may lack its overflow. */
    public Design {
        overflow = Objects.requireNonNullElse(overflow, List.of());
    }

    /** A design without overflow. */
    public Design(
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
        this(
                totalCostUsd,
                lowerBoundUsd,
                optimal,
                solveSeconds,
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
                notes,
                List.of(),
                null);
    }

    /** This design with what a solver knows of it. A proved optimum is its own bound. */
    public Design solved(@Nullable Double boundUsd, boolean proved, double seconds, List<String> solverNotes) {
        Double bound = proved ? Double.valueOf(totalCostUsd) : boundUsd;
        return toBuilder()
                .lowerBoundUsd(bound)
                .optimal(proved)
                .solveSeconds(seconds)
                .notes(List.copyOf(solverNotes))
                .build();
    }

    /** This design with other costs and another fleet, such as a plan works out for it, and with what follows from them. */
    public Design recosted(Costs next, List<FleetUse> nextFleet) {
        double totalUsd = next.totalUsd();
        return toBuilder()
                .totalCostUsd(totalUsd)
                .lowerBoundUsd(null)
                .optimal(false)
                .costPerTeuUsd(carriedTeu > 0 ? (totalUsd - next.lostRevenueUsd()) / carriedTeu : 0)
                .weeklyProfitUsd(
                        weeklyProfitUsd == null ? null : weeklyProfitUsd - (totalUsd - totalCostUsd) * 7 / days)
                .costs(next)
                .fleet(nextFleet)
                .build();
    }

    /** This design for a part of its days, with everything in proportion. */
    public Design shortened(double nextDays) {
        double part = nextDays / days;
        return toBuilder()
                .totalCostUsd(part * totalCostUsd)
                .lowerBoundUsd(null)
                .optimal(false)
                .days(nextDays)
                .carriedTeu(part * carriedTeu)
                .co2Tons(part * co2Tons)
                .costs(costs.times(part))
                .services(services.stream()
                        .map(service -> service.with(service.name(), part))
                        .toList())
                .cargo(cargo == null ? null : cargo.shortened(part))
                .build();
    }

    /** This design with a name for each of its services, in their order. */
    public Design named(List<String> names) {
        return toBuilder()
                .services(IntStream.range(0, services.size())
                        .mapToObj(i -> services.get(i).with(names.get(i), 1))
                        .toList())
                .cargo(cargo == null ? null : cargo.named(names))
                .build();
    }

    /**
     * This design with its services as they are scheduled. What they cost beyond these is the cost of the schedule, and
     * where there is any, a proof no longer holds.
     */
    public Design scheduled(List<Service> next, @Nullable LaneCargo nextCargo) {
        double usd = 0;
        double tons = co2Tons;
        for (int i = 0; i < next.size(); i++) {
            usd += next.get(i).costUsd() - services.get(i).costUsd();
            tons += next.get(i).co2Tons() - services.get(i).co2Tons();
        }
        return toBuilder()
                .totalCostUsd(totalCostUsd + usd)
                .lowerBoundUsd(usd == 0 ? lowerBoundUsd : null)
                .optimal(optimal && usd == 0)
                .costPerTeuUsd(carriedTeu > 0 ? costPerTeuUsd + usd / carriedTeu : 0)
                .co2Tons(tons)
                .co2TonsPerTeu(carriedTeu > 0 ? tons / carriedTeu : 0)
                .weeklyProfitUsd(weeklyProfitUsd == null ? null : weeklyProfitUsd - usd * 7 / days)
                .costs(costs.plus(Costs.of(CostPart.SCHEDULE, usd)))
                .services(List.copyOf(next))
                .cargo(nextCargo)
                .build();
    }

    public Design withNotes(List<String> next) {
        return solved(lowerBoundUsd, optimal, solveSeconds, next);
    }

    /** The cargo that finds no room in all the design's days. */
    public double overflowTeu() {
        return days / 7 * overflow.stream().mapToDouble(Overflow::teuPerWeek).sum();
    }

    /** The cargo that is declined in all the design's days. */
    public double declinedTeu() {
        return days
                / 7
                * declined.stream()
                        .mapToDouble(left -> left.importTeuPerWeek() + left.exportTeuPerWeek())
                        .sum();
    }

    /** The cargo that expectations and scorecards count as overflow. With lanes, what is declined varies by the week, and so is part of it. */
    public double leftTeu() {
        return cargo == null ? overflowTeu() : overflowTeu() + declinedTeu();
    }

    /** Its costs, with that of all {@link #leftTeu()} as overflow. */
    public Costs costsWithLeftAsOverflow() {
        return cargo == null
                ? costs
                : costs.with(CostPart.OVERFLOW, costs.overflowUsd() + costs.penaltyUsd() + costs.lostRevenueUsd())
                        .with(CostPart.PENALTY, 0)
                        .with(CostPart.LOST_REVENUE, 0);
    }

    public List<Rotation> rotations() {
        return services.stream().map(Service::rotation).toList();
    }

    public Optional<FleetUse> fleetOf(String shipType) {
        return fleet.stream().filter(use -> use.shipType().equals(shipType)).findFirst();
    }

    public static DesignBuilder builder() {
        return new DesignBuilder();
    }

    public DesignBuilder toBuilder() {
        return builder()
                .totalCostUsd(totalCostUsd)
                .lowerBoundUsd(lowerBoundUsd)
                .optimal(optimal)
                .solveSeconds(solveSeconds)
                .days(days)
                .carriedTeu(carriedTeu)
                .costPerTeuUsd(costPerTeuUsd)
                .co2Tons(co2Tons)
                .co2TonsPerTeu(co2TonsPerTeu)
                .weeklyProfitUsd(weeklyProfitUsd)
                .costs(costs)
                .fleet(fleet)
                .services(services)
                .declined(declined)
                .notes(notes)
                .overflow(overflow)
                .cargo(cargo);
    }
}
