package org.feedernet.files.cases;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.feedernet.files.output.Grid;
import org.feedernet.files.output.SheetGuide;
import org.feedernet.files.output.SheetGuide.DropDown;
import org.feedernet.files.output.Workbook;
import org.feedernet.files.table.Column;
import org.feedernet.model.settings.Setting;
import org.feedernet.model.settings.Settings;

/** The notes and drop-down lists of the workbook template. */
final class TemplateGuide {
    private static final int LAST_ROW = 1000;

    /** A spreadsheet takes no longer list of choices. */
    private static final int LIST_LENGTH = 255;

    private static final String PORTS = names("ports");
    private static final String TERMINALS = names("terminals");
    private static final String SHIPS = names("ships");
    private static final Properties MEANINGS = meanings();

    private TemplateGuide() {}

    /** The grids as a workbook to fill in. */
    static byte[] workbook(List<Grid> grids) {
        return Workbook.of(
                grids,
                grid -> CaseTable.titled(grid.name())
                        .map(table -> table == CaseTable.SETTINGS ? ofSettings(grid) : of(table, grid))
                        .orElse(SheetGuide.NONE));
    }

    private static SheetGuide of(CaseTable table, Grid grid) {
        Map<String, String> notes = new LinkedHashMap<>();
        List<DropDown> lists = new ArrayList<>();
        for (String header : grid.headers()) {
            Optional<Column> column = table.columns().stream()
                    .filter(each -> each.name().equals(header.replace("tons_per_day", "tons_per_hour")))
                    .findFirst();
            String meaning = MEANINGS.getProperty(table.title() + "." + header, MEANINGS.getProperty(header, ""));
            notes.put(header, (meaning + " " + column.map(TemplateGuide::form).orElse("")).strip());
            source(
                            table,
                            header,
                            column.filter(each -> each.kind() == Column.Kind.FLAG)
                                    .isPresent())
                    .ifPresent(source -> lists.add(new DropDown(grid.headers().indexOf(header), 1, LAST_ROW, source)));
        }
        notes.values().removeIf(String::isEmpty);
        return new SheetGuide(notes, lists);
    }

    private static String form(Column column) {
        String kind = switch (column.kind()) {
            case DATE -> "A date, such as 2027-01-04. ";
            case MONTH -> "A month, such as 2027-01. ";
            case LIST -> "Join several with +. ";
            default -> "";
        };
        return kind + (column.required() ? "Needed in every row." : "May stay blank.");
    }

    private static Optional<String> source(CaseTable table, String header, boolean flag) {
        return Optional.ofNullable(
                switch (header) {
                    case "port" -> table == CaseTable.PORTS ? null : PORTS;
                    case "terminal" -> table == CaseTable.TERMINALS ? null : TERMINALS;
                    case "ship_type" -> table == CaseTable.SHIPS ? null : SHIPS;
                    case "from", "to" -> table == CaseTable.LEGS || table == CaseTable.DISTANCES ? PORTS : null;
                    case "origin", "destination" -> TERMINALS;
                    case "vessel" -> table == CaseTable.OFF_HIRE ? names("vessels") : null;
                    case "tenure" -> choices(List.of("owned", "chartered"));
                    case "day" -> choices(List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"));
                    default -> flag ? choices(List.of("yes", "no")) : null;
                });
    }

    private static SheetGuide ofSettings(Grid grid) {
        List<DropDown> lists = new ArrayList<>();
        for (int row = 1; row <= grid.rows().size(); row++) {
            Setting<?> setting =
                    Settings.named(String.valueOf(grid.rows().get(row - 1).get(0)));
            String source = switch (setting.key()) {
                case "hub", "second_hub" -> TERMINALS;
                case "shuttle_ship_type" -> SHIPS;
                default -> choices(setting.choices());
            };
            if (source.length() > 2 && source.length() <= LIST_LENGTH) {
                lists.add(new DropDown(1, row, row, source));
            }
        }
        return new SheetGuide(Map.of("value", "Left blank, a setting takes the default beside it."), lists);
    }

    /** The first column of a sheet names its rows. */
    private static String names(String sheet) {
        return sheet + "!$A$2:$A$" + (LAST_ROW + 1);
    }

    private static String choices(List<String> choices) {
        return "\"" + String.join(",", choices) + "\"";
    }

    private static Properties meanings() {
        Properties meanings = new Properties();
        try (Reader text = new InputStreamReader(
                Objects.requireNonNull(TemplateGuide.class.getResourceAsStream("column-notes.properties")),
                StandardCharsets.UTF_8)) {
            meanings.load(text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return meanings;
    }
}
