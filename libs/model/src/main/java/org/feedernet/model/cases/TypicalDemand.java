package org.feedernet.model.cases;

/** A row of {@code demand}. */
public record TypicalDemand(String terminal, double importTeuPerWeek, double exportTeuPerWeek) {}
