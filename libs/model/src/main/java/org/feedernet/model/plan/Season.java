package org.feedernet.model.plan;

import java.time.LocalDate;
import java.util.Map;

/**
 * The totals of a season's periods, and the rules that made them, as the settings spell them.
 *
 * @param ownedShips by ship type, as the fleet rule has it
 */
public record Season(
        LocalDate start,
        int weeks,
        double totalCostUsd,
        double co2Tons,
        String periodRule,
        String demandRule,
        String fleetRule,
        Map<String, Integer> ownedShips,
        Outturn expected,
        Risk risk) {}
