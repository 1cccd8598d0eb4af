package org.feedernet.model.fleet;

import org.feedernet.model.cases.Case;
import org.feedernet.model.settings.Settings;

/**
 * What the market asks of a charter's dates.
 *
 * @param noticeDays how long ahead a decision is due
 * @param leastDays the shortest charter
 */
public record CharterTiming(int noticeDays, int leastDays) {
    public static CharterTiming of(Case feederCase) {
        return new CharterTiming(
                feederCase.get(Settings.CHARTER_NOTICE_DAYS), feederCase.get(Settings.MIN_CHARTER_DAYS));
    }
}
