package org.feedernet.model.costing;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Which hub serves which terminal. The settings name a second hub, or none, or leave the choice to each design by naming
 * candidates.
 */
public final class Hubs {
    private final String main;
    private final boolean leftToDesigns;
    private final List<String> candidates;
    private final Set<String> tiedToMain;
    private final @Nullable String second;
    private final Set<String> ofSecond;
    private final boolean open;

    Hubs(Case feederCase) {
        String hub = feederCase.get(Settings.HUB);
        main = hub;
        second = feederCase.get(Settings.SECOND_HUB).stream()
                .filter(name -> !name.equals(hub))
                .findFirst()
                .orElse(null);
        ofSecond = terminalsAt(feederCase, feederCase.get(Settings.SECOND_HUB_REGIONS));
        Set<String> locked = feederCase.lockedServices().stream()
                .flatMap(lock -> lock.calls().stream())
                .collect(Collectors.toSet());
        leftToDesigns = second == null
                && !feederCase.get(Settings.SECOND_HUB_CANDIDATES).isEmpty();
        candidates = !leftToDesigns
                ? List.of()
                : namedCandidates(feederCase).stream()
                        .filter(name -> !name.equals(hub) && !locked.contains(name))
                        .toList();
        tiedToMain = new HashSet<>(locked);
        feederCase.terminals().stream()
                .filter(terminal -> terminal.maxTransitDays() != null)
                .forEach(terminal -> tiedToMain.add(terminal.terminal()));
        open = !candidates.isEmpty();
    }

    private Hubs(Hubs unsettled, @Nullable String second, Set<String> ofSecond) {
        this.main = unsettled.main;
        this.leftToDesigns = unsettled.leftToDesigns;
        this.candidates = unsettled.candidates;
        this.tiedToMain = unsettled.tiedToMain;
        this.second = second;
        this.ofSecond = Set.copyOf(ofSecond);
        this.open = false;
    }

    public String main() {
        return main;
    }

    public Optional<String> second() {
        return Optional.ofNullable(second);
    }

    /** The terminals that a design may take as its second hub. */
    public List<String> candidates() {
        return candidates;
    }

    /** Whether there are candidates, and the choice among them is still to be made. */
    public boolean open() {
        return open;
    }

    /** The choice made: that second hub, or none, serves those terminals. */
    public Hubs choose(@Nullable String hub, Set<String> terminals) {
        return new Hubs(this, hub, terminals);
    }

    /** The choice that a design has made: the first candidate from which one of its services starts. */
    public Hubs chosenBy(List<Rotation> rotations) {
        if (!open) {
            return this;
        }
        String hub = rotations.stream()
                .map(this::startOf)
                .filter(candidates::contains)
                .findFirst()
                .orElse(null);
        return choose(
                hub,
                rotations.stream()
                        .filter(rotation -> startOf(rotation).equals(hub))
                        .flatMap(rotation -> rotation.calls().stream())
                        .collect(Collectors.toSet()));
    }

    /**
     * Whether a design may serve the terminal from a hub of its own choice. A locked service would not be sailed as it
     * is, and a transit limit would be dodged, as it counts from a terminal's own hub.
     */
    public boolean mayRelay(String terminal) {
        return !tiedToMain.contains(terminal);
    }

    public boolean isHub(String terminal) {
        return terminal.equals(main) || terminal.equals(second);
    }

    /** The hub from which a terminal is served. The second hub is served from the first, by the shuttle. */
    public String of(String terminal) {
        return second != null && !isHub(terminal) && ofSecond.contains(terminal) ? second : main;
    }

    /** Where a service starts. It has a say in that only where the settings name candidates. */
    public String startOf(Rotation rotation) {
        String named = rotation.hub();
        if (named != null && leftToDesigns) {
            return named;
        }
        return rotation.calls().isEmpty() ? main : of(rotation.calls().get(0));
    }

    public boolean isShuttle(Rotation rotation) {
        return second != null
                && rotation.calls().equals(List.of(second))
                && startOf(rotation).equals(main);
    }

    /** The outline with the hub filled in, so that a rotation which names its hub equals one which does not. */
    Rotation outline(Rotation rotation) {
        return rotation.outline().from(startOf(rotation));
    }

    private static List<String> namedCandidates(Case feederCase) {
        List<String> names = feederCase.get(Settings.SECOND_HUB_CANDIDATES);
        Set<String> inPlaces = terminalsAt(feederCase, names);
        return feederCase.terminals().stream()
                .map(Terminal::terminal)
                .filter(name -> names.contains(Settings.ALL) || names.contains(name) || inPlaces.contains(name))
                .toList();
    }

    private static Set<String> terminalsAt(Case feederCase, List<String> regionsOrPorts) {
        Set<String> terminals = new HashSet<>(feederCase.terminalsIn(regionsOrPorts));
        feederCase.terminals().stream()
                .filter(terminal -> regionsOrPorts.contains(terminal.port()))
                .forEach(terminal -> terminals.add(terminal.terminal()));
        return terminals;
    }
}
