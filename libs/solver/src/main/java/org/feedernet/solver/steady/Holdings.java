package org.feedernet.solver.steady;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.OffHire;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Vessel;
import org.feedernet.model.fleet.CharterDecision;
import org.feedernet.model.fleet.CharterSchedule;
import org.feedernet.model.fleet.FleetTerms;
import org.feedernet.model.fleet.HireMarket;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Settings;

/**
 * What is settled about the ships of one type, day by day from the start of the outlook: the owned ships and running
 * charters, the charters of the plan in force, and the limits that replies and the case set. "Hired" counts the ships beyond
 * the running charters, and "let" the owned ships that are chartered out.
 */
final class Holdings {
    private static final int NO_LIMIT = Integer.MAX_VALUE / 2;

    final ShipType ship;
    final int days;
    final double hireUsdPerDay;
    final double letUsdPerDay;
    final HireMarket market;
    final LocalDate firstDay;
    final int[] owned;
    final int[] running;
    final double[] owningUsd;
    final double[] runningUsd;
    final int[] hiredInForce;
    final int[] letInForce;
    final int[] leastHired;
    final int[] mostHired;
    final int[] leastLet;
    final int[] mostLet;
    /** The days before this one are past, and stay as the plan in force has them. */
    final int settledDays;

    final int shortestCharterDays;
    /** The last day on which a planner may approve. */
    private final int decisionDay;

    private final int today;

    Holdings(Timeline timeline, ShipType ship, boolean sailsAlready) {
        Case feederCase = timeline.feederCase();
        this.ship = ship;
        days = 7 * timeline.weeks();
        double priceFactor = feederCase.get(Settings.SHIP_PRICE_FACTOR);
        hireUsdPerDay = priceFactor * ship.charterInUsdPerDay();
        market = new HireMarket(feederCase, ship);
        firstDay = timeline.date(0);
        letUsdPerDay = priceFactor * ship.charterOutUsdPerDay();
        shortestCharterDays = feederCase.get(Settings.MIN_CHARTER_DAYS);
        owned = new int[days];
        running = new int[days];
        owningUsd = new double[days];
        runningUsd = new double[days];
        readVessels(timeline, priceFactor);

        Plan inForce = timeline.request().inForce();
        List<CharterDecision> decisions = inForce == null
                ? List.of()
                : inForce.charterDecisions().stream()
                        .filter(decision -> decision.shipType().equals(ship.shipType())
                                && decision.status() != CharterDecision.Status.WITHDRAWN)
                        .toList();
        today = timeline.day(timeline.today());
        settledDays = inForce == null ? 0 : Math.max(0, Math.min(days, today));
        decisionDay = today + timeline.daysToDecide();
        hiredInForce = counted(timeline, decisions, CharterSchedule.Side.IN);
        letInForce = counted(timeline, decisions, CharterSchedule.Side.OUT);
        int noticeEnd = sailsAlready ? today + feederCase.get(Settings.CHARTER_NOTICE_DAYS) : today;
        leastHired = tooYoungToEnd(timeline, decisions, CharterSchedule.Side.IN, noticeEnd, hiredInForce);
        leastLet = tooYoungToEnd(timeline, decisions, CharterSchedule.Side.OUT, noticeEnd, letInForce);
        mostHired = new int[days];
        mostLet = new int[days];
        for (int day = 0; day < days; day++) {
            LocalDate date = timeline.date(0).plusDays(day);
            // Running charters count towards the charter limit. Replies speak only of the ships hired beyond them.
            Integer limit = ship.charterLimit() == null ? null : Math.max(0, ship.charterLimit() - running[day]);
            FleetTerms terms = new FleetTerms(ship.shipType(), owned[day], 0, limit, 0, null)
                    .during(timeline.request().commitments(), date, date.plusDays(1));
            mostHired[day] = Objects.requireNonNullElse(terms.maxCharteredIn(), NO_LIMIT);
            leastHired[day] = Math.min(mostHired[day], Math.max(leastHired[day], terms.minCharteredIn()));
            int mayLet = Math.min(owned[day], Objects.requireNonNullElse(terms.maxCharteredOut(), owned[day]));
            leastLet[day] = Math.min(mayLet, Math.max(leastLet[day], terms.minCharteredOut()));
            keepLetForTheShortestCharter(day);
            mostLet[day] = sailsAlready && day < noticeEnd ? leastLet[day] : mayLet;
        }
        leaveRoomForTheShortestCharter(timeline.daysToDecide());
    }

    /**
     * When a ship hired on that day may go back. A new charter begins only once it is approved, which may be later.
     *
     * @param approved whether the plan in force has it already
     */
    int earliestEnd(int day, boolean approved) {
        return shortestCharterDays == 0 ? day : (approved ? day : Math.max(day, decisionDay)) + shortestCharterDays;
    }

    /** How long a ship must be spare from that day to be let. */
    int leastDaysLet(int day, boolean approved) {
        return Math.max(Policy.SHORTEST_GAP_DAYS, earliestEnd(day, approved) - day);
    }

    /** The most ships that can sail on that day. */
    int available(int day) {
        return owned[day] - leastLet[day] + running[day] + mostHired[day];
    }

