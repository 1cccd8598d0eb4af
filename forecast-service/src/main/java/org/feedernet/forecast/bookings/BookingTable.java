package org.feedernet.forecast.bookings;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.feedernet.files.table.Column;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.files.table.Table;
import org.feedernet.files.table.Upload;
import org.feedernet.forecast.bookings.Journey.Place;
import org.feedernet.model.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads bookings from a table. A booking may take a row for each kind of equipment, or for each container. */
final class BookingTable {
    private static final List<Column> COLUMNS = List.of(
            Column.text("reference")
                    .alias(
                            "booking reference",
                            "carrier booking reference",
                            "booking number",
                            "booking no",
                            "booking id",
                            "booking",
                            "id"),
            Column.text("request_reference")
                    .alias("carrier booking request reference")
                    .optional(),
            Column.text("status").alias("booking status").optional(),
            Column.instant("updated_at")
                    .alias("updated", "last updated", "modified")
                    .optional(),
            Column.text("from")
                    .alias("origin", "pol", "port of loading", "load port")
                    .optional(),
            Column.text("to")
                    .alias("destination", "pod", "port of discharge", "discharge port")
                    .optional(),
            Column.text("terminal").optional(),
            Column.text("direction").optional(),
            Column.date("date")
                    .alias("departure date", "expected departure date", "departure", "etd", "week start")
                    .optional(),
            Column.date("arrival_date")
                    .alias("eta", "arrival", "expected arrival date")
                    .optional(),
            Column.text("voyage")
                    .alias("voyage number", "carrier export voyage number")
                    .optional(),
            Column.text("facility_code")
                    .alias("smdg code", "smdg", "facility smdg code")
                    .optional(),
            Column.number("teu", 0, 1e6).optional(),
            Column.text("equipment")
                    .alias("iso equipment code", "equipment code", "equipment type", "container type", "size type")
                    .optional(),
            Column.whole("units", 0, 1_000_000)
                    .alias("quantity", "qty", "containers")
                    .optional(),
            Column.number("cargo_tons", 0, 1e9).optional(),
            Column.flag("empty").optional(),
            Column.text("line")
                    .alias("line number", "container", "container number", "container no")
                    .optional());
    private static final Map<String, String> STATUSES = new HashMap<>(Map.of(
            "",
            Update.CONFIRMED,
            "booked",
            Update.CONFIRMED,
            "amended",
            Update.CONFIRMED,
            "canceled",
            Update.CANCELLED,
            "deleted",
            Update.CANCELLED));

    static {
        Stream.concat(Update.LIVE.stream(), Update.DISCONTINUED.stream())
                .forEach(status -> STATUSES.put(Spelling.fold(status), status));
    }

    /** A long table has few journeys and statuses, so each is worked out once. */
    private final Map<Journey, Journey> journeys = new HashMap<>();

    private final Map<String, String> statuses = new HashMap<>();
    private final Map<String, OptionalDouble> sizes = new HashMap<>();
    private final Map<String, Boolean> reefers = new HashMap<>();

    /** The updates that a table's rows come to, in its order. */
    record Contents(int rows, List<Update.Addressed> updates) {}

    /** The rows with one reference and time make one update. */
    private record Key(String reference, @Nullable Instant at) {}

    private record Entry(Row row, String status, @Nullable Journey journey, double teu, Boxes boxes) {
        String line() {
            return row.text("line") + "\n" + row.text("equipment").toUpperCase(Locale.ROOT)
                    + (boxes.emptyTeu() > 0 ? "\nempty" : "");
        }
    }

    private BookingTable() {}

    static Contents read(Upload upload, Reading reading) {
        BookingTable table = new BookingTable();
        List<Row> rows = Table.read(upload, COLUMNS, reading);
        Map<Key, List<Entry>> groups = new LinkedHashMap<>();
        for (Row row : rows) {
            Entry entry = table.entry(row);
            if (row.valid()) {
                groups.computeIfAbsent(
                                new Key(row.text("reference"), row.findInstant("updated_at")),
                                key -> new ArrayList<>(1))
                        .add(entry);
            }
        }
        reading.finish();
        List<Update.Addressed> updates = new ArrayList<>(groups.size());
        groups.forEach((key, entries) -> updates.add(update(key, entries, reading, upload.name())));
        return new Contents(rows.size(), updates);
    }

