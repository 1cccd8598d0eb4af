package org.feedernet.solver.search;

import static org.feedernet.solver.search.SearchParameters.POOL_ROUTES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The routes seen in good solutions: for each set of customers and choice of vehicles, the cheapest order. */
final class RoutePool {
    /** A route, and the cost of the best solution that it was part of. */
    private static final class Entry {
        final long key;
        Tour tour;
        double seenAt;

        Entry(long key, Tour tour, double seenAt) {
            this.key = key;
            this.tour = tour;
            this.seenAt = seenAt;
        }
    }

    private final List<Entry> entries = new ArrayList<>();

    /** Open addressing, so that looking up a route boxes nothing: one more than the index of an entry. */
    private int[] table = new int[1 << 10];

    /** Takes the changed routes that keep their limits, even where the solution as a whole does not. */
    void collect(Solution solution) {
        double seenAt = solution.cost + solution.rules.penalties().of(solution.excess);
        for (int i = 0; i < solution.touchedCount; i++) {
            Route route = solution.routes[solution.touched[i]];
            Quote quote = route.quote();
            if (route.size == 0 || !quote.feasible()) {
                continue;
            }
            long key = key(route.stops, 1, route.size + 1, quote.type, quote.units);
            int index = table[place(key)] - 1;
            if (index < 0 || quote.cost < entries.get(index).tour.cost()) {
                add(key, route.toTour(), seenAt);
            } else {
                entries.get(index).seenAt = Math.min(entries.get(index).seenAt, seenAt);
            }
        }
    }

    void add(Outcome outcome) {
        for (Tour tour : outcome.feasible() ? outcome.tours() : List.<Tour>of()) {
            add(key(tour.stops(), 0, tour.stops().length, tour.type(), tour.units()), tour, outcome.cost());
        }
    }

    /** Moves the other pool's routes into this one. */
    void drain(RoutePool other) {
        other.entries.forEach(entry -> add(entry.key, entry.tour, entry.seenAt));
        other.entries.clear();
        Arrays.fill(other.table, 0);
    }

    /** The routes of the best solutions, up to that many stops in all. */
    List<Tour> best(int stops) {
        rank(entries.size());
        List<Tour> tours = new ArrayList<>();
        int left = stops;
        for (int i = 0; i < entries.size() && left > 0; i++) {
            tours.add(entries.get(i).tour);
            left -= entries.get(i).tour.stops().length;
        }
        return tours;
    }

    private void add(long key, Tour tour, double seenAt) {
        int place = place(key);
        if (table[place] > 0) {
            Entry entry = entries.get(table[place] - 1);
            entry.tour = tour.cost() < entry.tour.cost() ? tour : entry.tour;
            entry.seenAt = Math.min(entry.seenAt, seenAt);
            return;
        }
        entries.add(new Entry(key, tour, seenAt));
        table[place] = entries.size();
        if (entries.size() >= POOL_ROUTES) {
            rank(POOL_ROUTES / 2);
        } else if (2 * entries.size() > table.length) {
            table = new int[2 * table.length];
            index();
        }
    }

    private void rank(int keep) {
        entries.sort(Comparator.comparingDouble(entry -> entry.seenAt));
        entries.subList(keep, entries.size()).clear();
        Arrays.fill(table, 0);
        index();
    }

    private void index() {
        for (int i = 0; i < entries.size(); i++) {
            table[place(entries.get(i).key)] = i + 1;
        }
    }

    private int place(long key) {
        int place = (int) key & (table.length - 1);
        while (table[place] > 0 && entries.get(table[place] - 1).key != key) {
            place = (place + 1) & (table.length - 1);
        }
        return place;
    }

    private static long key(int[] stops, int from, int to, int type, int units) {
        long key = Hashes.of(-1 - type, units);
        for (int i = from; i < to; i++) {
            key += Hashes.of(stops[i], 0);
        }
        return key;
    }
}
