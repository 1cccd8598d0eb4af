package org.feedernet.model.plan;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.feedernet.model.cases.Case;
import org.feedernet.model.design.Design;
import org.feedernet.model.settings.Settings;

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
        Risk risk) {

    /** The totals of a season's periods, which follow each other. */
    public static Season of(Case feederCase, List<Period> periods, Risk risk) {
        Map<String, Integer> owned = new LinkedHashMap<>();
        periods.get(periods.size() - 1).design().fleet().forEach(use -> owned.put(use.shipType(), use.owned()));
        List<Design> designs = periods.stream().map(Period::design).toList();
        return new Season(
                periods.get(0).start(),
                periods.stream().mapToInt(Period::weeks).sum(),
                designs.stream().mapToDouble(Design::totalCostUsd).sum(),
                designs.stream().mapToDouble(Design::co2Tons).sum(),
                feederCase.get(Settings.PERIODS).label(),
                Settings.label(feederCase.get(Settings.DEMAND_RULE)),
                Settings.label(feederCase.get(Settings.FLEET_RULE)),
                owned,
                Outturn.of(
                        periods.stream()
                                .flatMap(period -> period.performance().weeks().stream())
                                .toList(),
                        designs.stream()
                                .mapToDouble(design ->
                                        design.totalCostUsd() - design.costs().lostRevenueUsd())
                                .sum()),
                risk);
    }
}
