package org.feedernet.benchmarks.solver;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.files.cases.DesignReader;
import org.feedernet.files.routing.RoutingFile;
import org.feedernet.files.routing.RoutingReader;
import org.feedernet.files.table.Upload;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.routing.RoutingCheck;
import org.feedernet.model.routing.RoutingProblem;
import org.feedernet.sea.SeaRouter;

/** A problem to solve, and the plain check of an answer to it, which shares no code with any search. */
sealed interface Instance {
    /** What an answer really costs, and the rules that it breaks. */
    record Verdict(double cost, List<String> violations) {}

    static Instance read(Path path, Map<String, String> overrides) {
        if (RoutingReader.holdsRouting(path)) {
            RoutingFile file = RoutingReader.read(path, System.err::println);
            return new Routing(path, file, file.problem(overrides));
        }
        return new Network(
                path,
                DesignProblem.of(SeaRouter.complete(CaseReader.read(Upload.of(path), overrides, System.err::println))));
    }

    Path path();

    Verdict check(byte[] answer);

    /** The file's or folder's name, without an extension. */
    default String name() {
        return String.valueOf(path().toAbsolutePath().normalize().getFileName()).replaceFirst("\\.\\p{Alpha}+$", "");
    }

    /** One of the two routing problems. */
    record Routing(Path path, RoutingFile file, RoutingProblem problem) implements Instance {
        @Override
        public Verdict check(byte[] answer) {
            List<List<Integer>> routes = new ArrayList<>();
            for (JsonNode route : Trial.tree(answer).path("routes")) {
                List<Integer> nodes = new ArrayList<>();
                route.forEach(number -> nodes.add(file.nodeNumbered(number.asInt(-1))));
                routes.add(nodes);
            }
            RoutingCheck check = RoutingCheck.of(problem, routes);
            return new Verdict(check.cost(), check.violations());
        }
    }

    /** The design of a case for its typical demand. */
    record Network(Path path, DesignProblem problem) implements Instance {
        @Override
        public Verdict check(byte[] answer) {
            Evaluation evaluation = new Evaluator(problem)
                    .evaluate(DesignReader.read(Upload.named("the answer", answer), problem.feederCase()));
            return new Verdict(
                    evaluation.design().totalCostUsd(),
                    evaluation.violations().stream().map(Violation::message).toList());
        }
    }
}
