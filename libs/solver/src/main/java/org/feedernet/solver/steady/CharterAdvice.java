package org.feedernet.solver.steady;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.fleet.CharterAction;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.fleet.CharterSchedule;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Settings;

/** Turns the ships that are hired and let on each day into decisions. None takes effect, or is due, before the planning date. */
final class CharterAdvice {
    private final Timeline timeline;
    private final Course course;
    private final int noticeDays;

    private CharterAdvice(Timeline timeline, Course course) {
        this.timeline = timeline;
        this.course = course;
        noticeDays = timeline.feederCase().get(Settings.CHARTER_NOTICE_DAYS);
    }

    /** Those of the plan in force that have taken effect, then the rest by date. */
    static List<CharterDecision> of(Timeline timeline, Course course, List<Charters> charters) {
        Plan inForce = timeline.request().inForce();
        LocalDate from = Collections.max(List.of(timeline.today(), timeline.date(0)));
        List<CharterDecision> taken = inForce == null
                ? List.of()
                : inForce.charterDecisions().stream()
                        .filter(decision -> decision.status() != CharterDecision.Status.WITHDRAWN
                                && decision.effectiveDate().isBefore(from))
                        .toList();
        CharterAdvice advice = new CharterAdvice(timeline, course);
        List<CharterDecision> decisions = new ArrayList<>(taken);
        for (Charters type : charters) {
            for (CharterSchedule.Side side : CharterSchedule.Side.values()) {
                int held = taken.stream()
                        .filter(decision ->
                                decision.shipType().equals(type.holdings().ship.shipType()))
                        .mapToInt(side::change)
                        .sum();
                for (int day = timeline.day(from); day < type.holdings().days; day++) {
                    if (type.count(side, day) != held) {
                        decisions.add(advice.decision(type, side, day, held));
                    }
                    held = type.count(side, day);
                }
            }
        }
        decisions.sort(Comparator.comparing(CharterDecision::effectiveDate));
        return decisions;
    }

    /** The ship hired last is the first to go, so each is kept until the count first drops below it. */
    private CharterDecision decision(Charters type, CharterSchedule.Side side, int day, int held) {
        Holdings holdings = type.holdings();
        boolean hiring = side == CharterSchedule.Side.IN;
        int count = type.count(side, day);
        TreeMap<LocalDate, Integer> lots = new TreeMap<>();
        double costUsd = 0;
        for (int ship = held + 1; ship <= count; ship++) {
            int end = day;
            while (end < holdings.days && type.count(side, end) >= ship) {
                end++;
            }
            lots.merge(timeline.date(0).plusDays(end), 1, Integer::sum);
            costUsd += (end - day) * (hiring ? type.usdPerDay(day, end) : -holdings.letUsdPerDay);
        }
        boolean opens = count > held;
        CharterAction action = hiring
                ? (opens ? CharterAction.CHARTER_IN : CharterAction.REDELIVER)
                : (opens ? CharterAction.CHARTER_OUT : CharterAction.TAKE_BACK);
        LocalDate date = timeline.date(0).plusDays(day);
        return new CharterDecision(
                action,
                holdings.ship.shipType(),
                Math.abs(count - held),
                date,
                opens ? lots.lastKey() : null,
                Collections.max(List.of(timeline.today(), date.minusDays(noticeDays))),
                costUsd,
                lots.entrySet().stream()
                        .map(lot -> new CharterDecision.Term(lot.getValue(), lot.getKey()))
                        .toList(),
                causes(holdings.ship.shipType(), day / 7, hiring == opens),
                CharterDecision.Status.PLANNED);
    }

    /** The services of this type that last started, or ended, by that week; failing that, those that sail in it. */
    private List<Rotation> causes(String shipType, int week, boolean starting) {
        IntFunction<List<Rotation>> sailed = segment -> course.at(segment).stream()
                .filter(service -> service.shipType().equals(shipType))
                .toList();
        int latest = Math.max(0, timeline.segmentFrom(week + 1) - 1);
        for (int segment = latest; segment > 0 && (segment == latest || !starting); segment--) {
            List<Rotation> changed = starting
                    ? Course.without(sailed.apply(segment), sailed.apply(segment - 1))
                    : Course.without(sailed.apply(segment - 1), sailed.apply(segment));
            if (!changed.isEmpty()) {
                return changed;
            }
        }
        return sailed.apply(latest);
    }
}
