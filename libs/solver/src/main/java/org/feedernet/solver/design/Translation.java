package org.feedernet.solver.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.cases.FreightRate;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Share;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.search.Customers;
import org.feedernet.solver.search.Tour;

/** Between the terms of the model and those of the search: terminals and customers, rotations and tours. */
final class Translation {
    private final DesignTables tables;
    private final Customers customers;

    Translation(DesignTables tables, ChangeCosts changes) {
        this.tables = tables;
        int size = tables.size();
        boolean[] optional = new boolean[size];
        double[] importUsd = new double[size];
        double[] exportUsd = new double[size];
        Arrays.fill(importUsd, Double.POSITIVE_INFINITY);
        Arrays.fill(exportUsd, Double.POSITIVE_INFINITY);
        boolean divided = false;
        for (int node = 1; node <= tables.terminals; node++) {
            optional[node] = !tables.hasCargo(node);
            FreightRate rate = tables.rate(node).orElse(null);
            if (rate != null) {
                importUsd[node] = tables.voyages * (rate.importRevenueUsdPerTeu() + rate.penaltyUsdPerTeu());
                exportUsd[node] = tables.voyages * (rate.exportRevenueUsdPerTeu() + rate.penaltyUsdPerTeu());
            }
            divided |= rate != null || tables.splittable[node];
        }
        customers = new Customers(
                tables.terminals,
                tables.miles,
                tables.hubOf,
                tables.importTeu,
                tables.exportTeu,
                tables.problem.feederCase().get(Settings.MAX_HUB_CALLS),
                optional,
                changes.services(),
                divided ? new Customers.Division(tables.splittable, importUsd, exportUsd) : null);
    }

    Customers customers() {
        return customers;
    }

    /** A direction with no cargo in the design week gets the other direction's share, since other weeks may have some. */
    static Share share(DesignTables tables, int node, double importTeu, double exportTeu) {
        double imports = tables.importTeu[node];
        double exports = tables.exportTeu[node];
        double importShare = imports > 0 ? Math.min(1, importTeu / imports) : 1;
        double exportShare = exports > 0 ? Math.min(1, exportTeu / exports) : importShare;
        return new Share(imports > 0 ? importShare : exportShare, exportShare);
    }

    /** The whole design: the tours that have a ship, and the locked services before them. */
    List<Rotation> rotations(List<Tour> tours) {
        return Stream.concat(
                        tables.locked.stream(),
                        tours.stream()
                                .filter(tour -> tour.type() < tables.ships.length)
                                .sorted(Comparator.comparingInt(tour -> tour.stops()[0]))
                                .map(this::rotation))
                .toList();
    }

    Rotation rotation(Tour tour) {
        int[] stops = tour.stops();
        List<Share> shares = IntStream.range(0, stops.length)
                .mapToObj(i -> share(tables, stops[i], tour.delivery()[i], tour.pickup()[i]))
                .toList();
        return new Rotation(
                tables.ships[tour.type()].name(),
                Arrays.stream(stops).mapToObj(tables::name).toList(),
                tour.units(),
                shares.stream().allMatch(Share.ALL::equals) ? null : shares);
    }

    /**
     * As much of a design as still applies. It may come from other demand or another revision of the case, so calls that
     * are unknown, repeated or at the wrong hub are left out, for the search to make up.
     */
    List<Tour> tours(List<Rotation> rotations, boolean divided) {
        double[] importLeft = tables.importTeu.clone();
        double[] exportLeft = tables.exportTeu.clone();
        boolean[] called = new boolean[tables.size()];
        List<Tour> tours = new ArrayList<>();
        for (Rotation rotation : rotations) {
            List<Share> shares = rotation.shares();
            int length = rotation.calls().size();
            int[] stops = new int[length];
            double[] imports = new double[length];
            double[] exports = new double[length];
            int size = 0;
            int hubCalls = 1;
            for (int i = 0; i < length; i++) {
                int node = tables.node(rotation.calls().get(i));
                if (node < 0 || (size > 0 && tables.hubOf[node] != tables.hubOf[stops[0]])) {
                    continue;
                }
                boolean splits = divided && tables.splittable[node];
                boolean keep = tables.hubOf[node] == node
                        ? size > 0 && ++hubCalls <= customers.maxDepotCalls()
                        : !called[node] || splits;
                if (keep) {
                    boolean partial = splits || (divided && tables.rate(node).isPresent());
                    Share share = partial && shares != null && shares.size() == length ? shares.get(i) : Share.ALL;
                    called[node] = true;
                    imports[size] = take(importLeft, node, share.importShare() * tables.importTeu[node]);
                    exports[size] = take(exportLeft, node, share.exportShare() * tables.exportTeu[node]);
                    stops[size++] = node;
                }
            }
            int type = tables.type(rotation.shipType());
            int ships = type < 0 ? 0 : Math.max(0, Objects.requireNonNullElse(rotation.ships(), 0));
            if (size > 0) {
                tours.add(new Tour(Math.max(0, type), ships, 0, Arrays.copyOf(stops, size), imports, exports));
            }
        }
        return tours;
    }

    private static double take(double[] left, int node, double wanted) {
        double taken = Math.max(0, Math.min(left[node], wanted));
        left[node] -= taken;
        return taken;
    }
}
