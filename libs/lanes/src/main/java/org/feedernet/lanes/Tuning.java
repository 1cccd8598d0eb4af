package org.feedernet.lanes;

/** The parameters of the search. Money is in multiples of the network's mean cost of a call, ships and sailing included. */
final class Tuning {
    /** At the start of a hot round, which forgets the network that it starts from. */
    static final double HOT = 0.8;
    /** At the start of a warm round, which keeps that network's shape. */
    static final double WARM = 0.3;
    /** At the end of every round. */
    static final double COLD = 0.03;

    /** A round has this many steps, times the square of the terminals, unless time is shorter. */
    static final long STEPS_PER_PAIR = 5_000;
    /** The chains compare their networks after each of a round's stages. */
    static final int STAGES = 40;
    /** A chain this far behind another will hardly catch up, even while it is hot. */
    static final double FAR_BEHIND = 20;
    /** The search ends early after so many rounds without a better network. */
    static final int IDLE_ROUNDS = 10;
    /** Without a time limit the chains do not follow the threads, so that results repeat on any machine. */
    static final int COUNTED_CHAINS = 2;

    /** How closely the odds of a kind of move follow its yield: 0 not at all, 1 in proportion. */
    static final double ADAPTATION = 0.7;
    /** The mean gain that a move is credited with for cargo which it does not touch, before it is given up. */
    static final double BENEFIT_OF_DOUBT = 0.3;
    /** After a promising move, so many of its new or relieved legs are offered to all lanes. */
    static final int LEGS_OFFERED = 3;
    /** The most paths that a lane takes up in one turn. */
    static final int PATHS_PER_TURN = 12;
    /** The most turns of lanes in one move, beyond one for each lane. It ends long chains of displaced cargo. */
    static final int EXTRA_TURNS = 200;
    /** Each leg costs this part of a typical TEU's worth, so that of two equal paths the shorter one is taken. */
    static final double LEG_TOLL = 0.001;
    /** What a crowded leg costs instead, so that cargo with a choice leaves its room to cargo without. */
    static final double CROWDED_TOLL = 0.02;
    /** A leg is crowded above this part of its capacity. */
    static final double CROWDED = 0.75;

    /** The part of the search's time that may go into routing its networks exactly. */
    static final double EXACT_SHARE = 0.08;

    /** A plan's search steps for each terminal at the default time limit. */
    static final long STEPS_PER_TERMINAL = 2_400;

    /** The steps in which a revision works on one group of services: enough to settle two or three. */
    static final long STEPS_PER_GROUP = 800;

    /** The most services in such a group. */
    static final int LARGEST_GROUP = 3;

    /** One group in so many also takes in every service that has changed already, and so costs nothing to change again. */
    static final int WIDE_GROUP_ODDS = 3;

    /** A revision ends early after so many groups without a better network, for each service. */
    static final int IDLE_GROUPS = 60;

    /** A move is drawn this often in a revision, until it leaves alone the services outside the group. */
    static final int DRAWS_IN_A_GROUP = 12;

    /** The searched week lies this many standard deviations above the mean: a lost TEU costs about three times an empty slot. */
    static final double HEADROOM = 0.5;

    /** A new service keeps the first call or the order of one before it, if that adds no more than this part to the network's cost. */
    static final double FAMILIAR_ORDER = 0.0005;

    /** A missed window or berth weighs this many times as much as a lane that is left short. */
    static final double MISS = 10;

    private Tuning() {}
}
