package org.feedernet.model.design;

import org.jspecify.annotations.Nullable;

/**
 * A terminal's cargo that finds no room, on the mean over the sampled weeks.
 *
 * @param called false where no service calls there, so that all its cargo is overflow
 */
public record Overflow(
        String terminal,
        double importTeuPerWeek,
        double exportTeuPerWeek,
        boolean called,
        @Nullable String reason) {
    public Overflow(String terminal, double importTeuPerWeek, double exportTeuPerWeek, boolean called) {
        this(terminal, importTeuPerWeek, exportTeuPerWeek, called, null);
    }

    /** With why it is left, and the setting that would change it. */
    public Overflow because(String why) {
        return new Overflow(terminal, importTeuPerWeek, exportTeuPerWeek, called, why);
    }

    public double teuPerWeek() {
        return importTeuPerWeek + exportTeuPerWeek;
    }
}
