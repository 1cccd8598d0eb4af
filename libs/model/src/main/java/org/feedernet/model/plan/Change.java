package org.feedernet.model.plan;

import java.time.LocalDate;
import java.util.List;
import org.feedernet.model.cases.Money;
import org.jspecify.annotations.Nullable;

/**
 * One change to the network, whose steps belong together.
 *
 * @param until the day from which the plan goes on as it would have without it; null if it lasts
 * @param steps what to do, such as "Move Tallinn from Baltic 2 to Baltic 4"
 * @param savingUsd to the end of the plan, net of change costs and charters, once the changes listed before it are made
 * @param forced whether a limit calls for it, whatever it saves
 * @param services the names of the services that it starts, ends or alters
 */
public record Change(
        LocalDate from,
        @Nullable LocalDate until,
        List<String> steps,
        String reason,
        double savingUsd,
        boolean forced,
        List<String> services) {

    /** In one paragraph: when, what, why and for how much. */
    public String describe(Money money) {
        return "From " + from + (until == null ? "" : " to " + until.minusDays(1)) + ": " + String.join(". ", steps)
                + ". " + reason + (savingUsd < 0 ? " It costs " : " It saves ") + money.about(Math.abs(savingUsd))
                + ".";
    }
}
