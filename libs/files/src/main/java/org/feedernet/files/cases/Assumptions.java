package org.feedernet.files.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.feedernet.files.json.Json;
import org.feedernet.files.table.Upload;
import org.feedernet.model.Internal;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Case;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.plan.Assumption;
import org.feedernet.model.settings.Setting;
import org.feedernet.model.settings.Settings;

/** Lays a scenario's assumptions over a case and its forecast. */
@Internal
public final class Assumptions {
    private static final int MOST = 200;
    private static final double MOST_PERCENT = 900;
    private static final String DEMAND = "demand";

    /** The field that names a row, in each table whose cells can be assumed. */
    private static final Map<String, String> KEYS = Map.of("ships", "shipType", "terminals", "terminal");

    /** These make the forecast or run the case, and a scenario shares both with it. */
    private static final Set<Setting<?>> FIXED = Set.of(
            Settings.FORECAST_MODEL,
            Settings.SEASON_START,
            Settings.SEASON_DAYS,
            Settings.CLOCK,
            Settings.APPROVAL,
            Settings.CURRENCY);

    private Assumptions() {}

    /** The case as assumed, checked as any revision is. A ship type that the case lacks is added. */
    public static Case applied(Case feederCase, List<Assumption> assumptions) {
        if (assumptions.size() > MOST) {
            throw new InvalidInputException("a scenario has at most " + MOST + " assumptions");
        }
        Map<String, String> settings = new LinkedHashMap<>();
        List<Assumption> cells = new ArrayList<>();
        for (Assumption assumption : assumptions) {
            switch (assumption.table()) {
                case "settings" -> settings.put(settingKey(assumption), assumption.value());
                case DEMAND -> factor(feederCase, assumption);
                case "ships", "terminals" -> cells.add(assumption);
                default ->
                    throw new InvalidInputException("a scenario cannot change the table \"" + assumption.table()
                            + "\"; name settings, demand, ships or terminals");
            }
        }
        Case assumed = feederCase;
        if (!cells.isEmpty()) {
            ObjectNode tables = Json.read(Json.write(feederCase), ObjectNode.class);
            cells.forEach(cell -> set(tables, cell));
            assumed = CaseReader.read(
                    Upload.named("scenario", Json.write(tables).getBytes(StandardCharsets.UTF_8)),
                    Map.of(),
                    warning -> {});
        }
        return settings.isEmpty() ? assumed : assumed.withSettings(settings);
    }

    /** The forecast as assumed. Percentages that meet at a terminal multiply. */
    public static DemandOutlook applied(DemandOutlook outlook, Case feederCase, List<Assumption> assumptions) {
        List<ToDoubleFunction<String>> factors = assumptions.stream()
                .filter(assumption -> assumption.table().equals(DEMAND))
                .map(assumption -> factor(feederCase, assumption))
                .toList();
        if (factors.isEmpty()) {
            return outlook;
        }
        ToDoubleFunction<String> product = series -> factors.stream()
                .mapToDouble(factor -> factor.applyAsDouble(series))
                .reduce(1, (one, other) -> one * other);
        WeeklyDemand expected = outlook.expected();
        return new DemandOutlook(
                WeeklyDemand.of(
                        expected.firstWeek(),
                        IntStream.range(0, expected.weeks())
                                .mapToObj(week -> expected.week(week).times(product))
                                .toList()),
                outlook.uncertainty(),
                outlook.warnings());
    }

    private static String settingKey(Assumption assumption) {
        Setting<?> setting = Settings.named(assumption.column());
        if (FIXED.contains(setting)) {
            throw new InvalidInputException(
                    "a scenario cannot change " + setting.key() + "; try that on a copy of the case");
        }
        return setting.key();
    }

    private static ToDoubleFunction<String> factor(Case feederCase, Assumption assumption) {
        String text = assumption.value().strip();
        double percent = text.matches("[+-]?\\d{1,9}(\\.\\d{1,9})?") ? Double.parseDouble(text) : Double.NaN;
        if (!assumption.column().equals("percent") || !(percent >= -100 && percent <= MOST_PERCENT)) {
            throw new InvalidInputException(
                    "demand changes by a percent from -100 to " + (int) MOST_PERCENT + ", such as 15 or -7.5");
        }
        String row = assumption.row();
        Set<String> series = row == null ? null : seriesOf(feederCase, row);
        return name -> series == null || series.contains(name) ? 1 + percent / 100 : 1;
    }

    private static Set<String> seriesOf(Case feederCase, String row) {
        Set<String> series = new HashSet<>();
        if (feederCase.hasLanes()) {
            feederCase.lanes().stream()
                    .filter(lane -> lane.key().equals(row) || lane.terminals().anyMatch(row::equals))
                    .forEach(lane -> series.add(lane.key()));
        } else if (!row.equals(feederCase.get(Settings.HUB))
                && feederCase.terminals().stream()
                        .anyMatch(terminal -> terminal.terminal().equals(row))) {
            series.add(row);
        }
        if (series.isEmpty()) {
            series.addAll(feederCase.seriesIn(List.of(row)));
        }
        if (series.isEmpty()) {
            throw new InvalidInputException(
                    "\"" + row + "\" has no demand of its own; name a terminal, a lane or a region of the case");
        }
        return series;
    }

    private static void set(ObjectNode tables, Assumption cell) {
        String key = Objects.requireNonNull(KEYS.get(cell.table()));
        String name = cell.row();
        ArrayNode rows = tables.withArrayProperty(cell.table());
        List<String> fields =
                rows.path(0).properties().stream().map(Map.Entry::getKey).toList();
        String field = fields.stream()
                .filter(known -> !known.equals(key) && Spelling.fold(known).equals(Spelling.fold(cell.column())))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "the table " + cell.table() + " has no column \"" + cell.column() + "\" to change"));
        for (JsonNode row : rows) {
            if (name != null && Spelling.fold(row.path(key).asText()).equals(Spelling.fold(name))) {
                ((ObjectNode) row).put(field, cell.value());
                return;
            }
        }
        if (name == null || !cell.table().equals("ships")) {
            throw new InvalidInputException(
                    "name the row of " + cell.table() + " whose " + cell.column() + " changes, as the case spells it");
        }
        rows.addObject().put(key, name).put(field, cell.value());
    }
}
