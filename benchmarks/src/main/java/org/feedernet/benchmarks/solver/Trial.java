package org.feedernet.benchmarks.solver;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.feedernet.files.json.Json;
import org.feedernet.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * One solve. The cost is the benchmark's own sum; the bound, the proof and the solver's seconds are as the solver tells them.
 *
 * @param wallSeconds the whole process, with its start and its reading of the instance
 * @param fault why the answer does not count; null if it does
 */
record Trial(
        String instance,
        String solver,
        double cost,
        @Nullable Double bound,
        boolean optimal,
        double solveSeconds,
        double wallSeconds,
        @Nullable String fault) {
    static Trial of(Instance instance, String solver, byte[] answer, double wallSeconds) {
        try {
            JsonNode told = tree(answer);
            Instance.Verdict verdict = instance.check(answer);
            Double bound =
                    told.hasNonNull("lowerBoundUsd") ? told.get("lowerBoundUsd").asDouble() : null;
            if (!verdict.violations().isEmpty()) {
                return failed(
                        instance.name(),
                        solver,
                        wallSeconds,
                        verdict.violations().get(0));
            }
            if (bound != null && bound > verdict.cost() + 0.01) {
                return failed(
                        instance.name(), solver, wallSeconds, "its lower bound is above the cost of its own design");
            }
            return new Trial(
                    instance.name(),
                    solver,
                    verdict.cost(),
                    bound,
                    told.path("optimal").asBoolean(),
                    told.path("solveSeconds").asDouble(wallSeconds),
                    wallSeconds,
                    null);
        } catch (InvalidInputException unreadable) {
            return failed(
                    instance.name(),
                    solver,
                    wallSeconds,
                    unreadable.errors().get(0).toString());
        }
    }

    static Trial failed(String instance, String solver, double wallSeconds, String fault) {
        return new Trial(instance, solver, Double.NaN, null, false, wallSeconds, wallSeconds, fault);
    }

    static JsonNode tree(byte[] answer) {
        return Json.parse("the answer", new String(answer, StandardCharsets.UTF_8), JsonNode.class);
    }

    boolean valid() {
        return fault == null;
    }

    String progress(int seed) {
        String outcome =
                valid() ? String.format(Locale.ROOT, "%,.2f in %.2f s", cost, solveSeconds) : "FAILED: " + fault;
        return instance + ", " + solver + ", seed " + seed + ": " + outcome;
    }
}
