package org.feedernet.model.design;

/**
 * A terminal's cargo that finds no room, on the mean over the sampled weeks.
 *
 * @param called false where no service calls there, so that all its cargo is overflow
 */
public record Overflow(String terminal, double importTeuPerWeek, double exportTeuPerWeek, boolean called) {
    public double teuPerWeek() {
        return importTeuPerWeek + exportTeuPerWeek;
    }
}
