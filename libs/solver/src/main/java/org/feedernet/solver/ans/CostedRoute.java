package org.feedernet.solver.ans;

import org.feedernet.model.Tolerance;

/** Calls on some vehicles of one type. The cost leaves out that of the vehicles. */
record CostedRoute(int[] calls, double cost, State state, int type, int vehicles) {
    static final CostedRoute EMPTY = new CostedRoute(new int[0], 0, State.FEASIBLE, 0, 0);

    /** From best to worst. A tolerated route breaks its limits by no more than a shake may. */
    enum State {
        FEASIBLE,
        TOLERATED,
        BEYOND;

        static State of(double load, double capacity, double duration, double durationLimit) {
            if (!Tolerance.exceeds(load, capacity) && !Tolerance.exceeds(duration, durationLimit)) {
                return FEASIBLE;
            }
            return load <= Fitness.CAPACITY_TOLERANCE * capacity
                            && duration <= Fitness.DURATION_TOLERANCE * durationLimit
                    ? TOLERATED
                    : BEYOND;
        }
    }

    /** One if it breaks a limit, else zero. */
    int broken() {
        return state == State.FEASIBLE ? 0 : 1;
    }
}
