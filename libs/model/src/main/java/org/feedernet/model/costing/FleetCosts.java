package org.feedernet.model.costing;

import org.feedernet.model.cases.ShipType;
import org.feedernet.model.design.CostPart;
import org.feedernet.model.design.Costs;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.model.fleet.FleetUse;

/** What the ships of a design cost. The owned fleet couples the services, so this depends only on each type's total. */
public final class FleetCosts {
    private final ShipType ship;
    private final FleetTerms terms;
    private final double priceFactor;
    private final double days;

    FleetCosts(ShipType ship, FleetTerms terms, double priceFactor, double days) {
        this.ship = ship;
        this.terms = terms;
        this.priceFactor = priceFactor;
        this.days = days;
    }

    public FleetTerms terms() {
        return terms;
    }

    /** The cost over all the design's days, whether or not that many ships are available. */
    public double totalUsd(int deployed) {
        return costs(deployed).totalUsd();
    }

    /** The cost of one more ship, chartered in. */
    public double charteredShipUsd() {
        return days * (ship.operatingUsdPerDay() + priceFactor * ship.charterInUsdPerDay());
    }

    Costs costs(int deployed) {
        FleetUse use = use(deployed);
        return Costs.of(CostPart.OPERATING, days * deployed * ship.operatingUsdPerDay())
                .withCapital(
                        days * use.owned() * priceFactor * ship.owningUsdPerDay(),
                        days * use.charteredIn() * use.charterInUsdPerDay(),
                        0 - days * use.charteredOut() * use.charterOutUsdPerDay(),
                        0);
    }

    /** The mean operating and capital cost of a deployed ship, owned ones first. */
    double meanUsd(int deployed) {
        int hired = Math.min(deployed, terms.charteredIn(deployed));
        return days
                * (ship.operatingUsdPerDay()
                        + priceFactor
                                * (hired * ship.charterInUsdPerDay() + (deployed - hired) * ship.owningUsdPerDay())
                                / deployed);
    }

    FleetUse use(int deployed) {
        int in = terms.charteredIn(deployed);
        int out = terms.charteredOut(deployed);
        return new FleetUse(
                ship.shipType(),
                deployed,
                terms.owned(),
                in,
                out,
                terms.owned() + in - out - deployed,
                priceFactor * ship.charterInUsdPerDay(),
                priceFactor * ship.charterOutUsdPerDay());
    }
}
