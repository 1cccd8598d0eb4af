package org.feedernet.model.design;

/** One sailing between two terminals, and the cargo on board. */
public record Leg(String from, String to, double nauticalMiles, double loadTeu) {}
