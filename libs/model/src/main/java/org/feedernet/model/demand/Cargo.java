package org.feedernet.model.demand;

/** Import goes from the hub to a terminal, export the other way. */
public record Cargo(double importTeu, double exportTeu) {
    public static final Cargo NONE = new Cargo(0, 0);

    public double totalTeu() {
        return importTeu + exportTeu;
    }

    /** The room that the cargo needs on a ship that calls nowhere else. */
    public double peakTeu() {
        return Math.max(importTeu, exportTeu);
    }

    public Cargo times(double factor) {
        return new Cargo(importTeu * factor, exportTeu * factor);
    }

    public Cargo plus(Cargo other) {
        return new Cargo(importTeu + other.importTeu, exportTeu + other.exportTeu);
    }
}
