package org.feedernet.solver.design;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A second hub, and the terminals that are served from it. */
record Layout(String hub, Set<String> terminals) {
    /** Leaves the hub out of the terminals. */
    static Layout of(String hub, Collection<String> terminals) {
        return new Layout(
                hub, terminals.stream().filter(name -> !name.equals(hub)).collect(Collectors.toUnmodifiableSet()));
    }

    /** With each of those terminals served from the other hub. */
    Layout switching(Collection<String> switched) {
        return of(
                hub,
                Stream.concat(terminals.stream(), switched.stream())
                        .filter(name -> terminals.contains(name) != switched.contains(name))
                        .toList());
    }
}
