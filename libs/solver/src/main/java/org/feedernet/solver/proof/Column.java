package org.feedernet.solver.proof;

/**
 * A service that a design may hold, or the choice to pass by a terminal that has no cargo.
 *
 * @param usd over the design's days, without what its ships cost
 * @param key the set of its terminals: their bits, or a hash where there are more than 64
 */
record Column(int shipType, int ships, int[] calls, double usd, long key) {
    static final int NO_SHIP = -1;

    /** Of two columns that are equal in these, a design needs only the cheaper. */
    record Shape(int shipType, int ships, long key) {
        // Spelt out because the generated methods are slow until compiled, and a proof may take less time than that.
        @Override
        public boolean equals(Object other) {
            return other instanceof Shape shape
                    && shape.key == key
                    && shape.ships == ships
                    && shape.shipType == shipType;
        }

        @Override
        public int hashCode() {
            return (int) ((key * 0x9E3779B97F4A7C15L) >>> 32) + 31 * ships + 7 * shipType;
        }
    }

    boolean sailed() {
        return shipType != NO_SHIP;
    }

    Shape shape() {
        return new Shape(shipType, ships, key);
    }
}