    /**
     * The terms on which a search over those weeks may draw: the limits at their narrowest, and the charters that are fixed
     * for most of the time.
     *
     * @param elsewhere ships that other services take first
     */
    FleetTerms terms(Weeks span, int elsewhere) {
        Supplier<IntStream> days = () -> IntStream.range(7 * span.first(), 7 * span.end());
        int own = days.get().map(day -> owned[day] - leastLet[day]).min().orElseThrow();
        int most = Math.max(0, days.get().map(this::available).min().orElseThrow() - own);
        int fixed = Math.min(most, (int) Math.round(
                days.get().map(day -> running[day] + leastHired[day]).average().orElseThrow()));
        int ofFixed = Math.min(fixed, elsewhere);
        int ofOwn = Math.min(own, elsewhere - ofFixed);
        Integer limit =
                most > NO_LIMIT / 2 ? null : Integer.valueOf(Math.max(fixed - ofFixed, most - (elsewhere - ofOwn)));
        return new FleetTerms(
                ship.shipType(),
                own - ofOwn,
                fixed - ofFixed,
                limit,
                0,
                days.get().map(day -> mostLet[day] - leastLet[day]).max().orElseThrow());
    }

    /** Where replies have a ship go out anew on that day, it stays out for its shortest charter. */
    private void keepLetForTheShortestCharter(int day) {
        if (day > 0
                && day >= today
                && leastLet[day] > leastLet[day - 1]
                && (day > today || leastLet[day] > letInForce[day - 1])) {
            for (int later = day + 1; later < Math.min(days, day + shortestCharterDays); later++) {
                leastLet[later] = Math.max(leastLet[later], leastLet[day]);
            }
        }
    }

    /** No further ship can be hired so shortly before a limit falls that it could not be kept for its shortest charter. */
    private void leaveRoomForTheShortestCharter(int daysToDecide) {
        int approved = 0;
        for (int day = 0; shortestCharterDays > 0 && day < days; day++) {
            // A charter of the plan in force waits for no approval, but one that has yet to begin must last too.
            approved = day < today
                    ? hiredInForce[day]
                    : Math.min(hiredInForce[day], Math.max(approved, lasting(day, shortestCharterDays)));
            int lasting = lasting(day, daysToDecide + shortestCharterDays);
            mostHired[day] = Math.min(mostHired[day], Math.max(lasting, Math.max(leastHired[day], approved)));
        }
    }

    /** The most ships that may be hired on all of so many days from that one. */
    private int lasting(int day, int length) {
        return Arrays.stream(mostHired, day, Math.min(days, day + length)).min().orElseThrow();
    }

    /** A vessel's own rate is agreed, so {@code ship_price_factor} leaves it alone. Off hire, a charter costs nothing. */
    private void readVessels(Timeline timeline, double priceFactor) {
        List<Vessel> vessels = timeline.feederCase().vessels().stream()
                .filter(vessel -> vessel.shipType().equals(ship.shipType()))
                .toList();
        List<OffHire> offHire = timeline.feederCase().offHire();
        double owningRate = priceFactor * ship.owningUsdPerDay();
        for (int day = 0; day < days; day++) {
            LocalDate date = timeline.date(0).plusDays(day);
            int unnamed = ship.owned();
            for (Vessel vessel : vessels) {
                boolean sails = vessel.heldOn(date)
                        && offHire.stream().noneMatch(off -> off.vessel().equals(vessel.vessel()) && off.covers(date));
                if (vessel.tenure() == Vessel.Tenure.CHARTERED && sails) {
                    running[day]++;
                    runningUsd[day] += Objects.requireNonNullElse(vessel.usdPerDay(), hireUsdPerDay);
                } else if (vessel.tenure() == Vessel.Tenure.OWNED && unnamed > 0) {
                    unnamed--;
                    owned[day] += sails ? 1 : 0;
                    owningUsd[day] +=
                            vessel.heldOn(date) ? Objects.requireNonNullElse(vessel.usdPerDay(), owningRate) : 0;
                }
            }
            owned[day] += unnamed;
            owningUsd[day] += unnamed * owningRate;
        }
    }

    private int[] counted(Timeline timeline, List<CharterDecision> decisions, CharterSchedule.Side side) {
        int[] ships = new int[days];
        for (CharterDecision decision : decisions) {
            for (int day = Math.max(0, timeline.day(decision.effectiveDate())); day < days; day++) {
                ships[day] += side.change(decision);
            }
        }
        // A refusal that was taken back can leave a redelivery of ships that had gone already.
        return Arrays.stream(ships).map(count -> Math.max(0, count)).toArray();
    }

    /** The ships that must stay: inside the charter notice as the plan in force has them, and then for their shortest charter. */
    private int[] tooYoungToEnd(
            Timeline timeline,
            List<CharterDecision> decisions,
            CharterSchedule.Side side,
            int noticeEnd,
            int[] inForce) {
        int[] least = new int[days];
        for (int day = 0; day < Math.min(days, noticeEnd); day++) {
            least[day] = inForce[day];
        }
        int held = 0;
        for (CharterDecision decision : decisions.stream()
                .sorted(Comparator.comparing(CharterDecision::effectiveDate))
                .toList()) {
            held += side.change(decision);
            int first = timeline.day(decision.effectiveDate());
            for (int day = Math.max(0, first);
                    side.change(decision) > 0 && first < noticeEnd && day < Math.min(days, first + shortestCharterDays);
                    day++) {
                least[day] = Math.max(least[day], Math.min(held, inForce[day]));
            }
        }
        return least;
    }
}
