package org.feedernet.network.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.network.schedules.SmallNetwork.START;

import java.util.List;
import java.util.Map;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.ScheduledCall;
import org.feedernet.model.design.Service;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.ShipPlan;
import org.feedernet.network.schedules.SmallNetwork;
import org.junit.jupiter.api.Test;

class PlanComparisonTest {
    private static Plan plan(double arrivalHour, String vessel) {
        Period period = SmallNetwork.period(SmallNetwork.feederCase(Map.of()), START, 4, "C");
        Design design = period.design();
        Service timed = design.services().get(0).toBuilder()
                .fixedDays(true)
                .schedule(List.of(new ScheduledCall("Hub", arrivalHour, arrivalHour + 4, "", "", 10, 0, 0, List.of())))
                .build();
        return new Plan(0, List.of(period.withDesign(design.scheduled(List.of(timed), null))), List.of())
                .withShips(List.of(new ShipPlan(
                        vessel, "Small", null, true, ShipPlan.Holding.OWNED, null, null, List.of(), List.of(), null)));
    }

    @Test
    void theSameNetworkAtAnotherTimeOrOnAnotherShipIsAnotherPlan() {
        assertThat(PlanComparison.sameNetworks(plan(6, "Anna"), plan(30, "Berta")))
                .isTrue();
        assertThat(PlanComparison.sameSailings(plan(6, "Anna"), plan(6, "Anna")))
                .isTrue();
        assertThat(PlanComparison.sameSailings(plan(6, "Anna"), plan(30, "Anna")))
                .isFalse();
        assertThat(PlanComparison.sameSailings(plan(6, "Anna"), plan(6, "Berta")))
                .isFalse();
    }
}
