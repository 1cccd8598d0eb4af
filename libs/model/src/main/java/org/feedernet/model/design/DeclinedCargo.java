package org.feedernet.model.design;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cargo that a design does not carry.
 *
 * @param reason why, and the setting that would change it; null in a design that an earlier release stored
 */
public record DeclinedCargo(
        String terminal,
        double importTeuPerWeek,
        double exportTeuPerWeek,
        @Nullable String reason) {
    public DeclinedCargo(String terminal, double importTeuPerWeek, double exportTeuPerWeek) {
        this(terminal, importTeuPerWeek, exportTeuPerWeek, null);
    }

    /** The same cargo is equal whatever is said of it, as it was before it had a reason. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DeclinedCargo cargo && cargo.figures().equals(figures());
    }

    @Override
    public int hashCode() {
        return figures().hashCode();
    }

    private List<Object> figures() {
        return List.of(terminal, importTeuPerWeek, exportTeuPerWeek);
    }
}
