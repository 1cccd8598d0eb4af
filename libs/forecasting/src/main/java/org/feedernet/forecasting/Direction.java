package org.feedernet.forecasting;

import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.model.settings.Settings;

/** Import goes from the hub to a terminal, export the other way. */
public enum Direction {
    IMPORT,
    EXPORT;

    public double of(Cargo cargo) {
        return this == IMPORT ? cargo.importTeu() : cargo.exportTeu();
    }

    public double of(WeeklyVolume week) {
        return this == IMPORT ? week.importTeu() : week.exportTeu();
    }

    /** For example "Odessa import". */
    public String seriesName(String terminal) {
        return terminal + " " + Settings.label(this);
    }
}
