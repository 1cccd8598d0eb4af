package org.feedernet.sea;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Port;
import org.jspecify.annotations.Nullable;

/** Plots many legs on the threads allowed, and says how far it has come. Interrupting the caller ends it. */
final class Plotter {
    private static final long PROGRESS_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final List<Leg> legs;
    private final SulphurAreas areas;
    private final Plotting plotting;
    private final @Nullable Distance[] plotted;
    private final AtomicInteger done = new AtomicInteger();
    private final long startNanos = System.nanoTime();
    private long nextWordNanos = startNanos + PROGRESS_NANOS;

    record Leg(Port from, Port to) {}

    private Plotter(List<Leg> legs, SulphurAreas areas, Plotting plotting) {
        this.areas = areas;
        this.legs = legs;
        this.plotting = plotting;
        plotted = new Distance[legs.size()];
    }

    /** The distance of each leg in turn; null where a port has no position, or no open water joins the two. */
    static List<@Nullable Distance> plot(List<Leg> legs, List<Gate> closed, Plotting plotting) {
        return plot(legs, closed, SulphurAreas.NONE, plotting);
    }

    /** The same, with the miles that lie in these areas. */
    static List<@Nullable Distance> plot(List<Leg> legs, List<Gate> closed, SulphurAreas areas, Plotting plotting) {
        if (legs.isEmpty()) {
            return List.of();
        }
        PlotCache cache = new PlotCache(legs, closed, areas, plotting.cache());
        return cache.find().orElseGet(() -> {
            Plotter plotter = new Plotter(legs, areas, plotting);
            List<@Nullable Distance> distances = plotter.run(new Navigator(closed, legs.size()));
            cache.keep(distances, System.nanoTime() - plotter.startNanos > PROGRESS_NANOS);
            return distances;
        });
    }

    private List<@Nullable Distance> run(Navigator navigator) {
        Map<Port, List<Integer>> legsFrom = new LinkedHashMap<>();
        for (int i = 0; i < legs.size(); i++) {
            legsFrom.computeIfAbsent(legs.get(i).from(), port -> new ArrayList<>())
                    .add(i);
        }
        ExecutorService workers = Executors.newFixedThreadPool(plotting.threads(), work -> {
            Thread thread = new Thread(work, "sea-plotter");
            thread.setDaemon(true);
            return thread;
        });
        try {
            List<Future<?>> departures = new ArrayList<>();
            legsFrom.entrySet().stream()
                    .sorted(Comparator.comparingLong(from -> neighbourhood(from.getKey())))
                    .forEach(from ->
                            departures.add(workers.submit(() -> sail(navigator.from(from.getKey()), from.getValue()))));
            for (Future<?> departure : departures) {
                await(departure);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the plotting of sea distances was interrupted");
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(failure.getCause());
        } finally {
            workers.shutdownNow();
        }
        return Arrays.asList(plotted);
    }

    /** A Z-order of the globe. Neighbours ask the chart the same questions, so they are best plotted one after another. */
    private static long neighbourhood(Port port) {
        long column = Land.column(Objects.requireNonNullElse(port.longitude(), 0.0));
        long row = Land.row(Objects.requireNonNullElse(port.latitude(), 0.0));
        long order = 0;
        for (int bit = 0; bit < 16; bit++) {
            order |= (column >> bit & 1) << 2 * bit | (row >> bit & 1) << 2 * bit + 1;
        }
        return order;
    }

    private void sail(Navigator.Departure departure, List<Integer> own) {
        for (int i = 0; i < own.size() && !Thread.currentThread().isInterrupted(); i++) {
            int leg = own.get(i);
            plotted[leg] = departure.distanceTo(legs.get(leg).to(), areas).orElse(null);
            done.incrementAndGet();
        }
    }

    private void await(Future<?> departure) throws InterruptedException, ExecutionException {
        while (true) {
            try {
                departure.get(nextWordNanos - System.nanoTime(), TimeUnit.NANOSECONDS);
                return;
            } catch (TimeoutException stillPlotting) {
                nextWordNanos += PROGRESS_NANOS;
                plotting.progress()
                        .accept(String.format(
                                Locale.ROOT, "plotting sea distances: %,d of %,d", done.get(), legs.size()));
            }
        }
    }
}
