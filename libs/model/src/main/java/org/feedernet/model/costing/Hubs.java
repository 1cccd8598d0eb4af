package org.feedernet.model.costing;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.feedernet.model.cases.Case;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Which hub serves which terminal. */
public final class Hubs {
    private final String main;
    private final @Nullable String second;
    private final Set<String> ofSecond;

    Hubs(Case feederCase) {
        String hub = feederCase.get(Settings.HUB);
        main = hub;
        second = feederCase.get(Settings.SECOND_HUB).stream()
                .filter(name -> !name.equals(hub))
                .findFirst()
                .orElse(null);
        List<String> places = feederCase.get(Settings.SECOND_HUB_REGIONS);
        ofSecond = new HashSet<>(feederCase.terminalsIn(places));
        feederCase.terminals().stream()
                .filter(terminal -> places.contains(terminal.port()))
                .forEach(terminal -> ofSecond.add(terminal.terminal()));
    }

    public String main() {
        return main;
    }

    public Optional<String> second() {
        return Optional.ofNullable(second);
    }

    public boolean isHub(String terminal) {
        return terminal.equals(main) || terminal.equals(second);
    }

    /** The hub from which a terminal is served. The second hub is served from the first, by the shuttle. */
    public String of(String terminal) {
        return second != null && !isHub(terminal) && ofSecond.contains(terminal) ? second : main;
    }

    public boolean isShuttle(Rotation rotation) {
        return second != null && rotation.calls().equals(List.of(second));
    }
}