    /** Lines add up. A later row for the same line replaces it, and one with another journey replaces them all. */
    private static Update.Addressed update(Key key, List<Entry> entries, Reading reading, String file) {
        Map<String, Entry> byLine = new LinkedHashMap<>();
        Journey journey = null;
        for (Entry entry : entries) {
            if (entry.journey() != null) {
                boolean moved = journey != null && !journey.equals(entry.journey());
                if (moved) {
                    byLine.clear();
                }
                if (byLine.put(entry.line(), entry) != null || moved) {
                    reading.warn(
                            file,
                            entry.row().line(),
                            "replaces an earlier row of booking " + key.reference()
                                    + (moved
                                            ? ", which has other ports or another date"
                                            : "; to add the two up, give each its own line"));
                }
                journey = entry.journey();
            }
        }
        Boxes boxes = byLine.values().stream().map(Entry::boxes).reduce(Boxes.UNKNOWN, Boxes::plus);
        Entry last = entries.get(entries.size() - 1);
        Consignment consignment = journey == null
                ? null
                : new Consignment(
                        journey,
                        byLine.values().stream().mapToDouble(Entry::teu).sum(),
                        null,
                        boxes.equals(Boxes.UNKNOWN) ? null : boxes);
        return new Update.Addressed(
                key.reference(),
                last.row().findText("request_reference"),
                new Update(key.at(), null, last.status(), null, consignment, null));
    }

    private Entry entry(Row row) {
        String status = statuses.computeIfAbsent(
                row.text("status"),
                text -> text.isEmpty() || !Spelling.fold(text).isEmpty()
                        ? STATUSES.getOrDefault(Spelling.fold(text), "")
                        : "");
        if (status.isEmpty()) {
            row.fail(
                    "status",
                    "no status \"" + row.text("status") + "\"; use one of " + String.join(", ", Update.LIVE) + ", "
                            + String.join(", ", Update.DISCONTINUED));
        }
        boolean hasSize = row.findNumber("teu") != null || row.findText("equipment") != null;
        boolean hasPlace = Stream.of("from", "to", "terminal").anyMatch(column -> row.findText(column) != null);
        boolean hasDate = departure(row) != null;
        boolean statusOnly = row.findText("status") != null && !hasSize && !hasPlace && !hasDate;
        if (!row.valid() || statusOnly || (Update.DISCONTINUED.contains(status) && !(hasSize && hasPlace && hasDate))) {
            return new Entry(row, status, null, 0, Boxes.UNKNOWN);
        }
        if (!hasDate) {
            row.fail(
                    "date",
                    "this is blank or missing; give the date of departure, or a voyage of the published schedules");
        }
        Journey journey = journeys.computeIfAbsent(journey(row), same -> same);
        double teu = teu(row);
        return new Entry(row, status, journey, teu, boxes(row, teu));
    }

    private Boxes boxes(Row row, double teu) {
        if (row.flag("empty")) {
            return Boxes.empty(teu);
        }
        if (teu > 0 && row.number("cargo_tons") > Boxes.MOST_TONS_PER_TEU * teu) {
            row.doubt(
                    "cargo_tons",
                    "this is more than its containers can carry, so it is not used; is it in kg? Then call the column cargo_kg");
        }
        String equipment = row.findText("equipment");
        return Boxes.laden(
                teu,
                row.number("cargo_tons"),
                equipment == null ? null : reefers.computeIfAbsent(equipment, Equipment::isReefer));
    }

    private static @Nullable LocalDate departure(Row row) {
        LocalDate given = row.findDate("date");
        return given == null ? VoyageNumber.start(row.findText("voyage")) : given;
    }

    private static Journey journey(Row row) {
        String facility = row.findText("facility_code");
        String terminal = row.findText("terminal");
        if (row.findText("from") != null && row.findText("to") != null) {
            return new Journey(
                    new Place(row.text("from"), row.text("from").equals(terminal) ? null : terminal, facility),
                    new Place(row.text("to"), row.text("to").equals(terminal) ? null : terminal, facility),
                    departure(row),
                    List.of(),
                    row.findDate("arrival_date"));
        }
        String direction = row.text("direction").toLowerCase(Locale.ROOT);
        if (terminal == null) {
            row.fail(
                    row.findText("from") == null ? "from" : "to",
                    "this is blank or missing; give from and to, or terminal and direction");
        } else if (!direction.equals("import") && !direction.equals("export")) {
            row.fail("direction", "this must be import (from the hub) or export (to the hub)");
        }
        Place place = new Place(terminal, terminal, facility);
        return direction.equals("import")
                ? new Journey(Place.HUB, place, departure(row), List.of())
                : new Journey(place, Place.HUB, departure(row), List.of());
    }

    private double teu(Row row) {
        Double teu = row.findNumber("teu");
        if (teu != null) {
            return teu;
        }
        OptionalDouble size = sizes.computeIfAbsent(row.text("equipment"), Equipment::teuOfAnyName);
        if (row.findText("equipment") == null) {
            row.fail("teu", "this is blank or missing; give teu, or equipment and units");
        } else if (size.isEmpty()) {
            row.fail(
                    "equipment",
                    "\"" + row.text("equipment")
                            + "\" is no container size; write an ISO 6346 code such as 22G1 or 45G1, or give teu");
        }
        return size.orElse(0) * Objects.requireNonNullElse(row.findWhole("units"), 1);
    }
}
