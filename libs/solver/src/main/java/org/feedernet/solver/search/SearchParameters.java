package org.feedernet.solver.search;

/**
 * Every number that steers the search, with its reason. None depends on a problem's name or units. For experiments, a
 * system property overrides each: {@code -Dfeedernet.search.mean_removed=10}, or {@code -Dfeedernet.search.long.hot=2}.
 */
final class SearchParameters {
    // Rounds and cycles

    /** A short first cycle turns the first solution into one whose cost and route length can set the temperatures. */
    static final int SETTLING_STEPS_PER_CUSTOMER = whole("settling_steps_per_customer", 30);

    /** The most of the budget for that first cycle, so that even a short solve has time for a hot one. */
    static final double SETTLING_SHARE = number("settling_share", 0.1);

    /**
     * The steps of one walk in a round. Several rounds feed recombination with more varied routes than one long one.
     */
    static final double ROUND_STEPS_PER_CUSTOMER = number("round_steps_per_customer", 2000);

    /**
     * Problems with fewer customers than this are exhausted sooner, so their rounds shrink faster than in proportion.
     */
    static final double FULL_ROUND_CUSTOMERS = number("full_round_customers", 50);

    /** Rounds are this much longer where cargo is split or declined, since quantities must settle as well as routes. */
    static final double DIVIDED_ROUND_FACTOR = number("divided_round_factor", 4);

    /** The parts of a cycle. Between them the walks meet, and a thread that the proof has freed can join in. */
    static final int STAGES = whole("stages", 8);

    /** The walks of a search without a time limit. It is fixed so that the result does not depend on the machine. */
    static final int COUNTED_WALKS = whole("counted_walks", 2);

    /** The search ends once this many hot walks in a row have matched the best solution without beating it. */
    static final int ENOUGH_REPEATS = whole("enough_repeats", 10);

    // Cooling

    /** Short routes recombine well, so the walk stays cool and leaves a quarter of the time to recombination. */
    static final CoolingSchedule SHORT_ROUTES = schedule("short", 0.35, 0.08, 0.02, 0.65, 0.75, 1, 0.4);

    /** Long routes seldom fit together. To reshape them the walk must be hotter, and overload them more often. */
    static final CoolingSchedule LONG_ROUTES = schedule("long", 1.5, 0.2, 0.05, 0.85, 0.9, 4, 0.8);

    /** The mean stops from which routes are long. Beyond it, a pool holds too few of the possible routes. */
    static final int LONG_FROM_STOPS = whole("long_from_stops", 6);

    /** The share of a warm cycle's steps that should break a limit. It is low because that cycle must end feasible. */
    static final double WARM_BROKEN_SHARE = number("warm_broken_share", 0.35);

    /**
     * Later hot cycles aim up to this much below the schedule's share, at random, as no one share suits every problem.
     */
    static final double BROKEN_SHARE_SPREAD = number("broken_share_spread", 0.3);

    /** Or up to this much above it. */
    static final double BROKEN_SHARE_RISE = number("broken_share_rise", 0.1);

    // Penalties

    /** The steps between two changes of the penalties: enough to tell how often each limit is broken. */
    static final int PENALTY_WINDOW = whole("penalty_window", 100);

    /** Penalties move fast at first, to find their level. After this many windows they move half as fast. */
    static final double PENALTY_SETTLING_WINDOWS = number("penalty_settling_windows", 20);

    /** They never move slower than this, so that they can follow the falling temperature. */
    static final double PENALTY_LEAST_GAIN = number("penalty_least_gain", 0.4);

    // Ruin

    /**
     * The mean number of visits that a step removes. More would reach further, but make steps slower and rarer to pass.
     */
    static final double MEAN_REMOVED = number("mean_removed", 8);

    /** The most visits removed from one route, so that a step on long routes still opens more than one. */
    static final double LONGEST_STRING = number("longest_string", 10);

    /** A string leaves some visits in its middle in place, so that two parts of one route are freed together. */
    static final double SPLIT_STRING_CHANCE = number("split_string_chance", 0.5);

    /** The chance that this middle part ends at each further visit. A low one frees parts that lie far apart. */
    static final double GAP_END_CHANCE = number("gap_end_chance", 0.1);

    /** A whole route is removed, since strings alone would hardly ever save a long route's vehicle. */
    static final double WHOLE_ROUTE_CHANCE = number("whole_route_chance", 0.02);

    /** A route is reversed. Its peak load depends on its direction, which insertion never changes. */
    static final double REVERSE_CHANCE = number("reverse_chance", 0.2);

    /** Two ruined routes exchange their tails, which moves more visits at once than a string holds. */
    static final double CROSS_CHANCE = number("cross_chance", 0.15);

    /**
     * A route is rebuilt for a random vehicle type. Priced one visit at a time, a larger one seldom looks worth its
     * cost.
     */
    static final double RESERVE_CHANCE = number("reserve_chance", 0.2);

    /** A favoured route is restored whole, since it is cheaper only once its last visit is in place. */
    static final double FAVOURED_CHANCE = number("favoured_chance", 0.1);

    // Insertion

    /** One best position in so many is overlooked, so that the same ruin is not always mended in the same way. */
    static final int BLINK_ONE_IN = whole("blink_one_in", 64);

