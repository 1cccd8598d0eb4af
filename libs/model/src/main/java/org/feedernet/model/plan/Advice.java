package org.feedernet.model.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.feedernet.model.InputError;
import org.feedernet.model.Internal;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.settings.Settings;

/** Tells a planner what a case could do with a setting that it lacks. */
@Internal
public final class Advice {
    private Advice() {}

    /** A case with lanes is planned for its mean cost, so all its cargo needs a price. */
    public static void refuseUnpriced(Case feederCase) {
        if (feederCase.hasLanes() && !feederCase.pricesOverflow()) {
            Lane lane = feederCase.lanes().stream()
                    .filter(row -> row.revenueUsdPerTeu() == null)
                    .findFirst()
                    .orElseThrow();
            throw new InvalidInputException(
                    List.of(
                            new InputError(
                                    "settings",
                                    null,
                                    null,
                                    "a plan costs the cargo that finds no room, and the lane " + lane.label()
                                            + " has no revenue to lose; add the setting overflow_usd_per_teu, or give every lane a revenue_usd_per_teu")));
        }
    }

    /** Empty for a case with an overflow price, and for one with lanes. */
    public static Optional<String> on(Case feederCase) {
        if (feederCase.pricesOverflow() || feederCase.hasLanes()) {
            return Optional.empty();
        }
        List<String> unused = new ArrayList<>();
        if (!feederCase.currentServices().isEmpty()) {
            unused.add("current-services");
        }
        if (!feederCase.vessels().isEmpty()) {
            unused.add("the rates and dates in vessels");
        }
        if (!feederCase.charterRates().isEmpty()) {
            unused.add("charter-rates");
        }
        Stream.of(Settings.CHANGE_NOTICE_WEEKS, Settings.MAX_CHANGES)
                .filter(setting -> feederCase.find(setting).isPresent())
                .forEach(setting -> unused.add(setting.key()));
        return Optional.of(
                "This case has no overflow_usd_per_teu, so a ship's capacity is a hard limit, and any rise in cargo can force a new network without notice."
                        + " Give it the cost of a TEU that finds no room, and a change_cost_usd, and the network changes only when that pays."
                        + (unused.isEmpty()
                                ? ""
                                : " Until then, plans make no use of " + String.join(" or ", unused) + "."));
    }
}
