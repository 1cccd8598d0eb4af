package org.feedernet.benchmarks.sea;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.files.linerlib.LinerLib;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.Position;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.sea.Gazetteer;
import org.feedernet.sea.SeaMap;
import org.feedernet.sea.SeaRouter;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.design.DesignSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The figures of {@code docs/sea-routing.md}. */
@Command(name = "sea", description = "Sea distances against published tables, and the time to plot them.")
public final class SeaBenchmark implements Runnable {
    private static final int MANY_PORTS = 360;
    private static final int REAL_PORTS = 1000;
    private static final Position CASPIAN = new Position(42, 51);
    private static final double CASPIAN_MILES = 350;

    @Option(
            names = "--linerlib",
            paramLabel = "FOLDER",
            description = "LINER-LIB's data; without it, only the Black Sea is compared.")
    private @Nullable Path linerLib;

    @Override
    public void run() {
        Case blackSea = CaseReader.read(Path.of(System.getProperty("feedernet.root"), "examples", "black-sea"));
        System.out.println(
                "| Ports | Pairs | Median error, ours | Within 10% | Median error, great circle | Seconds |\n|---|---|---|---|---|---|");
        compare("Black Sea", blackSea);
        if (linerLib != null) {
            compare("Baltic", LinerLib.read(linerLib, "Baltic"));
            compare("WAF", LinerLib.read(linerLib, "WAF"));
        }
        design(blackSea);
        time("ports on the Mediterranean and Black Sea coasts", coastalPoints(blackSea));
        time("real ports of the whole world", realPorts());
    }

    private static Case plotted(Case feederCase) {
        return SeaRouter.complete(feederCase.toBuilder().distances(List.of()).build());
    }

    private static void compare(String name, Case feederCase) {
        long start = System.nanoTime();
        List<Distance> ours = plotted(feederCase).distances();
        double seconds = (System.nanoTime() - start) / 1e9;
        Map<Set<String>, Double> published = new HashMap<>();
        feederCase
                .distances()
                .forEach(row -> published.merge(Set.of(row.from(), row.to()), row.nauticalMiles(), Math::min));
        Map<String, Port> ports = feederCase.ports().stream().collect(Collectors.toMap(Port::port, port -> port));
        Function<ToDoubleFunction<Distance>, double[]> errors = miles -> ours.stream()
                .mapToDouble(row -> 100
                        * Math.abs(miles.applyAsDouble(row)
                                        / published.getOrDefault(Set.of(row.from(), row.to()), Double.NaN)
                                - 1))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double[] bySea = errors.apply(Distance::nauticalMiles);
        double[] direct = errors.apply(row -> greatCircle(
                Objects.requireNonNull(ports.get(row.from())), Objects.requireNonNull(ports.get(row.to()))));
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.1f%% | %.0f%% | %.1f%% | %.1f |%n",
                name,
                bySea.length,
                bySea[bySea.length / 2],
                100.0 * DoubleStream.of(bySea).filter(error -> error <= 10).count() / bySea.length,
                direct[direct.length / 2],
                seconds);
    }

    private static double greatCircle(Port from, Port to) {
        double fromLat = Math.toRadians(Objects.requireNonNull(from.latitude()));
        double toLat = Math.toRadians(Objects.requireNonNull(to.latitude()));
        double apart =
                Math.toRadians(Objects.requireNonNull(to.longitude()) - Objects.requireNonNull(from.longitude()));
        return 60
                * Math.toDegrees(Math.acos(
                        Math.sin(fromLat) * Math.sin(toLat) + Math.cos(fromLat) * Math.cos(toLat) * Math.cos(apart)));
    }

    private static void design(Case blackSea) {
        SolveOptions options = SolveOptions.timed(Duration.ofSeconds(5));
        double with = DesignSolver.solve(DesignProblem.of(blackSea), List.of(), options)
                .totalCostUsd();
        double without = DesignSolver.solve(DesignProblem.of(plotted(blackSea)), List.of(), options)
                .totalCostUsd();
        System.out.printf(
                Locale.ROOT,
                "%nBlack Sea designed with its table: %,.0f USD; without: %,.0f USD (%+.2f%%)%n",
                with,
                without,
                100 * (without / with - 1));
    }

    /** Ports at random points of the coasts between Italy and the Caucasus, islets and lagoons included. */
    private static List<Port> coastalPoints(Case blackSea) {
        List<float[]> coast = new ArrayList<>();
        for (float[] ring : SeaMap.of(blackSea, List.of()).land()) {
            for (int i = 0; i < ring.length; i += 2) {
                if (ring[i] > 10 && ring[i] < 42 && ring[i + 1] > 31 && ring[i + 1] < 47) {
                    coast.add(new float[] {ring[i], ring[i + 1]});
                }
            }
        }
        Collections.shuffle(coast, new Random(1));
        return IntStream.range(0, MANY_PORTS)
                .mapToObj(i -> new Port(
                        "P" + i, null, null, null, (double) coast.get(i)[1], (double) coast.get(i)[0], null, null))
                .toList();
    }

    private static List<Port> realPorts() {
        List<Gazetteer.Place> places = new ArrayList<>(Gazetteer.ports());
        // No ship sails from the Caspian to the oceans.
        places.removeIf(place -> place.position().milesTo(CASPIAN) < CASPIAN_MILES);
        Collections.shuffle(places, new Random(1));
        return places.stream()
                .limit(REAL_PORTS)
                .map(place -> new Port(place.toString(), null, null, null, null, null, null, null).at(place.position()))
                .toList();
    }

    private static void time(String which, List<Port> ports) {
        List<Terminal> terminals = ports.stream()
                .map(port -> new Terminal(port.port(), port.port(), 1, null, null, null, 0))
                .toList();
        long start = System.nanoTime();
        int pairs = plotted(Case.builder().ports(ports).terminals(terminals).build())
                .distances()
                .size();
        System.out.printf(
                Locale.ROOT,
                "%,d %s: %,d of %,d pairs in %.1f s, in a heap of %d MB%n",
                ports.size(),
                which,
                pairs,
                ports.size() * (ports.size() - 1) / 2,
                (System.nanoTime() - start) / 1e9,
                Runtime.getRuntime().maxMemory() >> 20);
    }
}
