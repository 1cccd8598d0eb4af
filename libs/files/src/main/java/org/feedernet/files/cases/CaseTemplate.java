package org.feedernet.files.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.feedernet.files.output.Export;
import org.feedernet.files.output.Grid;
import org.feedernet.files.output.Workbook;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.cases.TypicalDemand;
import org.feedernet.model.settings.Setting;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** A small invented case that solves as it is, with every table, column and setting there to be filled in. */
public final class CaseTemplate {
    private static final List<String> NOTES = List.of(
            "Replace the example rows with your own. They are invented.",
            "A case needs settings, ports, terminals and ships, and either demand or some history.",
            "Import goes from the hub to a terminal, export from a terminal to the hub. The hub is a terminal too.",
            "A setting left blank takes its default.",
            "Distances that are not given are found by sea, from the ports' latitude and longitude. Most ports need only their name or unlocode.",
            "A column may be in another unit if its header says so: capacity_ffe, handling_moves_per_hour, km.",
            "With the setting currency at EUR, every amount is in euros, also where a name has usd. Nothing is converted.",
            "overflow_usd_per_teu and change_cost_usd are guesses: replace them with what it costs you to roll a TEU or buy a slot, and to alter a service.",
            "List the loops that you sail today in current-services, and your owned and chartered ships in vessels. The first proposal then says what it saves against today.",
            "History is yearly-throughput with trade-shares, or monthly-throughput (both for the whole terminal, times market_share), or actuals (the line's own weeks).",
            "Tables that stay empty can be deleted, and so can empty columns.",
            "Check the case with: feedernet check CASE");

    private static final Set<Setting<?>> GUESSES = Set.of(Settings.OVERFLOW_USD_PER_TEU, Settings.CHANGE_COST_USD);

    private CaseTemplate() {}

    /** As xlsx, or as a zip of CSV files. */
    public static Export export(String format) {
        return export(grids(), format);
    }

    /** A template's grids in that format. A workbook has notes on its headers, and drop-down lists. */
    public static Export export(List<Grid> template, String format) {
        return format.equalsIgnoreCase("xlsx")
                ? new Export(Workbook.MEDIA_TYPE, "xlsx", TemplateGuide.workbook(template))
                : Export.of(template, format);
    }

    public static List<Grid> grids() {
        return grids(example(), List.of(CaseTable.LANES, CaseTable.ADJUSTMENTS), Settings.all(), NOTES);
    }

    /** The same ports and ships as a case with lanes, with only the tables and settings that such a case uses. */
    public static List<Grid> gridsWithLanes() {
        return grids(
                LaneTemplate.of(example()),
                Stream.concat(LaneTemplate.LEFT_OUT.stream(), Stream.of(CaseTable.ADJUSTMENTS))
                        .toList(),
                LaneTemplate.SETTINGS,
                LaneTemplate.NOTES);
    }

    private static List<Grid> grids(
            Case example, List<CaseTable> leftOut, List<Setting<?>> settings, List<String> notes) {
        List<Grid> grids = new ArrayList<>(CaseWriter.allGrids(example));
        leftOut.forEach(table -> grids.removeIf(grid -> grid.name().equals(table.title())));
        grids.set(
                0,
                new Grid(
                        CaseTable.SETTINGS.title(),
                        List.of("setting", "value", "default", "meaning"),
                        settings.stream()
                                .map(setting -> Grid.row(
                                        setting.key(),
                                        example.settings().get(setting.key()),
                                        setting.defaultIn(example.settings(), example.hasLanes())
                                                .orElse(null),
                                        setting.meaning()
                                                + (GUESSES.contains(setting)
                                                                && example.settings()
                                                                        .containsKey(setting.key())
                                                        ? ". The value here is a guess: replace it"
                                                        : "")))
                                .toList()));
        grids.replaceAll(CaseTemplate::fuelByTheDay);
        grids.add(new Grid(
                "notes",
                List.of("note"),
                notes.stream().map(note -> Grid.row(note)).toList()));
        return grids;
    }

    /** Brokers and charter parties give a ship's burn in tons a day. */
    private static Grid fuelByTheDay(Grid grid) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (List<@Nullable Object> hourly : grid.rows()) {
            List<@Nullable Object> row = new ArrayList<>(hourly);
            for (int i = 0; i < row.size(); i++) {
                if (grid.headers().get(i).endsWith("tons_per_hour") && row.get(i) instanceof Double tons) {
                    row.set(i, Math.round(24_000 * tons) / 1000.0);
                }
            }
            rows.add(row);
        }
        return new Grid(
                grid.name(),
                grid.headers().stream()
                        .map(header -> header.replace("tons_per_hour", "tons_per_day"))
                        .toList(),
                rows);
    }

    private static Case example() {
        return Case.builder()
                .settings(Map.of(
                        "name",
                        "My feeder network",
                        "hub",
                        "Piraeus",
                        "frequency_days",
                        "7",
                        "max_voyage_days",
                        "21",
                        "sea_fuel_usd_per_ton",
                        "600",
                        "port_fuel_usd_per_ton",
                        "800",
                        "overflow_usd_per_teu",
                        "400",
                        "change_cost_usd",
                        "50000"))
                .ports(List.of(
                        new Port("Piraeus", "GRPIR", "Greece", "Aegean", 37.945, 23.6, null, null),
                        new Port("Thessaloniki", "GRSKG", "Greece", "Aegean", 40.63, 22.92, null, null),
                        new Port("Izmir", "TRIZM", "Turkey", "Aegean", 38.443, 27.15, null, null),
                        new Port("Limassol", "CYLMS", "Cyprus", "Levant", 34.65, 33.02, null, null),
                        new Port("Beirut", "LBBEY", "Lebanon", "Levant", 33.905, 35.52, null, null)))
                .terminals(Stream.of("Piraeus", "Thessaloniki", "Izmir", "Limassol", "Beirut")
                        .map(name -> new Terminal(name, name, name.equals("Piraeus") ? 80 : 40, null, null, null, 0))
                        .toList())
                .ships(List.of(
                        new ShipType(
                                "Feeder 800",
                                800,
                                16,
                                1.0,
                                0.06,
                                8000,
                                4000,
                                6000,
                                5000,
                                12000,
                                12,
                                1.5,
                                0,
                                null,
                                null,
                                null,
                                null,
                                0),
                        new ShipType(
                                "Feeder 1700",
                                1700,
                                19,
                                2.0,
                                0.1,
                                12000,
                                6000,
                                9000,
                                7000,
                                18000,
                                18,
                                2,
                                0,
                                null,
                                null,
                                null,
                                null,
                                0)))
                .demand(List.of(
                        new TypicalDemand("Thessaloniki", 420, 380),
                        new TypicalDemand("Izmir", 350, 400),
                        new TypicalDemand("Limassol", 300, 120),
                        new TypicalDemand("Beirut", 450, 150)))
                .build();
    }
}
