package org.feedernet.forecasting.weekly;

import java.time.LocalDate;
import java.util.function.ToDoubleFunction;

/**
 * What was expected of a series before its weeks were seen, from monthly history or a typical week. It lends its level to
 * the first weeks, and its shape for as long as the weeks bear that out.
 *
 * @param teu by the first day of a week, with a month's cargo spread evenly over its days
 * @param dayFactor the multiple of that which an assumed pattern within the month gives
 * @param nearSpread the standard deviation of its logarithmic error at once
 * @param yearSpread the same, a year ahead
 */
public record Baseline(
        ToDoubleFunction<LocalDate> teu, ToDoubleFunction<LocalDate> dayFactor, double nearSpread, double yearSpread) {}
