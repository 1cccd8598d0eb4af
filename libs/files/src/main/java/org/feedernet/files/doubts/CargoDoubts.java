package org.feedernet.files.doubts;

import java.util.List;
import java.util.function.BiConsumer;
import org.feedernet.files.table.Row;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.load.CargoMixes;
import org.feedernet.model.settings.Settings;

/** Weights, plugs and lengths that cannot be right, and limits that a case gives only half of. */
final class CargoDoubts {
    static final Range TONS_PER_TEU = new Range(2.5, 12, 31);

    private static final Range LENGTH = new Range(40, 170, 420);

    private CargoDoubts() {}

    static void raise(Doubts doubts, BiConsumer<String, String> ofSetting) {
        for (Row row : doubts.rows("ships")) {
            double teu = row.number("capacity_teu");
            Figure.of(row, "deadweight_tons").hold(new Range(6 * teu, 13 * teu, 30 * teu), "a ship of that size");
            Figure.of(row, "gross_tonnage").hold(new Range(4 * teu, 10 * teu, 25 * teu), "a ship of that size");
            Figure.of(row, "reefer_plugs").hold(new Range(1, teu / 5, teu), "a ship of that size");
            Figure.of(row, "length_meters").hold(LENGTH, "a container ship's length", Slip.FEET);
        }
        for (Row row : doubts.rows("terminals")) {
            for (String column : List.of("tons_per_teu", "import_tons_per_teu", "export_tons_per_teu")) {
                Figure.of(row, column).hold(TONS_PER_TEU, "a laden TEU");
            }
        }
        doubts.rows("lanes").stream()
                .filter(row -> !row.flag("empty"))
                .forEach(row -> Figure.of(row, "tons_per_teu").hold(TONS_PER_TEU, "a laden TEU"));
        halfGiven(doubts, ofSetting);
    }

    private static void halfGiven(Doubts doubts, BiConsumer<String, String> ofSetting) {
        Case feederCase = doubts.feederCase;
        List<ShipType> ships = feederCase.ships();
        if (ships.stream().anyMatch(ship -> ship.deadweightTons() != null)
                && feederCase.find(Settings.TONS_PER_TEU).isEmpty()) {
            CargoMixes mixes = new CargoMixes(feederCase);
            String hub = feederCase.find(Settings.HUB).orElse("");
            List<String> weightless = feederCase.hasLanes()
                    ? feederCase.lanes().stream()
                            .filter(lane -> mixes.of(lane).tonsPerTeu() == 0)
                            .map(Lane::label)
                            .toList()
                    : feederCase.terminals().stream()
                            .filter(row -> !row.terminal().equals(hub)
                                    && (row.importTonsPerTeu() == null || row.exportTonsPerTeu() == null))
                            .map(Terminal::terminal)
                            .toList();
            if (!weightless.isEmpty()) {
                ofSetting.accept(
                        Settings.TONS_PER_TEU.key(),
                        "the cargo of " + weightless.get(0)
                                + (weightless.size() == 1 ? "" : " and " + (weightless.size() - 1) + " more")
                                + " has no weight, so it takes no deadweight; add this setting, such as 12");
            }
        }
        boolean limitsLength = feederCase.ports().stream().anyMatch(port -> port.maxLengthMeters() != null)
                || feederCase.terminals().stream().anyMatch(row -> row.maxLengthMeters() != null);
        for (Row row : limitsLength ? doubts.rows("ships") : List.<Row>of()) {
            if (row.findNumber("length_meters") == null) {
                row.warn("this ship type has no length_meters, so no max_length_meters keeps it out; give its length");
            }
        }
        if (feederCase.find(Settings.EMPTY_OVERFLOW_USD_PER_TEU).isPresent()
                && !feederCase.hasLanes()
                && !feederCase.pricesOverflow()) {
            ofSetting.accept(
                    Settings.EMPTY_OVERFLOW_USD_PER_TEU.key(),
                    "without overflow_usd_per_teu every box must be carried, the empty ones too; add that setting");
        }
    }
}
