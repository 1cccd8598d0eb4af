package org.feedernet.solver.steady;

import java.util.Arrays;
import org.feedernet.model.design.Costs;
import org.feedernet.model.fleet.CharterSchedule;
import org.feedernet.model.fleet.FleetUse;

/** The ships of one type that are hired and let on each day, so that some stints have the ships they need. */
final class Charters {
    private final Holdings holdings;
    private final ShipsNeeded ships;
    private final int[] hired;
    private final int[] let;

    /** By day, the mean rate of the ships hired, or else that of a new charter. */
    private final double[] hireUsdPerDay;

    Charters(Holdings holdings, ShipsNeeded ships) {
        this.holdings = holdings;
        this.ships = ships;
        hired = hire();
        let = let();
        hireUsdPerDay = rates();
    }

    Holdings holdings() {
        return holdings;
    }

    int count(CharterSchedule.Side side, int day) {
        return side == CharterSchedule.Side.IN ? hired[day] : let[day];
    }

    /** Whether these are the charters of the plan in force. */
    boolean asInForce() {
        return Arrays.equals(hired, holdings.hiredInForce) && Arrays.equals(let, holdings.letInForce);
    }

    /** The most ships that the services lack on a day of that week. */
    int mostLacking(int week) {
        int most = 0;
        for (int day = 7 * week; day < 7 * week + 7; day++) {
            most = Math.max(most, ships.deployed()[day] - holdings.available(day));
        }
        return most;
    }

    /** The ship-days that are lacking in that week only because others are still finishing their voyages. */
    int overlapShortfall(int week) {
        int shipDays = 0;
        for (int day = 7 * week; day < 7 * week + 7; day++) {
            shipDays += Math.max(0, ships.needed()[day] - Math.max(ships.deployed()[day], holdings.available(day)));
        }
        return shipDays;
    }

    /** A week's owning, hire, income and overlap. */
    Costs costs(int week) {
        double owningUsd = 0;
        double hireUsd = 0;
        double letUsd = 0;
        double overlapUsd = 0;
        for (int day = 7 * week; day < 7 * week + 7; day++) {
            int finishing = Math.min(hired[day], ships.needed()[day] - ships.deployed()[day]);
            owningUsd += holdings.owningUsd[day];
            hireUsd += holdings.runningUsd[day] + (hired[day] - finishing) * hireUsdPerDay[day];
            letUsd -= let[day] * holdings.letUsdPerDay;
            overlapUsd += finishing * hireUsdPerDay[day];
        }
        return Costs.NONE.withCapital(owningUsd, hireUsd, letUsd, overlapUsd);
    }

    Costs costs(Timeline timeline, Weeks span) {
        return span.stream()
                .mapToObj(week -> costs(week).times(timeline.part(week)))
                .reduce(Costs.NONE, Costs::plus);
    }

    FleetUse use(int day) {
        int charteredIn = holdings.running[day] + hired[day];
        int deployed = ships.deployed()[day];
        return new FleetUse(
                holdings.ship.shipType(),
                deployed,
                holdings.owned[day],
                charteredIn,
                let[day],
                Math.max(0, holdings.owned[day] + charteredIn - let[day] - deployed),
                hireUsdPerDay[day],
                holdings.letUsdPerDay);
    }

    /** The rate of a ship that is hired from one day up to another. One that stays to the end stays its shortest term. */
    double usdPerDay(int first, int end) {
        int term = end < holdings.days ? end - first : Math.max(end - first, holdings.shortestCharterDays);
        return holdings.market.usdPerDay(holdings.firstDay.plusDays(first), term);
    }

