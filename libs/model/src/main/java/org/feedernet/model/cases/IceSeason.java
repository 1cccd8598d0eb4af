package org.feedernet.model.cases;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.feedernet.model.Internal;
import org.feedernet.model.settings.Settings;

/** Which ports require their ice class in some days. A design must keep a class that is required on any of its days. */
@Internal
public final class IceSeason {
    private IceSeason() {}

    /** The case for a design that is sailed in those days, which need not lie in its season. */
    public static Case during(Case feederCase, LocalDate first, double days) {
        return byMonth(feederCase)
                ? feederCase.toBuilder()
                        .ports(ports(feederCase, first, days, true))
                        .build()
                : feederCase;
    }

    /** Whether some port requires an ice class in some months only. */
    public static boolean byMonth(Case feederCase) {
        return feederCase.ports().stream().anyMatch(port -> !port.iceMonths().isEmpty());
    }

    /** The ports, with the classes that hold in the case's season. One without a start may lie in any month. */
    public static List<Port> ports(Case feederCase) {
        return feederCase
                .find(Settings.SEASON_START)
                .filter(start -> byMonth(feederCase))
                .map(start -> ports(feederCase, start, feederCase.get(Settings.SEASON_DAYS), false))
                .orElse(feederCase.ports());
    }

    /** @param settled whether to drop the months, so that the season has no further say */
    private static List<Port> ports(Case feederCase, LocalDate first, double days, boolean settled) {
        Set<Integer> months = new HashSet<>();
        YearMonth last = YearMonth.from(first.plusDays(Math.max(0, (long) Math.ceil(days) - 1)));
        for (YearMonth month = YearMonth.from(first); !month.isAfter(last); month = month.plusMonths(1)) {
            months.add(month.getMonthValue());
        }
        return feederCase.ports().stream()
                .map(port -> {
                    boolean open = !port.iceMonths().isEmpty() && Collections.disjoint(port.iceMonths(), months);
                    return port.toBuilder()
                            .iceClass(open ? null : port.iceClass())
                            .iceMonths(open || settled ? List.of() : port.iceMonths())
                            .build();
                })
                .toList();
    }
}
