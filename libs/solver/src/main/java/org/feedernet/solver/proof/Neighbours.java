package org.feedernet.solver.proof;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The few terminals nearest to each, which a relaxed path remembers having called. A memory is a set of their ranks. */
final class Neighbours {
    static final int COUNT = 6;

    private final int[][] nearest;
    /** By terminal and other terminal: the other's bit in the first's memory, or zero. */
    private final int[][] bits;

    Neighbours(ShipTables tables, Effort effort) {
        nearest = new int[tables.hub][];
        bits = new int[tables.hub][tables.hub];
        for (int terminal = 0; terminal < tables.hub; terminal++) {
            effort.spend(50L * tables.hub);
            int centre = terminal;
            nearest[centre] = IntStream.range(0, tables.hub)
                    .filter(other -> tables.open(centre, other))
                    .boxed()
                    .sorted(Comparator.comparingDouble(other -> tables.miles[centre][other]))
                    .limit(COUNT)
                    .mapToInt(Integer::intValue)
                    .toArray();
            for (int rank = 0; rank < nearest[centre].length; rank++) {
                bits[centre][nearest[centre][rank]] = 1 << rank;
            }
        }
    }

    /** The memory after a path from {@code first} is extended backwards to {@code earlier}; -1 if it remembers that terminal. */
    int prepend(int earlier, int first, int memory) {
        if ((memory & bits[first][earlier]) != 0) {
            return -1;
        }
        int[] own = bits[earlier];
        int extended = own[first];
        for (int rest = memory; rest != 0; rest &= rest - 1) {
            extended |= own[nearest[first][Integer.numberOfTrailingZeros(rest)]];
        }
        return extended;
    }
}
