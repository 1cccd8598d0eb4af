package org.feedernet.files.doubts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.feedernet.files.table.Row;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.CurrentService;
import org.feedernet.model.cases.Position;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.settings.Settings;

/** The services that the line sails today: their ships against the length of their loop, and their calls. */
final class ServiceDoubts {
    private static final Range SHIPS = new Range(1, 2, 20);
    /** The way by sea is seldom longer than this many great circles, nor a call than this many days. */
    private static final double MOST_DETOUR = 3;

    private static final double MOST_DAYS_A_CALL = 3;

    private final Case feederCase;
    private final Map<String, Position> terminals = new HashMap<>();

    private ServiceDoubts(Case feederCase, Set<String> misplaced) {
        this.feederCase = feederCase;
        Map<String, Position> ports = new HashMap<>();
        feederCase.ports().stream()
                .filter(port -> !misplaced.contains(port.port()))
                .forEach(port -> Position.of(port).ifPresent(position -> ports.put(port.port(), position)));
        feederCase
                .terminals()
                .forEach(terminal -> Optional.ofNullable(ports.get(terminal.port()))
                        .ifPresent(position -> terminals.put(terminal.terminal(), position)));
    }

    /** @param misplaced ports whose position is in doubt already */
    static void raise(Doubts doubts, Set<String> misplaced) {
        List<Row> rows = doubts.rows("current-services");
        ServiceDoubts services = new ServiceDoubts(doubts.feederCase, misplaced);
        for (int i = 0; i < rows.size(); i++) {
            services.raise(rows.get(i), doubts.feederCase.currentServices().get(i));
        }
    }

    private void raise(Row row, CurrentService service) {
        Figure.of(row, "ships").hold(SHIPS, "the ships of one service");
        for (int i = 1; i < service.calls().size(); i++) {
            if (service.calls().get(i).equals(service.calls().get(i - 1))) {
                row.doubt(
                        row.list("calls").isEmpty() ? "rotation" : "calls",
                        service.calls().get(i) + " is called twice running; is another terminal meant?");
            }
        }
        List<String> loop = new ArrayList<>(service.calls());
        feederCase.find(Settings.HUB).filter(hub -> !feederCase.hasLanes()).ifPresent(loop::add);
        // With a second hub, the loop may not touch the first.
        if (service.ships() != null
                && terminals.keySet().containsAll(loop)
                && feederCase.get(Settings.SECOND_HUB).isEmpty()) {
            feederCase.ships().stream()
                    .filter(ship -> ship.shipType().equals(service.shipType()))
                    .forEach(ship -> holdShips(row, ship, loop));
        }
    }

    private void holdShips(Row row, ShipType ship, List<String> loop) {
        double miles = 0;
        for (int i = 0; i < loop.size(); i++) {
            miles += Objects.requireNonNull(terminals.get(loop.get(i)))
                    .milesTo(Objects.requireNonNull(terminals.get(loop.get((i + 1) % loop.size()))));
        }
        double frequencyDays = feederCase.get(Settings.FREQUENCY_DAYS);
        double leastDays = miles / 24 / Objects.requireNonNullElse(ship.maxSpeedKnots(), ship.speedKnots());
        double mostDays = MOST_DETOUR * miles / 24 / Objects.requireNonNullElse(ship.minSpeedKnots(), ship.speedKnots())
                + MOST_DAYS_A_CALL * loop.size();
        int ships = row.whole("ships");
        boolean few = ships * frequencyDays < leastDays;
        if (few || (ships - 1) * frequencyDays > mostDays) {
            row.doubt(
                    "ships",
                    String.format(
                            Locale.ROOT,
                            "%d is too %s for a loop of at least %,.0f nautical miles that is sailed every %s days; check it, or leave it blank for the cheapest number",
                            ships,
                            few ? "few" : "many",
                            miles,
                            Figure.plain(frequencyDays, 3)));
        }
    }
}
