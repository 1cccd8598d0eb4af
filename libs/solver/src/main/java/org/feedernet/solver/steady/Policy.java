package org.feedernet.solver.steady;

/** The parameters of steady planning, each with its reason. */
final class Policy {
    /** Sample paths for choosing changes and for judging them, in all. More would narrow the error only slowly. */
    static final int MOST_PATHS = 96;
    /** Below this many, the error of a saving cannot be told. */
    static final int FEWEST_PATHS = 12;
    /** Weeks times terminals times paths: about 25 MB. A large case gets fewer paths. */
    static final int MOST_SAMPLED_FIGURES = 300_000;
    /** The weeks on which a search costs each route; its time grows in proportion. */
    static final int SEARCHED_WEEKS = 128;

    /** A search that starts from nothing takes this many times as long. */
    static final int FROM_SCRATCH = 5;
    /** The yardstick of a replay is searched for once, and should be hard to beat. */
    static final int IN_HINDSIGHT = 10;

    /** A saving counts once it is this many standard errors above nothing. */
    static final double STANDARD_ERRORS = 2;
    /**
     * Beyond its change cost, each new service must save this part of what a mean service costs. The search fits a network to
     * the forecast's errors as well as to the cargo, and the next forecast undoes such savings.
     */
    static final double MARGIN = 0.04;
    /** The margin is that of the weeks ahead, and of at least this many: a network sails on beyond the plan's end. */
    static final int LEAST_MARGIN_WEEKS = 13;
    /** For this long after a version, its changes have had no time to show what they do. */
    static final int SETTLING_WEEKS = 6;
    /** Meanwhile, another version must save this many times {@code min_saving_percent}. */
    static final double SETTLING_FACTOR = 4;
    /** A terminal's cargo has stepped once it is this far from what was planned for: well beyond a forecast's drift. */
    static final double STEP = 0.4;
    /** Steps count once they add up to this part of the line's cargo. */
    static final double STEPPED_PART = 0.02;
    /** After a step, these replace the margin and the default of {@code min_saving_percent}. */
    static final double MARGIN_AFTER_A_STEP = 0.015;

    static final double SAVING_PERCENT_AFTER_A_STEP = 0.5;
    /** A change that starts no service, such as one ship more, must still save this part of the margin. */
    static final double LEAST_MARGINS = 0.5;

    /** A repair that cannot wait for the notice weighs each service that it touches by this many margins. */
    static final double URGENT_MARGINS = 3;

    /** A change that starts this many weeks after the notice or later can wait for a better forecast. */
    static final int DUE_WEEKS = 2;
    /** A planner who approves by hand gets this long before a proposal's first change falls inside the notice. */
    static final int DAYS_TO_DECIDE = 7;
    /** No ship is handed back, or let, for less than this: fixing a charter is work, and delivery takes days. */
    static final int SHORTEST_GAP_DAYS = 28;

    /** A change to at most this many services can be read at a glance. */
    static final int SERVICES_IN_A_SMALL_CHANGE = 3;
    /** Small changes are preferred to a redesign while they bring this part of its saving. */
    static final double ENOUGH_OF_A_REDESIGN = 0.8;
    /** The groups of services that are redesigned by themselves, the nearest first. */
    static final int MOST_GROUPS = 48;
    /** With lanes, each such search routes all the cargo, so fewer groups get this part of a whole search's steps. */
    static final double GROUP_WITH_LANES = 0.06;

    static final int MOST_GROUPS_WITH_LANES = 16;

    /** With lanes, every service bears on every other, and a redesign is all the harder to read and to sell. */
    static final double ENOUGH_OF_A_REDESIGN_WITH_LANES = 0.6;

    /** The weeks at which a change may start or end are thinned to this many, which monthly periods keep for a year. */
    static final int MOST_DATES = 14;

    private Policy() {}
}
