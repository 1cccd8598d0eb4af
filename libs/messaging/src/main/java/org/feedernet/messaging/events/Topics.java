package org.feedernet.messaging.events;

/** The Kafka topics. */
public final class Topics {
    public static final String CASES = "feedernet.cases";
    public static final String WEEKLY_DEMAND = "feedernet.weekly-demand";
    public static final String ACTUALS = "feedernet.actuals";
    public static final String NETWORK_DESIGNS = "feedernet.network-designs";
    public static final String NETWORKS_IN_FORCE = "feedernet.networks-in-force";
    public static final String VERSIONS = "feedernet.versions";
    public static final String CHARTER_DECISIONS = "feedernet.charter-decisions";
    public static final String STUDY_RUNS = "feedernet.study-runs";
    public static final String DEAD_LETTERS = "feedernet.dead-letters";

    private Topics() {}
}
