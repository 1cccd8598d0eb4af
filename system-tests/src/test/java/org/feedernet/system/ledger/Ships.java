package org.feedernet.system.ledger;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.feedernet.model.fleet.CharterAction;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.plan.Period;

/** The hired or the let ships of a type, counted the plain way, so that no check leans on the code that it checks. */
record Ships(String type, boolean hired) {
    static final List<Ships> ALL = TinyLine.SHIP_TYPES.stream()
            .flatMap(type -> Stream.of(new Ships(type, true), new Ships(type, false)))
            .toList();

    static Ships of(CharterDecision decision) {
        return new Ships(
                decision.shipType(),
                decision.action() == CharterAction.CHARTER_IN || decision.action() == CharterAction.REDELIVER);
    }

    int under(List<CharterDecision> decisions, LocalDate day) {
        int ships = 0;
        for (CharterDecision decision : decisions) {
            if (!decision.effectiveDate().isAfter(day) && equals(of(decision))) {
                ships += decision.untilDate() == null ? -decision.ships() : decision.ships();
            }
        }
        return ships;
    }

    int in(Period period) {
        FleetUse use = period.design().fleetOf(type).orElseThrow();
        return hired ? use.charteredIn() : use.charteredOut();
    }
}
