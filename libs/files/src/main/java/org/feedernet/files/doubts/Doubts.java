package org.feedernet.files.doubts;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.feedernet.files.table.Row;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.settings.Settings;

/** Holds every figure of a sound case against what is possible, and against its neighbours. */
public final class Doubts {
    /** Currencies within a factor of two of the dollar, which the ranges have room for. */
    private static final Set<String> LIKE_THE_DOLLAR = Set.of("USD", "EUR", "GBP", "CHF", "CAD", "AUD", "NZD", "SGD");

    final Case feederCase;
    /** What a dollar is in the case's currency, roughly. For a far smaller one, the price of fuel tells. */
    final double dollar;

    private final Map<String, List<Row>> rows;

    private Doubts(Case feederCase, Map<String, List<Row>> rows) {
        this.feederCase = feederCase;
        this.rows = rows;
        double fuel = feederCase.get(Settings.SEA_FUEL_USD_PER_TON);
        dollar = LIKE_THE_DOLLAR.contains(feederCase.get(Settings.CURRENCY)) || fuel == 0
                ? 1
                : fuel / SettingDoubts.FUEL_PRICE.usual();
    }

    /**
     * The warnings go to the rows' reading.
     *
     * @param rows of each table, by its title
     * @param ofSetting takes a setting's key, and a warning about it
     */
    public static void raise(Case feederCase, Map<String, List<Row>> rows, BiConsumer<String, String> ofSetting) {
        Doubts doubts = new Doubts(feederCase, rows);
        SettingDoubts.raise(doubts, ofSetting);
        Map<String, String> misplaced = PositionDoubts.of(feederCase.ports());
        for (int i = 0; i < doubts.rows("ports").size(); i++) {
            Row row = doubts.rows("ports").get(i);
            String doubt = misplaced.get(feederCase.ports().get(i).port());
            if (doubt != null) {
                row.doubt(row.raw("coordinates").blank() ? "latitude" : "coordinates", doubt);
            }
        }
        double largestTeu = new ShipDoubts(doubts).raise();
        TariffDoubts.raise(doubts);
        CargoDoubts.raise(doubts, ofSetting);
        ServiceDoubts.raise(doubts, misplaced.keySet());
        new DistanceDoubts(doubts, misplaced.keySet()).raise();
        new VolumeDoubts(doubts, largestTeu).raise();
    }

    /** For a weekly table that comes after its case. */
    public static void raiseOfWeeks(Case feederCase, List<Row> rows) {
        HistoryDoubts.ofWeeks(feederCase, rows);
    }

    /** For the weekly table of a case with lanes, in the case or after it. */
    public static void raiseOfLaneWeeks(Case feederCase, Map<Lane, List<Row>> rows) {
        HistoryDoubts.ofLanes(feederCase, rows);
    }

    List<Row> rows(String table) {
        return rows.getOrDefault(table, List.of());
    }
}
