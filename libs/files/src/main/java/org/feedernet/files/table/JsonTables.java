package org.feedernet.files.table;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.feedernet.files.json.Json;
import org.feedernet.files.table.Sheet.Line;

/**
 * JSON as tables, streamed. An array of objects is one table; an object has one for each field, where a plain object is a
 * table of settings and values.
 */
final class JsonTables {
    private final JsonParser json;
    private final Reading reading;

    private JsonTables(JsonParser json, Reading reading) {
        this.json = json;
        this.reading = reading;
    }

    static List<Sheet> sheets(String name, String text, Reading reading) {
        try (JsonParser json = Json.mapper()
                .reader()
                .withFeatures(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .createParser(text)) {
            List<Sheet> sheets = new JsonTables(json, reading).document(name);
            if (json.nextToken() != null) {
                throw Upload.refusal(
                        name,
                        json.currentLocation().getLineNr(),
                        "more follows the end of the JSON; put all rows in one array");
            }
            return sheets;
        } catch (JsonProcessingException failure) {
            throw Json.refusal(name, failure);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private List<Sheet> document(String name) throws IOException {
        if (json.nextToken() == JsonToken.START_ARRAY) {
            return List.of(rows(name, ""));
        }
        List<Sheet> sheets = new ArrayList<>();
        List<Cell> keys = new ArrayList<>();
        List<Cell> values = new ArrayList<>();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String title = Cell.of(json.currentName()).text();
            JsonToken value = json.nextToken();
            reading.count(name, sheets.size(), 1);
            if (value == JsonToken.START_ARRAY) {
                sheets.add(rows(title, title));
            } else if (value == JsonToken.START_OBJECT) {
                sheets.add(pairs(title));
            } else {
                keys.add(Cell.of(title));
                values.add(cell());
            }
        }
        // An object of plain values alone is a table of one row.
        return sheets.isEmpty()
                ? List.of(
                        new Sheet(name, "", Sheet.UNSEPARATED, false, List.of(new Line(0, keys), new Line(1, values))))
                : sheets;
    }

    private Sheet rows(String name, String title) throws IOException {
        Map<String, Integer> keys = new LinkedHashMap<>();
        Lines lines = new Lines(name, reading);
        for (int number = 1; json.nextToken() != JsonToken.END_ARRAY; number++) {
            List<Cell> cells = new ArrayList<>();
            if (json.currentToken() == JsonToken.START_OBJECT) {
                while (json.nextToken() == JsonToken.FIELD_NAME) {
                    int index = keys.computeIfAbsent(json.currentName(), key -> keys.size());
                    json.nextToken();
                    while (cells.size() <= index) {
                        cells.add(Cell.BLANK);
                    }
                    cells.set(index, cell());
                }
            } else if (json.currentToken() == JsonToken.START_ARRAY) {
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    cells.add(cell());
                }
            } else {
                cells.add(cell());
            }
            reading.count(name, number, 0);
            lines.add(number, cells);
        }
        List<Line> all = lines.all();
        if (!keys.isEmpty()) {
            all.add(0, new Line(0, keys.keySet().stream().map(Cell::of).toList()));
        }
        return new Sheet(name, title, Sheet.UNSEPARATED, false, all);
    }

    private Sheet pairs(String title) throws IOException {
        Lines lines = new Lines(title, reading);
        lines.add(0, List.of(Cell.of("setting"), Cell.of("value")));
        for (int number = 1; json.nextToken() == JsonToken.FIELD_NAME; number++) {
            Cell key = Cell.of(json.currentName());
            json.nextToken();
            lines.add(number, List.of(key, cell()));
        }
        return new Sheet(title, title, Sheet.UNSEPARATED, false, lines.all());
    }

    private Cell cell() throws IOException {
        JsonToken token = json.currentToken();
        if (token == JsonToken.START_ARRAY) {
            List<String> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                reading.count("a JSON array", 0, 1);
                items.add(cell().text());
            }
            return new Cell(String.join(Cell.ITEM_BREAK, items), Cell.Kind.LIST);
        }
        if (token == JsonToken.START_OBJECT) {
            StringWriter copy = new StringWriter();
            try (JsonGenerator generator = Json.mapper().createGenerator(copy)) {
                generator.copyCurrentStructure(json);
            }
            return new Cell(copy.toString(), Cell.Kind.LIST);
        }
        if (token.isNumeric()) {
            // Identifiers may be whole numbers too long for a double.
            return token == JsonToken.VALUE_NUMBER_INT
                    ? new Cell(json.getText(), Cell.Kind.NUMBER)
                    : Double.isFinite(json.getDoubleValue()) ? Cell.of(json.getDoubleValue()) : Cell.of(json.getText());
        }
        return token == JsonToken.VALUE_NULL ? Cell.BLANK : Cell.of(json.getText());
    }
}
