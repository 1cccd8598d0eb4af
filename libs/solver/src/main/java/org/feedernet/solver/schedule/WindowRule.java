package org.feedernet.solver.schedule;

import static org.feedernet.model.Tolerance.EPSILON;

import java.util.List;
import java.util.Optional;
import org.feedernet.model.cases.Case;
import org.feedernet.model.settings.Settings;

/**
 * Tells a search quickly whether a rotation can keep its windows and buffer with every berth to itself. It is a fast copy of
 * {@link Cycle#earliest} without the transit limits, and is tested against the scheduler. Threads may share it.
 */
public final class WindowRule {
    private final Openings[] openings;
    private final int[] berths;
    private final int frequencyHours;
    private final double bufferHours;

    private WindowRule(Case feederCase, List<String> terminals) {
        Networks networks = new Networks(feederCase);
        frequencyHours = Networks.frequencyHours(feederCase.get(Settings.FREQUENCY_DAYS));
        bufferHours = networks.bufferHours;
        berths = terminals.stream()
                .mapToInt(terminal -> networks.berths.getOrDefault(terminal, Integer.MAX_VALUE))
                .toArray();
        openings = terminals.stream()
                .map(terminal -> networks.openings(terminal, frequencyHours))
                .toArray(Openings[]::new);
    }

    /**
     * Empty for a case without windows, berths or a buffer.
     *
     * @param terminals each is known by its index here
     */
    public static Optional<WindowRule> of(Case feederCase, List<String> terminals) {
        return feederCase.isScheduled() ? Optional.of(new WindowRule(feederCase, terminals)) : Optional.empty();
    }

    /** The time to keep in hand on a leg of that length. */
    public double bufferHours(double nauticalMiles) {
        return nauticalMiles > 0 ? bufferHours : 0;
    }

    /** @param leastHours from the start of each call to the start of the next, at the top speed and with the buffer */
    public boolean canKeep(int[] terminals, double[] leastHours, double cycleHours) {
        Openings first = openings[terminals[0]];
        double start = first.next(0);
        while (start <= frequencyHours + EPSILON) {
            double hour = start + leastHours[0];
            double unhinderedHours = leastHours[0];
            for (int call = 1; call < terminals.length && Double.isFinite(hour); call++) {
                hour = openings[terminals[call]].next(hour) + leastHours[call];
                unhinderedHours += leastHours[call];
            }
            if (hour <= start + cycleHours + EPSILON) {
                return true;
            }
            if (Double.isInfinite(hour) || unhinderedHours > cycleHours + EPSILON) {
                return false;
            }
            // No start before this one is back in time either.
            start = first.next(hour - cycleHours);
        }
        return false;
    }

    public int berths(int terminal) {
        return berths[terminal];
    }

    /** The most calls of that length that one berth can take in a round of sailings, each beginning in a window. */
    public int mostCalls(int terminal, double stayHours) {
        int calls = 0;
        for (double hour = openings[terminal].next(0);
                hour < frequencyHours;
                hour = openings[terminal].next(hour + Math.max(1, stayHours))) {
            calls++;
        }
        return calls;
    }
}
