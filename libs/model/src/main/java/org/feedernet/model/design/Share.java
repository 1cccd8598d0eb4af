package org.feedernet.model.design;

import org.feedernet.model.demand.Cargo;

/** The parts, from 0 to 1, of a terminal's imports and exports that one call handles. */
public record Share(double importShare, double exportShare) {
    public static final Share ALL = new Share(1, 1);
    public static final Share NONE = new Share(0, 0);

    public Cargo of(Cargo cargo) {
        return new Cargo(cargo.importTeu() * importShare, cargo.exportTeu() * exportShare);
    }

    public Share plus(Share other) {
        return new Share(importShare + other.importShare, exportShare + other.exportShare);
    }
}
