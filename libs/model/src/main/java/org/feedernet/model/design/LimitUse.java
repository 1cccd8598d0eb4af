package org.feedernet.model.design;

/**
 * How near a service comes to one of its ship's load limits, on the leg where it comes nearest.
 *
 * @param limit such as {@code slots}, {@code deadweight} or {@code reefer plugs}
 * @param after the terminal that this leg leaves
 * @param utilisation the peak over the capacity
 */
public record LimitUse(String limit, String unit, double peak, double capacity, double utilisation, String after) {}
