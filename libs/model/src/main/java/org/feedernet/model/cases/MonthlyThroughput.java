package org.feedernet.model.cases;

import java.time.YearMonth;

/** A row of {@code monthly-throughput}: the whole terminal. */
public record MonthlyThroughput(YearMonth month, String terminal, double importTeu, double exportTeu) {}
