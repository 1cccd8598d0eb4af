package org.feedernet.sea;

import java.util.ArrayList;
import java.util.List;

/**
 * The way by sea from one port to another.
 *
 * @param nauticalMiles the length of the line, and an allowance for fairways
 * @param via the canals and straits passed, in order
 * @param points longitude and latitude, as in GeoJSON. Longitudes run on past ±180°, so that the line is unbroken
 */
public record SeaPath(String from, String to, double nauticalMiles, List<String> via, List<double[]> points) {
    static SeaPath along(String from, String to, List<Point> corners) {
        List<Point> chords = Point.chords(corners);
        List<double[]> points = new ArrayList<>();
        double lon = chords.get(0).lon();
        for (Point point : chords) {
            lon = Point.near(point.lon(), lon);
            points.add(new double[] {Math.round(lon * 1e4) / 1e4, Math.round(point.lat() * 1e4) / 1e4});
        }
        return new SeaPath(from, to, milesAlong(corners), Gate.passed(chords), points);
    }

    /**
     * Fairways, pilot stations and traffic separation make a passage longer than its line on the chart. LINER-LIB's legs
     * of 100 to 2,500 miles are longer than ours by about 10 miles and 1%.
     */
    static double milesAlong(List<Point> corners) {
        double chartMiles = Point.miles(corners);
        return Math.round((1.01 * chartMiles + Math.min(10, chartMiles / 4)) * 10) / 10.0;
    }
}
