package org.feedernet.lanes;

/** What a path pays for the room and the time that it takes up, beyond its handling. Infinite where it may not. */
interface Tolls {
    /** Nothing: the network as if it were empty. */
    Tolls FREE = new Tolls() {
        @Override
        public double legUsd(Loop loop, int leg) {
            return 0;
        }

        @Override
        public double moveUsd(Loop loop, int terminal) {
            return 0;
        }
    };

    double legUsd(Loop loop, int leg);

    /** For loading or discharging a TEU. */
    double moveUsd(Loop loop, int terminal);
}
