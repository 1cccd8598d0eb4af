package org.feedernet.model.fleet;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.feedernet.model.cases.ShipType;
import org.jspecify.annotations.Nullable;

/**
 * The ships of one type that a design may draw on. The least counts come from charters already fixed, which are paid
 * whether or not the design needs them. A null limit is no limit.
 */
public record FleetTerms(
        String shipType,
        int owned,
        int minCharteredIn,
        @Nullable Integer maxCharteredIn,
        int minCharteredOut,
        @Nullable Integer maxCharteredOut) {
    public static FleetTerms of(ShipType ship) {
        return new FleetTerms(ship.shipType(), ship.owned(), 0, ship.charterLimit(), 0, null);
    }

    public FleetTerms withOwned(int ships) {
        return new FleetTerms(
                shipType, ships, minCharteredIn, maxCharteredIn, Math.min(ships, minCharteredOut), maxCharteredOut);
    }

    /** These terms narrowed by a commitment. Where the two disagree, a charter already fixed wins over a limit. */
    public FleetTerms within(CharterCommitment commitment) {
        int in = Math.max(minCharteredIn, commitment.minCharteredIn());
        int out = Math.min(owned, Math.max(minCharteredOut, commitment.minCharteredOut()));
        return new FleetTerms(
                shipType,
                owned,
                in,
                limit(maxCharteredIn, commitment.maxCharteredIn(), in),
                out,
                limit(maxCharteredOut, commitment.maxCharteredOut(), out));
    }

    /** These terms narrowed by each commitment of this ship type that overlaps the days from start up to end. */
    public FleetTerms during(List<CharterCommitment> commitments, LocalDate start, LocalDate end) {
        FleetTerms narrowed = this;
        for (CharterCommitment commitment : commitments) {
            if (commitment.shipType().equals(shipType) && commitment.overlaps(start, end)) {
                narrowed = narrowed.within(commitment);
            }
        }
        return narrowed;
    }

    /** The most ships that can be deployed; {@code Integer.MAX_VALUE} without a limit. */
    public int available() {
        return maxCharteredIn == null ? Integer.MAX_VALUE : owned - minCharteredOut + maxCharteredIn;
    }

    public int charteredIn(int deployed) {
        return Math.max(minCharteredIn, deployed - owned + minCharteredOut);
    }

    public int charteredOut(int deployed) {
        int spare = Math.min(owned, owned + charteredIn(deployed) - deployed);
        return maxCharteredOut == null ? spare : Math.min(spare, maxCharteredOut);
    }

    private static @Nullable Integer limit(@Nullable Integer first, @Nullable Integer second, int floor) {
        if (first == null && second == null) {
            return null;
        }
        return Math.max(
                floor,
                Math.min(
                        Objects.requireNonNullElse(first, Integer.MAX_VALUE),
                        Objects.requireNonNullElse(second, Integer.MAX_VALUE)));
    }
}
