package org.feedernet.model.design;

/** The parts of {@link Costs}, in the order in which reports list them. */
public enum CostPart {
    SEA_FUEL("Sea fuel"),
    SULPHUR("Low-sulphur fuel"),
    PORT_FUEL("Port fuel"),
    PORT_CALLS("Port calls"),
    HANDLING("Handling"),
    PASSAGE_FEES("Passage fees"),
    CARBON("Carbon"),
    UK_CARBON("UK carbon"),
    FUEL_EU("FuelEU"),
    SCHEDULE("Keeping the schedule"),
    OPERATING("Operating"),
    OWNING("Owning"),
    CHARTER_IN("Charter in"),
    CHARTER_OUT("Charter out"),
    PENALTY("Penalties"),
    LOST_REVENUE("Lost revenue"),
    CHANGE("Service changes"),
    OVERFLOW("Overflow"),
    OVERLAP("Overlap of ships");

    private final String label;

    CostPart(String label) {
        this.label = label;
    }

    /** Its name in a report. */
    public String label() {
        return label;
    }
}
