package org.feedernet.model.cases;

/** A row of {@code yearly-throughput}: the whole terminal, imports and exports together. */
public record YearlyThroughput(String terminal, int year, double teu) {}
