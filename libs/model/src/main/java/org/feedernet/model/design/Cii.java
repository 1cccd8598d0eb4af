package org.feedernet.model.design;

import java.util.List;

/**
 * The IMO's carbon intensity indicator of a ship that sails one service all year.
 *
 * @param attained grams of CO2 for each tonne of deadweight and nautical mile
 * @param years from the year of the case's fuel rules, as far as the requirements are set
 */
public record Cii(double attained, List<Rating> years) {
    /** @param rating from A to E */
    public record Rating(int year, double required, String rating) {}
}
