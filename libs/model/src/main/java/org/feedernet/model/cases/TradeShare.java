package org.feedernet.model.cases;

import java.time.YearMonth;

/** A row of {@code trade-shares}: a month's part of a country's trade in that year; a year's 24 figures add up to 100. */
public record TradeShare(String country, YearMonth month, double importPercent, double exportPercent) {}
