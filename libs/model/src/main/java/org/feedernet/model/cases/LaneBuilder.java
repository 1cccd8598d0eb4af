package org.feedernet.model.cases;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a lane together column by column. One that is left out is zero or blank. */
public final class LaneBuilder {
    private List<String> origin;
    private List<String> destination;
    private double teuPerWeek;
    private @Nullable Double revenueUsdPerTeu;
    private double penaltyUsdPerTeu;
    private @Nullable Double maxTransitDays;
    private @Nullable Double tonsPerTeu;
    private @Nullable Double reeferShare;
    private @Nullable Boolean empty;

    LaneBuilder(List<String> origin, List<String> destination) {
        this.origin = origin;
        this.destination = destination;
    }

    public LaneBuilder origin(List<String> value) {
        origin = List.copyOf(value);
        return this;
    }

    public LaneBuilder destination(List<String> value) {
        destination = List.copyOf(value);
        return this;
    }

    public LaneBuilder teuPerWeek(double value) {
        teuPerWeek = value;
        return this;
    }

    public LaneBuilder revenueUsdPerTeu(@Nullable Double value) {
        revenueUsdPerTeu = value;
        return this;
    }

    public LaneBuilder penaltyUsdPerTeu(double value) {
        penaltyUsdPerTeu = value;
        return this;
    }

    public LaneBuilder maxTransitDays(@Nullable Double value) {
        maxTransitDays = value;
        return this;
    }

    public LaneBuilder tonsPerTeu(@Nullable Double value) {
        tonsPerTeu = value;
        return this;
    }

    public LaneBuilder reeferShare(@Nullable Double value) {
        reeferShare = value;
        return this;
    }

    public LaneBuilder empty(@Nullable Boolean value) {
        empty = value;
        return this;
    }

    public Lane build() {
        return new Lane(
                origin,
                destination,
                teuPerWeek,
                revenueUsdPerTeu,
                penaltyUsdPerTeu,
                maxTransitDays,
                tonsPerTeu,
                reeferShare,
                empty);
    }
}