    /**
     * Only the routes of so many nearest customers are tried, which keeps a step's time apart from the problem's size.
     */
    static final int NEAR_CUSTOMERS = whole("near_customers", 20);

    /** With at most this many routes all are tried, which is then no slower. */
    static final int FEW_ROUTES = whole("few_routes", 24);

    /** One insertion in so many tries all routes anyway, since a long leg may pass by without a call nearby. */
    static final int FULL_SCAN_ONE_IN = whole("full_scan_one_in", 16);

    /** A step opens a route whatever it costs, since a further route seldom pays for its first customer alone. */
    static final double OPEN_CHANCE = number("open_chance", 0.02);

    /** A customer without cargo is offered to the changed routes, as a short cut or a way round a closed leg. */
    static final double WAYPOINT_CHANCE = number("waypoint_chance", 0.25);

    /** Such a customer is placed first whatever it costs, since it may pay only once the others line up round it. */
    static final double FORCED_WAYPOINT_CHANCE = number("forced_waypoint_chance", 0.1);

    /** The nearest customers listed for each. A ruin finds its routes long before the list ends. */
    static final int MOST_NEIGHBOURS = whole("most_neighbours", 200);

    /** The most vehicles of one type moved between routes after a step. It only bounds the step's time. */
    static final int MOST_VEHICLE_MOVES = whole("most_vehicle_moves", 50);

    // Insertion of split or declined cargo

    /** As {@link #BLINK_ONE_IN}, but more often, since each position is offered once for each vehicle type. */
    static final int DIVIDED_BLINK_ONE_IN = whole("divided_blink_one_in", 32);

    /** The visits left on the ruined routes are emptied, so that their cargo competes for the room again. */
    static final double UNLOAD_CHANCE = number("unload_chance", 0.3);

    /** Visits are made that do not pay yet, since a route may pay only once several customers share it. */
    static final double BOLD_CHANCE = number("bold_chance", 0.3);

    /** Routes outside the ruin are offered other vehicle types only this often, since that is slow and seldom wins. */
    static final double OTHER_TYPE_CHANCE = number("other_type_chance", 0.1);

    /** A visit takes only the cargo that there is time for without a further vehicle. */
    static final double FRUGAL_CHANCE = number("frugal_chance", 0.3);

    /** The most visits that one step gives one customer. It only ends a step on absurd demand. */
    static final int MOST_VISITS = whole("most_visits", 2000);

    // Recombination

    /** A step that is refused by at most this many temperatures may still have built a good route for the pool. */
    static final double COLLECTED_WITHIN = number("collected_within", 25);

    /** A full pool drops its worse half. The size holds its memory to some tens of megabytes. */
    static final int POOL_ROUTES = whole("pool_routes", 65_536);

    /** The most stops on the routes handed to one recombination, each pivot of which reads them all. */
    static final int POOL_STOPS = whole("pool_stops", 250_000);

    /**
     * The arithmetic operations that recombination gets for each step of annealing, so that neither starves the other.
     */
    static final int EFFORT_PER_STEP = whole("effort_per_step", 3000);

    /** The stops in the first region. A problem of up to this size is first tried whole. */
    static final int FIRST_REGION = whole("first_region", 120);

    /** A smaller region holds too few routes to recombine. */
    static final int SMALLEST_REGION = whole("smallest_region", 20);

    /** A larger region is too slow for a simplex method with a dense inverse. */
    static final int LARGEST_REGION = whole("largest_region", 500);

    /** The region grows by this factor after a partition that was solved to the end. */
    static final double REGION_GROWTH = number("region_growth", 1.1);

    /** It shrinks faster than it grows after one that was not, since that one used up all its effort. */
    static final double REGION_SHRINKAGE = number("region_shrinkage", 0.8);

    /** The effort is shared among at least this many regions, so that one hard region cannot take it all. */
    static final int FEWEST_REGIONS = whole("fewest_regions", 4);

    /** A large problem gets one region for so many customers, so that the regions overlap and cover it. */
    static final int CUSTOMERS_PER_REGION = whole("customers_per_region", 25);

    /** A partition changes each type's vehicles by at most this many, since each number takes a column. */
    static final int FLEET_REACH = whole("fleet_reach", 12);

    /** The most nested branches, since each holds a copy of the basis inverse. */
    static final int DEEPEST_BRANCH = whole("deepest_branch", 100);

    private SearchParameters() {}

    private static CoolingSchedule schedule(
            String name,
            double hot,
            double warm,
            double cold,
            double hotShare,
            double annealingShare,
            int firstCollectingStage,
            double brokenShare) {
        return new CoolingSchedule(
                number(name + ".hot", hot),
                number(name + ".warm", warm),
                number(name + ".cold", cold),
                number(name + ".hot_share", hotShare),
                number(name + ".annealing_share", annealingShare),
                whole(name + ".first_collecting_stage", firstCollectingStage),
                number(name + ".broken_share", brokenShare));
    }

    private static int whole(String name, int usual) {
        return (int) number(name, usual);
    }

    private static double number(String name, double usual) {
        String given = System.getProperty("feedernet.search.".concat(name));
        return given == null ? usual : Double.parseDouble(given);
    }
}
