package org.feedernet.model.lanes;

/** What one service or one lane earns and spends in a week. */
final class Account {
    double revenueUsd;
    double handlingUsd;
    /** Ships and voyages. */
    double sailingUsd;

    double teuMiles;

    double profitUsd() {
        return revenueUsd - handlingUsd - sailingUsd;
    }
}
