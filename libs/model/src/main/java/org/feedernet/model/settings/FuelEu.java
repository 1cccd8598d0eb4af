package org.feedernet.model.settings;

/** Whether the line pays FuelEU Maritime's penalty. */
public enum FuelEu {
    OFF,
    ON
}
