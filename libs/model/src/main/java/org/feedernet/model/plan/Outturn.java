package org.feedernet.model.plan;

import java.util.List;

/**
 * What some weeks come to if the forecast comes true: offered = carried + declined + left behind.
 *
 * @param declinedTeu cargo that the design chooses not to carry
 * @param leftBehindTeu cargo that finds no room, or no call
 * @param overrunWeeks weeks in which some rotation takes longer than its ships allow
 * @param utilisation the mean over the weeks
 * @param costPerTeuUsd the planned cost over the TEU carried
 */
public record Outturn(
        double offeredTeu,
        double carriedTeu,
        double declinedTeu,
        double leftBehindTeu,
        int weeksWithCargoLeft,
        int overrunWeeks,
        double utilisation,
        double costPerTeuUsd) {
    public static Outturn of(List<SailedWeek> weeks, double costUsd) {
        double carriedTeu = weeks.stream().mapToDouble(SailedWeek::carriedTeu).sum();
        return new Outturn(
                weeks.stream().mapToDouble(SailedWeek::offeredTeu).sum(),
                carriedTeu,
                weeks.stream().mapToDouble(SailedWeek::declinedTeu).sum(),
                weeks.stream().mapToDouble(SailedWeek::leftBehindTeu).sum(),
                (int) weeks.stream().filter(week -> week.leftBehindTeu() > 0).count(),
                (int) weeks.stream().filter(week -> week.overrunServices() > 0).count(),
                weeks.stream().mapToDouble(SailedWeek::utilisation).average().orElse(0),
                carriedTeu > 0 ? costUsd / carriedTeu : 0);
    }
}
