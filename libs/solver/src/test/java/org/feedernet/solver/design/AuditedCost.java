package org.feedernet.solver.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import org.feedernet.solver.search.Customers;
import org.feedernet.solver.search.Insertion;
import org.feedernet.solver.search.Route;
import org.feedernet.solver.search.RouteCost;

/** Cost rules that hold every price taken from sums against the route built and priced from scratch. */
final class AuditedCost extends RouteCost {
    private final RouteCost rules;
    private final Route built;
    private final AtomicInteger checked;

    AuditedCost(RouteCost rules, Customers customers, AtomicInteger checked) {
        super(rules.penalties());
        this.rules = rules;
        this.checked = checked;
        built = new Route(customers, rules.sumCount());
    }

    @Override
    public double insertion(Route route, int[] deployed, Insertion visit, double limit) {
        int type = visit.type;
        visit.type = Insertion.ANY_TYPE;
        double price = rules.insertion(route, deployed, visit, Double.POSITIVE_INFINITY);
        visit.type = type;
        built.preview(route, visit);
        rules.summarise(built);
        rules.price(built, deployed);
        int[] after = deployed.clone();
        after[route.quote().type] -= route.quote().units;
        after[built.quote().type] += built.quote().units;
        double charge = charge(built, after);

        assertThat(visit.peak).isCloseTo(built.peak(), within(1e-6));
        assertThat(price).isCloseTo(charge - charge(route, deployed), within(1e-6 * Math.abs(charge) + 10));
        checked.incrementAndGet();
        return rules.insertion(route, deployed, visit, limit);
    }

    @Override
    public int sumCount() {
        return rules.sumCount();
    }

    @Override
    public void summarise(Route route) {
        rules.summarise(route);
    }

    @Override
    public void price(Route route, int[] deployed) {
        rules.price(route, deployed);
    }

    @Override
    public double floor(Route route, int[] deployed, Insertion visit, double limit) {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double detourRate() {
        return rules.detourRate();
    }

    @Override
    public double capacity(int type) {
        return rules.capacity(type);
    }

    @Override
    public int types() {
        return rules.types();
    }

    @Override
    public double fleetCost(int type, int units) {
        return rules.fleetCost(type, units);
    }

    @Override
    public int available(int type) {
        return rules.available(type);
    }
}
