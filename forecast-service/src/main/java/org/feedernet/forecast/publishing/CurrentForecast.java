package org.feedernet.forecast.publishing;

import java.time.Instant;
import org.feedernet.forecasting.CaseForecast;

/** The newest forecast of a case, and why it was made. */
public record CurrentForecast(
        long number, int caseRevision, String cause, Instant publishedAt, boolean overridden, CaseForecast forecast) {}
