package org.feedernet.model.demand;

import java.time.LocalDate;

/** A row of a weekly table: actuals, or a planner's own forecast. */
public record WeeklyVolume(LocalDate weekStart, String terminal, double importTeu, double exportTeu) {}
