package org.feedernet.solver.steady;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.IceSeason;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Approval;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.season.PeriodCuts;
import org.feedernet.solver.season.PlanRequest;

/**
 * A request laid out in weeks: which have sailed, which lie inside the notice, and where a network may change. The weeks
 * ahead are cut into segments, in each of which one network sails.
 */
final class Timeline {
    private final PlanRequest request;
    private final int weeks;
    private final int seasonWeeks;
    private final double lastWeekPart;
    private final int now;
    private final int noticeDays;
    private final int open;
    private final SortedSet<Integer> periodStarts = new TreeSet<>();
    private final List<Weeks> segments = new ArrayList<>();

    Timeline(PlanRequest request) {
        this.request = request;
        Case feederCase = request.feederCase();
        weeks = request.outlook().expected().weeks();
        if (weeks == 0) {
            throw new InvalidInputException(
                    "there is no demand to plan for: give a demand table, history or a weekly table");
        }
        seasonWeeks = feederCase.seasonWeeks();
        lastWeekPart = 1 - (7 * seasonWeeks - feederCase.get(Settings.SEASON_DAYS)) / 7.0;
        now = Math.min(weeks, weekOf(today()));
        noticeDays = Math.max(
                feederCase.get(Settings.CHARTER_NOTICE_DAYS),
                7 * Math.max(feederCase.get(Settings.CHANGE_NOTICE_WEEKS), feederCase.get(Settings.FREEZE_WEEKS)));

        open = Math.min(weeks, weekFrom(today().plusDays(noticeDays == 0 ? 0 : noticeDays + daysToDecide())));

        for (int first = 0; first < weeks; first += feederCase.seasonWeeks()) {
            int start = first;
            for (int length : PeriodCuts.lengths(feederCase.get(Settings.PERIODS), feederCase.seasonWeeks())) {
                periodStarts.add(start);
                start += length;
            }
        }
        SortedSet<Integer> cuts = new TreeSet<>(periodStarts);
        cuts.addAll(List.of(now, next(), open, weeks));
        for (Period period : inForce()) {
            cuts.addAll(List.of(weekFrom(period.start()), weekFrom(period.end())));
        }
        // A network must be able to shrink in the week that a ship is lost.
        request.commitments().stream()
                .filter(commitment -> commitment.maxCharteredIn() != null)
                .forEach(commitment -> cuts.add(weekOf(commitment.from())));
        // And to change its ships as ports begin and cease to require an ice class.
        for (int week = now + 1; week < weeks && IceSeason.byMonth(feederCase); week++) {
            if (!feederCase(new Weeks(week - 1, week))
                    .ports()
                    .equals(feederCase(new Weeks(week, week + 1)).ports())) {
                cuts.add(week);
            }
        }
        int first = now;
        for (int end : cuts.subSet(now + 1, weeks + 1)) {
            segments.add(new Weeks(first, end));
            first = end;
        }
    }

    PlanRequest request() {
        return request;
    }

    Case feederCase() {
        return request.feederCase();
    }

    /** With the ice classes that its ports require in those weeks. */
    Case feederCase(Weeks span) {
        return IceSeason.during(feederCase(), date(span.first()), 7.0 * span.count());
    }

    LocalDate today() {
        return request.planningDate();
    }

    /** The periods of the plan in force; none before the first. */
    List<Period> inForce() {
        Plan plan = request.inForce();
        return plan == null ? List.of() : plan.periods();
    }

    int weeks() {
        return weeks;
    }

    /** The week that holds the planning date. */
    int now() {
        return now;
    }

    /** The first week that has not begun to sail. */
    int next() {
        return Math.min(weeks, weekFrom(today()));
    }

    /** The first week beyond the notice. */
    int open() {
        return open;
    }

    /** How long before it starts a change must be decided: the longest of the change notice, the charter notice and the freeze. */
    int noticeDays() {
        return noticeDays;
    }

    int daysToDecide() {
        return feederCase().get(Settings.APPROVAL) == Approval.MANUAL ? Policy.DAYS_TO_DECIDE : 0;
    }

    /** From the week of the planning date to the end of the outlook. */
    List<Weeks> segments() {
        return segments;
    }

    /** The index of the first segment that starts with that week or later; their number if there is none. */
    int segmentFrom(int week) {
        return (int) segments.stream().filter(segment -> segment.first() < week).count();
    }

    /** The weeks of the segments from one index up to another. */
    Weeks span(int firstSegment, int endSegment) {
        return new Weeks(
                segments.get(firstSegment).first(), segments.get(endSegment - 1).end());
    }

    /** Whether the setting {@code periods} starts a period with that week. */
    boolean startsPeriod(int week) {
        return periodStarts.contains(week);
    }

    LocalDate date(int week) {
        return request.outlook().expected().firstWeek().plusWeeks(week);
    }

    /** The week that holds the day; 0 for a day before the outlook. */
    int weekOf(LocalDate day) {
        return Math.max(0, request.outlook().expected().indexOf(day));
    }

    /** The first week that starts on that day or later. */
    int weekFrom(LocalDate day) {
        return weekOf(day.plusDays(6));
    }

    /** Days since the start of the outlook; negative before it. */
    int day(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(date(0), date);
    }

    /** The part of a week that is costed: the last of a season may be short. */
    double part(int week) {
        return (week + 1) % seasonWeeks == 0 ? lastWeekPart : 1;
    }

    double days(Weeks span) {
        return 7 * span.stream().mapToDouble(this::part).sum();
    }
}
