package org.feedernet.sea;

import java.util.stream.IntStream;

/** {@code Math.atan2} to the last digit or two, several times as fast. It took a quarter of the time of a large plot. */
final class Arctangent {
    private static final int STEPS = 128;
    private static final double[] AT_STEP = IntStream.rangeClosed(0, STEPS)
            .mapToDouble(step -> Math.atan((double) step / STEPS))
            .toArray();

    private Arctangent() {}

    static double of(double y, double x) {
        double across = Math.abs(x);
        double up = Math.abs(y);
        if (across == 0 && up == 0) {
            return 0;
        }
        double angle = up <= across ? upToOne(up / across) : Math.PI / 2 - upToOne(across / up);
        return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
    }

    /** The angle of the nearest step, and a short series for the small angle that is left. */
    private static double upToOne(double slope) {
        int step = (int) (slope * STEPS + 0.5);
        double near = (double) step / STEPS;
        double rest = (slope - near) / (1 + slope * near);
        double squared = rest * rest;
        return AT_STEP[step] + rest * (1 - squared * (1.0 / 3 - squared / 5));
    }
}
