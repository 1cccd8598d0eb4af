package org.feedernet.model.design;

import java.util.List;
import java.util.Objects;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.model.settings.Settings;

/**
 * One design to make or to cost.
 *
 * @param feederCase with a distance for every leg that may be sailed
 * @param demand the weekly cargo that is designed for and costed, with demand factors already applied
 * @param days how long the design is sailed
 * @param fleet one entry for each ship type of the case
 * @param networksBefore each service that is missing from one of these costs {@code change_cost_usd}, once for each
 * @param simulatedWeeks if not empty, every service must carry all its cargo and keep its cycle in {@code service_level}
 *     of them. With an overflow price, a design costs its mean over them instead, and {@code demand} is their mean
 * @param settled costs that no choice of services alters, such as a vessel's own rate beside that of its type
 */
public record DesignProblem(
        Case feederCase,
        Demand demand,
        double days,
        List<FleetTerms> fleet,
        List<List<Rotation>> networksBefore,
        List<Demand> simulatedWeeks,
        Costs settled) {

    /** A stored problem may lack its settled costs. */
    public DesignProblem {
        settled = Objects.requireNonNullElse(settled, Costs.NONE);
    }

    /** A problem without settled costs. */
    public DesignProblem(
            Case feederCase,
            Demand demand,
            double days,
            List<FleetTerms> fleet,
            List<List<Rotation>> networksBefore,
            List<Demand> simulatedWeeks) {
        this(feederCase, demand, days, fleet, networksBefore, simulatedWeeks, Costs.NONE);
    }
    /** The case's typical demand over a whole season. */
    public static DesignProblem of(Case feederCase) {
        return of(
                feederCase,
                feederCase.typicalDemand().times(feederCase.demandFactors()),
                feederCase.get(Settings.SEASON_DAYS));
    }

    public static DesignProblem of(Case feederCase, Demand demand, double days) {
        return new DesignProblem(
                feederCase,
                demand,
                days,
                feederCase.ships().stream().map(FleetTerms::of).toList(),
                List.of(),
                List.of());
    }

    public DesignProblem withCase(Case other) {
        return new DesignProblem(other, demand, days, fleet, networksBefore, simulatedWeeks, settled);
    }

    public DesignProblem withFleet(List<FleetTerms> terms) {
        return new DesignProblem(feederCase, demand, days, terms, networksBefore, simulatedWeeks, settled);
    }

    public DesignProblem withNetworksBefore(List<List<Rotation>> networks) {
        return new DesignProblem(feederCase, demand, days, fleet, networks, simulatedWeeks, settled);
    }

    public DesignProblem withSimulatedWeeks(List<Demand> weeks) {
        return new DesignProblem(feederCase, demand, days, fleet, networksBefore, weeks, settled);
    }

    public DesignProblem withSettled(Costs costs) {
        return new DesignProblem(feederCase, demand, days, fleet, networksBefore, simulatedWeeks, costs);
    }

    /** The ship type and calls of each service of the networks before, once, and free to start from any hub. */
    public List<Rotation> servicesBefore() {
        return networksBefore.stream()
                .flatMap(List::stream)
                .map(service -> Rotation.of(service.shipType(), service.calls()))
                .distinct()
                .toList();
    }

    /** The weeks over which overflow is averaged. */
    public List<Demand> sampledWeeks() {
        return simulatedWeeks.isEmpty() ? List.of(demand) : simulatedWeeks;
    }

    /** In how many of the simulated weeks each service must fit. */
    public int weeksThatMustFit() {
        return simulatedWeeks.isEmpty() || feederCase.pricesOverflow()
                ? 0
                : Tolerance.unitsFor(feederCase.get(Settings.SERVICE_LEVEL) * simulatedWeeks.size(), 1);
    }
}
