package org.feedernet.model.design;

import java.util.List;

/** Puts a leg together figure by figure. One that is left out is zero or empty. */
public final class LegBuilder {
    private String from;
    private String to;
    private double nauticalMiles;
    private double loadTeu;
    private List<String> via = List.of();
    private double ecaNauticalMiles;

    LegBuilder(String from, String to) {
        this.from = from;
        this.to = to;
    }

    public LegBuilder from(String value) {
        from = value;
        return this;
    }

    public LegBuilder to(String value) {
        to = value;
        return this;
    }

    public LegBuilder nauticalMiles(double value) {
        nauticalMiles = value;
        return this;
    }

    public LegBuilder loadTeu(double value) {
        loadTeu = value;
        return this;
    }

    public LegBuilder via(List<String> value) {
        via = List.copyOf(value);
        return this;
    }

    public LegBuilder ecaNauticalMiles(double value) {
        ecaNauticalMiles = value;
        return this;
    }

    public Leg build() {
        return new Leg(from, to, nauticalMiles, loadTeu, via, ecaNauticalMiles);
    }
}
