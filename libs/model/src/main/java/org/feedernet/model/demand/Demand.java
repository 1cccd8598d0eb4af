package org.feedernet.model.demand;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** One week's cargo, by terminal. */
public record Demand(Map<String, Cargo> weekly) {
    public Demand {
        weekly = Collections.unmodifiableMap(new LinkedHashMap<>(weekly));
    }

    public Cargo at(String terminal) {
        return weekly.getOrDefault(terminal, Cargo.NONE);
    }

    public double totalTeu() {
        return weekly.values().stream().mapToDouble(Cargo::totalTeu).sum();
    }

    public Demand times(ToDoubleFunction<String> factorByTerminal) {
        Map<String, Cargo> scaled = new LinkedHashMap<>();
        weekly.forEach(
                (terminal, cargo) -> scaled.put(terminal, cargo.times(factorByTerminal.applyAsDouble(terminal))));
        return new Demand(scaled);
    }
}
