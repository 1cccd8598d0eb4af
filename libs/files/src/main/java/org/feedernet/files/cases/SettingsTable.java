package org.feedernet.files.cases;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Column;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.files.table.Sheet;
import org.feedernet.files.table.Sheet.Line;
import org.feedernet.files.table.Table;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Case;
import org.feedernet.model.settings.Setting;
import org.feedernet.model.settings.Settings;

/** Reads the settings. Numbers and dates may be written as in any other table, and are stored in their plain form. */
final class SettingsTable {
    private static final int MAX_VALUE_LENGTH = 2_000;

    private final Sheet sheet;
    private final Reading reading;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, Row> rowByKey = new HashMap<>();

    private SettingsTable(Sheet sheet, Reading reading) {
        this.sheet = sheet;
        this.reading = reading;
    }

    /** The valid settings; they are held against the tables only if those are complete. */
    static Map<String, String> read(
            CaseSheets sheets, Case tables, boolean complete, Map<String, String> overrides, Reading reading) {
        List<Row> rows = sheets.rows(CaseTable.SETTINGS).orElse(null);
        if (rows == null) {
            return Map.of();
        }
        SettingsTable table = new SettingsTable(sheets.sheet(CaseTable.SETTINGS).orElseThrow(), reading);
        rows.stream().filter(Row::valid).forEach(table::accept);
        return complete ? table.checkedAgainst(tables, table.inUsdNames(overrides)) : table.values;
    }

    /** The settings that say how the other tables' figures are read. What is wrong with them is reported later. */
    static Map<String, String> units(CaseSheets sheets, Map<String, String> overrides) {
        Map<String, String> given = new LinkedHashMap<>();
        sheets.sheet(CaseTable.SETTINGS)
                .flatMap(sheet -> Table.read(sheet, CaseTable.SETTINGS.columns(), new Reading()))
                .orElse(List.of())
                .forEach(row -> given.putIfAbsent(
                        Spelling.fold(row.text("setting")), row.raw("value").text()));
        overrides.forEach((key, text) -> given.put(Spelling.fold(key), text));
        Map<String, String> units = new HashMap<>();
        for (Setting<?> setting : List.of(Settings.CURRENCY, Settings.TEU_PER_MOVE)) {
            String text = given.getOrDefault(Spelling.fold(setting.key()), "").replace(',', '.');
            if (accepts(setting, text)) {
                units.put(setting.key(), text);
            }
        }
        return units;
    }

    /** Warns of a setting's value, at the row or the option that gave it. */
    static void doubt(CaseSheets sheets, Map<String, String> overrides, String key, String message, Reading reading) {
        Predicate<String> names =
                given -> Spelling.fold(usdName(given, reading)).equals(Spelling.fold(key));
        Integer line = sheets.rowsRead(CaseTable.SETTINGS).stream()
                .filter(row -> names.test(row.text("setting")))
                .map(Row::line)
                .findFirst()
                .orElse(null);
        boolean overridden = overrides.keySet().stream().anyMatch(names);
        reading.warn(
                overridden ? "--set" : sheets.name(CaseTable.SETTINGS), overridden ? null : line, key + ": " + message);
    }

    /** A case in euros may write eur wherever a name has usd. */
    private static String usdName(String key, Reading reading) {
        return key.replaceFirst("(?i)(?<![a-z])" + reading.currency() + "(?![a-z])", "usd");
    }

    private Map<String, String> inUsdNames(Map<String, String> overrides) {
        Map<String, String> renamed = new LinkedHashMap<>();
        overrides.forEach((key, text) -> renamed.put(known(key) ? key : usdName(key, reading), text));
        return renamed;
    }

    private static boolean known(String key) {
        return Settings.all().stream()
                .anyMatch(setting -> Spelling.fold(setting.key()).equals(Spelling.fold(key)));
    }

