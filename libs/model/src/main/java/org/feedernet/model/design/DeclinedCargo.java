package org.feedernet.model.design;

/** Cargo that a design chooses not to carry. */
public record DeclinedCargo(String terminal, double importTeuPerWeek, double exportTeuPerWeek) {}
