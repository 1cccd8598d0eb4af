package org.feedernet.solver.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.costing.Hubs;
import org.feedernet.model.design.DeclinedCargo;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;

/** The layouts worth trying, the most promising first. */
final class Layouts {
    private static final int DECLINED_SEEDS = 3;

    /** Exchanges are tried with this many terminals: those nearest to the second hub, relative to the main one. */
    private static final int EXCHANGED_WITH = 16;

    private final DesignTables tables;
    private final Hubs hubs;
    private final List<String> candidates;
    private final List<String> movable;
    private final List<String> stranded;
    private final Random random;

    Layouts(DesignTables tables, long seed) {
        this.tables = tables;
        hubs = tables.tariffs.hubs();
        // A hub's own cargo helps to fill the shuttle.
        candidates = hubs.candidates().stream()
                .sorted(Comparator.comparingDouble(
                        name -> -tables.problem.demand().at(name).totalTeu()))
                .toList();
        movable = IntStream.rangeClosed(1, tables.terminals)
                .filter(tables::hasCargo)
                .mapToObj(tables::name)
                .filter(hubs::mayRelay)
                .toList();
        stranded = new Obstacles(tables)
                .withoutDirectService()
                .mapToObj(tables::name)
                .filter(hubs::mayRelay)
                .toList();
        random = new Random(seed);
    }

    /** The layout that a design uses, if it has a second hub. */
    Optional<Layout> of(List<Rotation> rotations) {
        Hubs chosen = hubs.chosenBy(rotations);
        return chosen.second()
                .map(hub -> Layout.of(
                        hub,
                        tables.tariffs.terminals().stream()
                                .filter(name -> chosen.of(name).equals(hub))
                                .toList()));
    }

    /** The first seed of every candidate, then the second of each, and so on. */
    Stream<Layout> seeds(List<DeclinedCargo> declined) {
        List<String> mostDeclined = declined.stream()
                .sorted(Comparator.comparingDouble(cargo -> -cargo.importTeuPerWeek() - cargo.exportTeuPerWeek()))
                .map(DeclinedCargo::terminal)
                .filter(movable::contains)
                .limit(DECLINED_SEEDS)
                .toList();
        List<List<Supplier<Layout>>> byHub =
                candidates.stream().map(hub -> seeds(hub, mostDeclined)).toList();
        return IntStream.range(0, byHub.stream().mapToInt(List::size).max().orElse(0))
                .boxed()
                .flatMap(rank -> byHub.stream()
                        .filter(own -> rank < own.size())
                        .map(own -> own.get(rank).get()));
    }

    /**
     * All the terminals that are nearer to it than to the main hub; those that can have no direct service; each that direct
     * services leave much cargo at; the nearer half, quarter and so on. Last come each terminal alone, and the first two
     * seeds with one terminal more or less.
     */
    private List<Supplier<Layout>> seeds(String hub, List<String> mostDeclined) {
        List<String> nearest = byNearness(hub).toList();
        List<String> behind =
                nearest.stream().filter(name -> nearness(hub, name) < 1).toList();
        List<Supplier<Layout>> seeds = new ArrayList<>();
        Consumer<List<String>> add = group -> seeds.add(() -> Layout.of(hub, group));
        add.accept(behind);
        add.accept(stranded);
        mostDeclined.forEach(name -> add.accept(List.of(name)));
        for (int count = behind.size() / 2; count > 0; count /= 2) {
            add.accept(behind.subList(0, count));
        }
        nearest.forEach(name -> add.accept(List.of(name)));
        for (List<String> group : List.of(stranded, behind)) {
            nearest.forEach(name -> seeds.add(() -> Layout.of(hub, group).switching(List.of(name))));
        }
        return seeds;
    }

    /** A terminal or a whole service changes its hub, or the hub moves; after all those, two terminals change places. */
    Iterator<Layout> around(Layout layout, List<Service> services) {
        List<Layout> near = new ArrayList<>();
        movable.forEach(name -> near.add(layout.switching(List.of(name))));
        services.forEach(service -> near.add(layout.switching(
                service.calls().stream().filter(movable::contains).toList())));
        candidates.forEach(hub -> near.add(Layout.of(hub, layout.terminals())));
        Collections.shuffle(near, random);
        List<String> inside =
                movable.stream().filter(layout.terminals()::contains).toList();
        List<List<String>> exchanges = byNearness(layout.hub())
                .filter(name -> !layout.terminals().contains(name))
                .limit(EXCHANGED_WITH)
                .flatMap(in -> inside.stream().map(out -> List.of(in, out)))
                .toList();
        return Stream.concat(near.stream(), exchanges.stream().map(layout::switching))
                .iterator();
    }

    private Stream<String> byNearness(String hub) {
        return movable.stream()
                .filter(name -> !name.equals(hub))
                .sorted(Comparator.comparingDouble(name -> nearness(hub, name)));
    }

    /** Miles from that hub over miles from the main one. */
    private double nearness(String hub, String terminal) {
        int node = tables.node(terminal);
        return tables.miles[tables.node(hub)][node] / Math.max(1, tables.miles[0][node]);
    }
}