    private void accept(Row row) {
        String key = row.text("setting");
        if (!known(usdName(key, reading)) && known(key.replaceFirst("(?i)(?<![a-z])(eur|gbp)(?![a-z])", "usd"))) {
            row.fail(
                    "setting",
                    "this is in another currency than the case's, " + reading.currency()
                            + "; add the setting currency");
            return;
        }
        Setting<?> setting;
        try {
            setting = Settings.named(known(key) ? key : usdName(key, reading));
        } catch (InvalidInputException unknown) {
            row.fail("setting", String.valueOf(unknown.getMessage()));
            return;
        }
        Row earlier = rowByKey.putIfAbsent(setting.key(), row);
        if (earlier != null) {
            row.fail("setting", setting.key() + " is already in row " + earlier.line() + "; keep one row");
        } else if (row.raw("value").text().length() > MAX_VALUE_LENGTH) {
            row.fail("value", "this is longer than " + MAX_VALUE_LENGTH + " characters; shorten it");
        } else if (!row.raw("value").blank()) {
            try {
                plain(setting, row).ifPresent(text -> {
                    setting.parse(text);
                    values.put(setting.key(), text);
                });
            } catch (InvalidInputException refusal) {
                row.fail("value", String.valueOf(refusal.getMessage()));
            }
        }
    }

    /** Empty where the value is ambiguous, which has then been reported. */
    private Optional<String> plain(Setting<?> setting, Row row) {
        Cell cell = row.raw("value");
        if (cell.kind() == Cell.Kind.LIST) {
            return Optional.of(String.join("+", cell.items()));
        }
        if (setting.equals(Settings.SEASON_START)) {
            return typed(row, cell, Column.date("value"), "value")
                    .map(value -> value.date("value").toString());
        }
        Column measured = Column.number("value", -1e12, 1e12).measuring(setting.key());
        String unit =
                measured.takesUnit(row.raw("unit").text()) ? row.raw("unit").text() : "";
        if (numeric(setting) && !unit.isEmpty()) {
            return typed(row, cell, measured, "value (" + unit + ")")
                    .map(value -> Cell.of(value.number("value")).text());
        }
        if (!numeric(setting) || cell.text().matches("\\d+(\\.\\d{1,2})?|0\\.\\d+|\\D*")) {
            return Optional.of(cell.text());
        }
        String text = setting.key().endsWith("percent") ? cell.text().replace("%", "") : cell.text();
        Cell figure = cell.kind() == Cell.Kind.NUMBER ? cell : Cell.of(text);
        // Where a setting takes no thousands, the mark in 3.114 or 3,114 can only be a decimal one.
        double most = accepts(setting, "1000") || !text.matches("\\d+[.,]\\d{3}") ? 1e12 : 999;
        Column column = Column.number("value", -1e12, text.endsWith("%") && !accepts(setting, "1000") ? 100 : most)
                .measuring(setting.key());
        return typed(row, figure, column, "value")
                .map(value -> Cell.of(value.number("value")).text());
    }

    private Optional<Row> typed(Row row, Cell cell, Column column, String header) {
        Sheet single =
                sheet.withLines(List.of(new Line(0, List.of(Cell.of(header))), new Line(row.line(), List.of(cell))));
        return Table.read(single, List.of(column), reading)
                .map(rows -> rows.get(0))
                .filter(Row::valid);
    }

    private static boolean numeric(Setting<?> setting) {
        String example = setting.defaultText().orElse("1");
        return accepts(setting, example) && setting.parse(example) instanceof Number;
    }

    private static boolean accepts(Setting<?> setting, String text) {
        try {
            setting.parse(text);
            return true;
        } catch (InvalidInputException refused) {
            return false;
        }
    }

    private Map<String, String> checkedAgainst(Case tables, Map<String, String> overrides) {
        try {
            return tables.toBuilder()
                    .settings(values)
                    .build()
                    .withSettings(overrides)
                    .settings();
        } catch (InvalidInputException refusal) {
            refusal.errors().forEach(error -> place(error.message(), overrides.keySet()));
            return values;
        }
    }

    /** The model's messages begin with the setting that they are about. */
    private void place(String message, Set<String> overridden) {
        String key =
                message.replaceFirst("^(add the setting |no setting \")", "").split("[ :\"]", 2)[0];
        Row row = rowByKey.get(key);
        boolean missing = message.startsWith("add the setting");
        if (message.startsWith("no setting")
                || overridden.stream().anyMatch(given -> Spelling.fold(given).equals(Spelling.fold(key)))) {
            reading.fail("--set", null, null, message);
        } else if (row == null) {
            reading.fail(sheet.name(), null, null, message);
        } else if (!missing || row.raw("value").blank()) {
            row.fail("value", message);
        }
    }
}