    private double[] rates() {
        double[] rates = new double[holdings.days];
        if (holdings.market.isFlat()) {
            Arrays.fill(rates, holdings.hireUsdPerDay);
            return rates;
        }
        for (int first = 0; first < holdings.days; first++) {
            if (hired[first] == 0) {
                rates[first] = usdPerDay(first, first + holdings.shortestCharterDays);
            }
            for (int ship = first == 0 ? 1 : hired[first - 1] + 1; ship <= hired[first]; ship++) {
                int end = first;
                while (end < holdings.days && hired[end] >= ship) {
                    end++;
                }
                double usd = usdPerDay(first, end);
                for (int day = first; day < end; day++) {
                    rates[day] += usd / hired[day];
                }
            }
        }
        return rates;
    }

    /** The ship hired last is the first to go, once its shortest charter is over and no like is wanted soon. */
    private int[] hire() {
        int[] wanted = new int[holdings.days];
        Arrays.setAll(
                wanted,
                day -> Math.max(
                        holdings.leastHired[day],
                        ships.needed()[day] - holdings.owned[day] + holdings.leastLet[day] - holdings.running[day]));
        int[] count = Arrays.copyOf(holdings.hiredInForce, holdings.days);
        int[] boundUntil = new int
                [1
                        + Arrays.stream(wanted).max().orElse(0)
                        + Arrays.stream(count).max().orElse(0)];
        int held = holdings.settledDays == 0 ? 0 : count[holdings.settledDays - 1];
        for (int day = holdings.settledDays; day < holdings.days; day++) {
            for (; held < wanted[day]; held++) {
                // The charters of the plan in force that are fixed already are bound by the least count.
                // One that was declined up to this day is a new charter.
                boolean approved = held < holdings.hiredInForce[day]
                        && (day == 0 || held >= holdings.hiredInForce[day - 1] || held < holdings.mostHired[day - 1]);
                boundUntil[held] =
                        approved && held < holdings.leastHired[day] ? day : holdings.earliestEnd(day, approved);
            }
            while (held > wanted[day]
                    && boundUntil[held - 1] <= day
                    && !reaches(wanted, held, day, Policy.SHORTEST_GAP_DAYS)
                    && !goesSoonAnyway(held, day)) {
                held--;
            }
            held = Math.min(held, holdings.mostHired[day]);
            count[day] = held;
        }
        return count;
    }

    /** A redelivery in force is not brought forward by a few days, which approving early would otherwise do. */
    private boolean goesSoonAnyway(int ship, int day) {
        return holdings.hiredInForce[day] >= ship
                && (day + Policy.DAYS_TO_DECIDE >= holdings.days
                        || !stays(holdings.hiredInForce, ship, day, Policy.DAYS_TO_DECIDE + 1));
    }

    /** A spare owned ship is let if it is not wanted back before its shortest charter is over. */
    private int[] let() {
        int[] spare = new int[holdings.days];
        Arrays.setAll(
                spare,
                day -> Math.max(
                        holdings.leastLet[day],
                        Math.min(
                                holdings.mostLet[day],
                                holdings.owned[day] + holdings.running[day] + hired[day] - ships.needed()[day])));
        int[] count = Arrays.copyOf(holdings.letInForce, holdings.days);

        int out = holdings.settledDays == 0 ? 0 : count[holdings.settledDays - 1];
        for (int day = holdings.settledDays; day < holdings.days; day++) {
            out = Math.max(holdings.leastLet[day], Math.min(out, spare[day]));
            while (out < spare[day]
                    && stays(spare, out + 1, day, holdings.leastDaysLet(day, out < holdings.letInForce[day]))) {
                out++;
            }
            count[day] = out;
        }
        return count;
    }

    private static boolean reaches(int[] counts, int ships, int from, int days) {
        for (int day = from; day < Math.min(counts.length, from + days); day++) {
            if (counts[day] >= ships) {
                return true;
            }
        }
        return false;
    }

    private static boolean stays(int[] counts, int ships, int from, int days) {
        for (int day = from; day < Math.min(counts.length, from + days); day++) {
            if (counts[day] < ships) {
                return false;
            }
        }
        return true;
    }
}
