package org.feedernet.model.cases;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code charter-rates}: the hire of a charter that begins on or after a day, for its whole term.
 *
 * @param from null for any day
 * @param minDays the shortest term that gets this rate
 */
public record CharterRate(String shipType, @Nullable LocalDate from, int minDays, double usdPerDay) {}
