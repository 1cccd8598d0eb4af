package org.feedernet.sea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;

/** Finds a way cell by cell, close inshore, where the lanes are too coarse. One pilot makes one search. */
final class Pilot {
    /** A river or a dredged channel may be too narrow for the coastline to show, so land can be dear but not forbidden. */
    static final double NARROWS_FACTOR = 12;

    private static final double BASIN_MILES = 2.5;

    private final int west;
    private final int north;
    private final int width;
    private final int height;
    private final double eastMiles;
    private final double landFactor;
    private final Point start;
    private final Point corner;
    private final float[] cost;
    private final int[] previous;

    private record Step(int cell, float cost, double estimate) implements Comparable<Step> {
        @Override
        public int compareTo(Step other) {
            return Double.compare(estimate, other.estimate);
        }
    }

    /**
     * @param marginMiles how far the search may stray beyond the two corners
     * @param landFactor the miles of water that a mile over land is worth; infinite to keep to water
     */
    private Pilot(Point start, Point corner, double marginMiles, double landFactor) {
        this.start = start;
        this.corner = corner;
        this.landFactor = landFactor;
        eastMiles = Land.CELL_MILES * Math.max(0.2, Math.cos(Math.toRadians(start.lat())));
        double cornerLon = Point.near(corner.lon(), start.lon());
        int marginColumns = 1 + (int) (marginMiles / eastMiles);
        int marginRows = 1 + (int) (marginMiles / Land.CELL_MILES);
        west = Land.column(Math.min(start.lon(), cornerLon)) - marginColumns;
        north = Land.row(Math.max(start.lat(), corner.lat())) - marginRows;
        width = Land.column(Math.max(start.lon(), cornerLon)) + marginColumns - west + 1;
        height = Land.row(Math.min(start.lat(), corner.lat())) + marginRows - north + 1;
        cost = new float[width * height];
        previous = new int[width * height];
        Arrays.fill(cost, Float.POSITIVE_INFINITY);
    }

    /** The cheapest way between two points, if it costs no more than a limit. */
    static Optional<List<Point>> between(
            Point from, Point to, double marginMiles, double landFactor, double limitMiles) {
        Pilot pilot = new Pilot(from, to, marginMiles, landFactor);
        int goal = pilot.cell(to);
        return pilot.search(cell -> cell == goal, cell -> pilot.miles(cell, goal), limitMiles)
                .map(line -> {
                    line.add(to);
                    return line;
                });
    }

    /** The cheapest way to a place that passes a test. */
    static Optional<List<Point>> outTo(Point from, Predicate<Point> arrived, double marginMiles, double landFactor) {
        Pilot pilot = new Pilot(from, from, marginMiles, landFactor);
        return pilot.search(
                cell -> arrived.test(cell == pilot.cell(from) ? from : pilot.centre(cell)),
                cell -> 0,
                Double.POSITIVE_INFINITY);
    }

    private Optional<List<Point>> search(IntPredicate arrived, IntToDoubleFunction remaining, double limitMiles) {
        PriorityQueue<Step> open = new PriorityQueue<>();
        int first = cell(start);
        int last = cell(corner);
        cost[first] = 0;
        open.add(new Step(first, 0, 0));
        while (!open.isEmpty() && open.element().estimate() <= limitMiles) {
            Step step = open.remove();
            if (step.cost() > cost[step.cell()]) {
                continue;
            }
            if (arrived.test(step.cell())) {
                return Optional.of(lineBack(step.cell(), first));
            }
            int x = step.cell() % width;
            int y = step.cell() / width;
            for (int nextX = Math.max(0, x - 1); nextX <= Math.min(width - 1, x + 1); nextX++) {
                for (int nextY = Math.max(0, y - 1); nextY <= Math.min(height - 1, y + 1); nextY++) {
                    int next = nextY * width + nextX;
                    boolean ashore = land(nextX, nextY) || land(x, nextY) || land(nextX, y);
                    float total = (float)
                            (step.cost() + miles(step.cell(), next) * (ashore ? landFactor(next, first, last) : 1));
                    if (total < cost[next]) {
                        cost[next] = total;
                        previous[next] = step.cell();
                        open.add(new Step(next, total, total + remaining.applyAsDouble(next)));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** A harbour basin may look like a pond on the raster, so there is always a way out of either end. */
    private double landFactor(int cell, int first, int last) {
        return Math.min(miles(cell, first), miles(cell, last)) < BASIN_MILES
                ? Math.min(landFactor, NARROWS_FACTOR)
                : landFactor;
    }

    private List<Point> lineBack(int last, int first) {
        List<Point> line = new ArrayList<>();
        for (int cell = last; cell != first; cell = previous[cell]) {
            line.add(centre(cell));
        }
        line.add(start);
        Collections.reverse(line);
        return line;
    }

    private boolean land(int x, int y) {
        return Land.covers(west + x, north + y);
    }

    private int cell(Point point) {
        return (Land.row(point.lat()) - north) * width + Land.column(Point.near(point.lon(), start.lon())) - west;
    }

    private Point centre(int cell) {
        return Land.centre(west + cell % width, north + cell / width);
    }

    private double miles(int cell, int other) {
        double east = (cell % width - other % width) * eastMiles;
        double south = (cell / width - other / width) * Land.CELL_MILES;
        return Math.sqrt(east * east + south * south);
    }
}
