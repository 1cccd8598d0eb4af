package org.feedernet.model.plan;

import org.feedernet.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One figure that a scenario takes to be other than the case says.
 *
 * @param table {@code settings}, {@code demand}, {@code ships} or {@code terminals}
 * @param row a ship type or a terminal. For demand also a lane or a region, and null for all cargo
 * @param column a column or a setting. Demand has one, {@code percent}, by which it rises
 * @param value as it would be typed in the cell; empty for the default
 */
@Internal
public record Assumption(String table, @Nullable String row, String column, String value) {}
