package org.feedernet.model.cases;

import java.util.Locale;
import org.feedernet.model.Internal;
import org.feedernet.model.TooLargeException;

/** The heap that solving a case takes, which grows with the square of its ports and terminals. */
@Internal
public final class MemoryNeed {
    private static final long BASE_BYTES = 64 << 20;
    /** A distance, and its entries in the tariffs of a solve and of the evaluator. */
    private static final long BYTES_PER_PORT_PAIR = 260;
    /** The solver's tables of miles, fuel and neighbours, for each direction. */
    private static final long BYTES_PER_TERMINAL_PAIR = 28;
    /** With leg rules or passages, each ship type has three tables of its own. */
    private static final long BYTES_PER_TYPE_AND_TERMINAL_PAIR = 24;
    /** Each ship type's tariffs at a terminal. */
    private static final long BYTES_PER_TYPE_AND_TERMINAL = 100;
    /** A garbage collector crawls without room to spare. */
    private static final double HEADROOM = 1.4;

    private MemoryNeed() {}

    /** Refuses at once a case that would exhaust the heap only after minutes of work. */
    public static void require(Case feederCase, long heapBytes) {
        long ports =
                feederCase.terminals().stream().map(Terminal::port).distinct().count();
        long terminals = feederCase.terminals().size();
        long types = feederCase.ships().size();
        boolean legsDiffer =
                !feederCase.legs().isEmpty() || !feederCase.passages().isEmpty();
        double needed = BASE_BYTES
                + HEADROOM
                        * (ports * ports / 2 * BYTES_PER_PORT_PAIR
                                + terminals * terminals * BYTES_PER_TERMINAL_PAIR
                                + (legsDiffer ? types * terminals * terminals * BYTES_PER_TYPE_AND_TERMINAL_PAIR : 0)
                                + types * terminals * BYTES_PER_TYPE_AND_TERMINAL);
        if (needed > Math.max(heapBytes, 2 * BASE_BYTES)) {
            long gigabytes = (long) Math.ceil(needed * 1.15 / (1 << 30));
            throw new TooLargeException(String.format(
                    Locale.ROOT,
                    "%,d terminals in %,d ports, with %,d ship types, need about %d GB of memory, and Java has %,d MB;"
                            + " give it more, as with JAVA_OPTS=-Xmx%dg, or keep only the ports that the line serves",
                    terminals,
                    ports,
                    types,
                    gigabytes,
                    heapBytes >> 20,
                    gigabytes));
        }
    }
}
