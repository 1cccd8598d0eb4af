package org.feedernet.model.fleet;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.plan.Period;

/** Derives the charter decisions that take the fleet through a plan's periods. */
public final class CharterSchedule {
    private final List<Period> periods;
    private final String shipType;
    private final Side side;
    private final int noticeDays;

    /** Ships hired and ships let are two separate books. */
    public enum Side {
        IN(CharterAction.CHARTER_IN, CharterAction.REDELIVER),
        OUT(CharterAction.CHARTER_OUT, CharterAction.TAKE_BACK);

        private final CharterAction opens;
        private final CharterAction closes;

        Side(CharterAction opens, CharterAction closes) {
            this.opens = opens;
            this.closes = closes;
        }

        public static Side of(CharterAction action) {
            return action == IN.opens || action == IN.closes ? IN : OUT;
        }

        /** What the decision does to this book's count. */
        public int change(CharterDecision decision) {
            if (decision.action() == opens) {
                return decision.ships();
            }
            return decision.action() == closes ? -decision.ships() : 0;
        }

        public int count(FleetUse use) {
            return this == IN ? use.charteredIn() : use.charteredOut();
        }
    }

    private CharterSchedule(List<Period> periods, String shipType, Side side, int noticeDays) {
        this.periods = periods;
        this.shipType = shipType;
        this.side = side;
        this.noticeDays = noticeDays;
    }

    /** The decisions of a plan for a line that has no charters yet. */
    public static List<CharterDecision> of(List<Period> periods, int noticeDays) {
        return periods.isEmpty() ? List.of() : remaining(periods, periods.get(0).start(), List.of(), noticeDays);
    }

    /**
     * The decisions still to take from a day on, given those that stand. A standing decision is never taken back: where
     * the periods need otherwise, a new one corrects it.
     */
    public static List<CharterDecision> remaining(
            List<Period> periods, LocalDate today, List<CharterDecision> standing, int noticeDays) {
        Set<String> shipTypes = new LinkedHashSet<>();
        periods.forEach(period -> period.design().fleet().forEach(use -> shipTypes.add(use.shipType())));
        standing.forEach(decision -> shipTypes.add(decision.shipType()));
        List<CharterDecision> decisions = new ArrayList<>();
        for (String shipType : shipTypes) {
            List<CharterDecision> ofType = standing.stream()
                    .filter(decision -> decision.shipType().equals(shipType))
                    .toList();
            for (Side side : Side.values()) {
                decisions.addAll(new CharterSchedule(periods, shipType, side, noticeDays).from(today, ofType));
            }
        }
        decisions.sort(Comparator.comparing(CharterDecision::effectiveDate));
        return decisions;
    }

    private List<CharterDecision> from(LocalDate today, List<CharterDecision> standing) {
        LocalDate end = periods.get(periods.size() - 1).end();
        List<LocalDate> dates = Stream.concat(
                        periods.stream().map(Period::start), standing.stream().map(CharterDecision::effectiveDate))
                .map(date -> date.isBefore(today) ? today : date)
                .filter(end::isAfter)
                .distinct()
                .sorted()
                .toList();
        List<CharterDecision> decisions = new ArrayList<>();
        int added = 0;
        for (LocalDate date : dates) {
            int held = added
                    + standing.stream()
                            .filter(decision -> !decision.effectiveDate().isAfter(date))
                            .mapToInt(side::change)
                            .sum();
            int index = (int) periods.stream()
                    .filter(period -> !period.end().isAfter(date))
                    .count();
            int needed = date.isBefore(periods.get(0).start()) ? held : count(index);
            if (needed != held) {
                decisions.add(needed > held ? opening(index, date, held) : closing(index, date, held - needed));
                added += needed - held;
            }
        }
        return decisions;
    }

    /** The ship hired last is the first to go, so each is kept until the need first drops below it. */
    private CharterDecision opening(int index, LocalDate date, int held) {
        TreeMap<LocalDate, Integer> lots = new TreeMap<>();
        double costUsd = 0;
        for (int ship = held + 1; ship <= count(index); ship++) {
            LocalDate until = date;
            for (int next = index; next < periods.size() && count(next) >= ship; next++) {
                costUsd += ChronoUnit.DAYS.between(until, periods.get(next).end()) * usdPerDay(next);
                until = periods.get(next).end();
            }
            lots.merge(until, 1, Integer::sum);
        }
        List<CharterDecision.Term> terms = lots.entrySet().stream()
                .map(lot -> new CharterDecision.Term(lot.getValue(), lot.getKey()))
                .toList();
        return new CharterDecision(
                side.opens,
                shipType,
                count(index) - held,
                date,
                lots.lastKey(),
                date.minusDays(noticeDays),
                costUsd,
                terms,
                causes(index, side == Side.IN),
                CharterDecision.Status.PLANNED);
    }

    private CharterDecision closing(int index, LocalDate date, int ships) {
        return new CharterDecision(
                side.closes,
                shipType,
                ships,
                date,
                null,
                date.minusDays(noticeDays),
                0,
                List.of(),
                causes(index, side == Side.OUT),
                CharterDecision.Status.PLANNED);
    }

    /** The services of this type that start (or end) at the boundary; failing that, those that the period sails. */
    private List<Rotation> causes(int index, boolean starting) {
        List<Rotation> now = rotations(index);
        List<Rotation> before = index == 0 ? List.of() : rotations(index - 1);
        List<Rotation> changed = new ArrayList<>(starting ? now : before);
        changed.removeAll(starting ? before : now);
        return changed.isEmpty() ? now : changed;
    }

    private List<Rotation> rotations(int index) {
        return periods.get(index).design().rotations().stream()
                .filter(rotation -> rotation.shipType().equals(shipType))
                .toList();
    }

    private int count(int index) {
        return periods.get(index).design().fleetOf(shipType).map(side::count).orElse(0);
    }

    private double usdPerDay(int index) {
        FleetUse use = periods.get(index).design().fleetOf(shipType).orElseThrow();
        return side == Side.IN ? use.charterInUsdPerDay() : -use.charterOutUsdPerDay();
    }
}
