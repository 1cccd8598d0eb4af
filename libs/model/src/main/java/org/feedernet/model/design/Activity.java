package org.feedernet.model.design;

import org.feedernet.model.demand.Cargo;

/**
 * A line of a service's timetable. Hours count from the start of loading at the hub, and cover one ship's whole cycle;
 * each further ship follows {@code frequencyDays} later.
 *
 * @param terminal where the ship is, or is bound for
 * @param cargo what is handled, for a voyage
 */
public record Activity(Kind kind, String terminal, double startHour, double endHour, Cargo cargo) {
    /** Loading and discharging are at the hub; waiting is at a canal or strait. */
    public enum Kind {
        LOADING,
        SAILING,
        WAITING,
        CALL,
        DISCHARGING,
        LAY_UP,
        IDLE
    }

    /** Whether it is a stay that customers see: the loading, a call or the discharging. */
    public boolean inPort() {
        return kind == Kind.LOADING || kind == Kind.CALL || kind == Kind.DISCHARGING;
    }
}
