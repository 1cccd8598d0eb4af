package org.feedernet.files.routing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.feedernet.files.table.Cell;
import org.feedernet.files.table.Column;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.files.table.Sheet;
import org.feedernet.files.table.Table;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;

/** The figures and flags of a routing problem, read like the cells of any table. A flag is 1 or 0. */
record RoutingSettings(List<Column> columns, Map<String, Double> values) {
    static final Column CAPACITY = Column.positive("capacity", 1e15);

    List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    double get(Column column, double otherwise) {
        return values.getOrDefault(column.name(), otherwise);
    }

    Optional<Column> named(String name) {
        return Spelling.match(name, names()).map(match -> columns.get(names().indexOf(match)));
    }

    static String unknown(String name, List<String> valid) {
        return Spelling.unknown("setting", name, valid) + " (valid settings: " + String.join(", ", valid) + ")";
    }

    /** A blank value takes an optional setting back to its default. */
    RoutingSettings with(Map<String, String> overrides) {
        Map<String, Double> changed = new HashMap<>(values);
        List<InputError> errors = new ArrayList<>();
        overrides.forEach((name, text) -> {
            Column column = named(name).orElse(null);
            if (column == null) {
                errors.add(new InputError("--set", null, null, unknown(name, names())));
            } else if (text.isBlank() && !column.required()) {
                changed.remove(column.name());
            } else {
                parse(column, Cell.of(text), ',', message -> errors.add(new InputError("--set", null, null, message)))
                        .ifPresent(value -> changed.put(column.name(), value));
            }
        });
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
        return new RoutingSettings(columns, changed);
    }

    /** Empty where the value is refused. The separator is that of its file, which hints at the decimal mark. */
    static OptionalDouble parse(Column column, Cell cell, char separator, Consumer<String> refusals) {
        // The setting's name beside the value keeps the line from being taken for a comment, units or totals.
        Cell name = Cell.of(column.name());
        List<Sheet.Line> lines =
                List.of(new Sheet.Line(0, List.of(Cell.of("setting"), name)), new Sheet.Line(1, List.of(name, cell)));
        Reading reading = new Reading();
        try {
            List<Row> rows = Table.read(
                            new Sheet("", "", separator, false, lines),
                            List.of(Column.text("setting"), column),
                            reading)
                    .orElse(List.of());
            reading.finish();
            Row row = rows.get(0);
            if (column.kind() == Column.Kind.FLAG) {
                return OptionalDouble.of(row.flag(column.name()) ? 1 : 0);
            }
            Double number = row.findNumber(column.name());
            return number == null ? OptionalDouble.empty() : OptionalDouble.of(number);
        } catch (InvalidInputException refusal) {
            refusal.errors().forEach(error -> refusals.accept(column.name() + ": " + error.message()));
            return OptionalDouble.empty();
        }
    }
}
