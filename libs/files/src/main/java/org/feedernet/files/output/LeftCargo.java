package org.feedernet.files.output;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.feedernet.model.design.Design;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.jspecify.annotations.Nullable;

/** Why cargo is left, as lines for the terminal. Terminals with the same reason share a line. */
final class LeftCargo {
    private static final String LEAD = "Not carried ";
    /** Less than this would be shown as 0 TEU. */
    private static final double LEAST_TEU = 0.5;

    private final Map<String, Set<String>> terminalsByReason = new LinkedHashMap<>();

    private LeftCargo() {}

    static String reasons(List<Design> designs) {
        LeftCargo left = new LeftCargo();
        for (Design design : designs) {
            design.declined().forEach(cargo -> left.add(cargo.terminal(), cargo.reason()));
            design.overflow().stream()
                    .filter(cargo -> cargo.teuPerWeek() >= LEAST_TEU)
                    .forEach(cargo -> left.add(cargo.terminal(), cargo.reason()));
        }
        return left.terminalsByReason.entrySet().stream()
                .map(reason -> line(String.join(", ", reason.getValue()) + ": " + reason.getKey()))
                .collect(Collectors.joining());
    }

    static String reasons(Plan plan) {
        boolean heavyWeeks = plan.expectation() == null
                && plan.seasons().stream().anyMatch(season -> season.expected().leftBehindTeu() >= LEAST_TEU);
        return reasons(plan.periods().stream().map(Period::design).toList())
                + (heavyWeeks
                        ? line(
                                "Cargo is left behind in the weeks that are heavier than the demand designed for. To have more"
                                        + " carried, set demand_rule to service-level, or give overflow_usd_per_teu.")
                        : "");
    }

    private void add(String terminal, @Nullable String reason) {
        if (reason != null) {
            terminalsByReason
                    .computeIfAbsent(reason, first -> new LinkedHashSet<>())
                    .add(terminal);
        }
    }

    private static String line(String text) {
        return Paragraph.of(LEAD, text, LEAD.length());
    }
}
