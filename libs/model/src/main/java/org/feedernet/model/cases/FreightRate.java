package org.feedernet.model.cases;

/** A row of {@code freight-rates}. A terminal that has one may have its cargo declined, in whole or in part. */
public record FreightRate(
        String terminal, double importRevenueUsdPerTeu, double exportRevenueUsdPerTeu, double penaltyUsdPerTeu) {}
