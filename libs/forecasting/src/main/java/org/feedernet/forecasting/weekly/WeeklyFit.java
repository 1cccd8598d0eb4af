package org.feedernet.forecasting.weekly;

import java.util.List;

/** Some weekly series, fitted together, in the order in which they were given. */
public record WeeklyFit(List<FittedWeeks> series, Correlations correlations) {}
