package org.feedernet.files.routing;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.feedernet.model.routing.RoutingCheck;
import org.feedernet.model.routing.RoutingProblem;
import org.feedernet.model.routing.RoutingSolution;
import org.jspecify.annotations.Nullable;

/** A routing problem as its file gives it: with the file's own node numbers, and settings that can be overridden. */
public final class RoutingFile {
    /** The distance matrix is dense: this many nodes take 72 MB. */
    static final int MAX_NODES = 3_000;

    private final String name;
    private final List<Node> nodes;
    private final RoutingSettings settings;
    private final Function<RoutingSettings, RoutingProblem> build;

    /** The name is null in a format that has none. */
    record Node(int number, @Nullable String name, double delivery, double pickup, double serviceTime) {}

    /** The depot comes first among the nodes. */
    RoutingFile(
            String name, List<Node> nodes, RoutingSettings settings, Function<RoutingSettings, RoutingProblem> build) {
        this.name = name;
        this.nodes = nodes;
        this.settings = settings;
        this.build = build;
    }

    static double[] column(List<Node> nodes, ToDoubleFunction<Node> figure) {
        return IntStream.range(0, nodes.size())
                .mapToDouble(node -> node == 0 ? 0 : figure.applyAsDouble(nodes.get(node)))
                .toArray();
    }

    public String name() {
        return name;
    }

    /** Those that {@link #problem} takes. */
    public List<String> settings() {
        return settings.names();
    }

    /** The depot is node 0, and the others follow in the file's order. */
    public RoutingProblem problem(Map<String, String> overrides) {
        return build.apply(settings.with(overrides));
    }

    /** The solution in the file's own node numbers. */
    public RoutingSolution numbered(RoutingSolution solution) {
        return new RoutingSolution(
                solution.cost(),
                solution.routes().stream()
                        .map(route -> route.stream()
                                .map(node -> nodes.get(node).number())
                                .toList())
                        .toList());
    }

    /** The problem's node that has this number in the file; -1 if there is none. */
    public int nodeNumbered(int number) {
        return IntStream.range(0, nodes.size())
                .filter(node -> nodes.get(node).number() == number)
                .findFirst()
                .orElse(-1);
    }

    /** The node's name, or else its number. */
    public String label(int node) {
        return Objects.requireNonNullElse(
                nodes.get(node).name(), String.valueOf(nodes.get(node).number()));
    }

    /** For each customer that not even a vehicle of its own can serve, the limit in the way. */
    public List<String> obstacles(RoutingProblem problem) {
        return IntStream.range(1, nodes.size())
                .boxed()
                .flatMap(node -> RoutingCheck.ofRoute(problem, List.of(node)).violations().stream()
                        .map(violation -> (nodes.get(node).name() == null ? "node " : "") + label(node)
                                + " cannot be served even alone: " + violation))
                .toList();
    }
}
