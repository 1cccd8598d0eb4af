package org.feedernet.forecast.bookings;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.runtime.Sql;
import org.jspecify.annotations.Nullable;

/** The table of bookings. Many rows go in one statement, as arrays. */
@ApplicationScoped
class BookingRows {
    private static final String GIVEN = """
            unnest(?::bigint[], ?::text[], ?::text[], ?::text[], ?::text[], ?::boolean[], ?::float8[], ?::text[], ?::date[], ?::text[],
                    ?::float8[], ?::float8[], ?::float8[], ?::float8[], ?::float8[])
                as given (number, reference, request_reference, updates, status, counts, teu, journey, last_date, fault,
                        weighed_teu, cargo_tons, typed_teu, reefer_teu, empty_teu)""";
    private static final String LISTED =
            "select number, reference, request_reference, status, teu, journey, fault from booking where ";

    private final Sql sql;

    /** A booking without its updates. */
    record Listed(
            long number,
            @Nullable String reference,
            @Nullable String requestReference,
            String status,
            double teu,
            @Nullable String journey,
            @Nullable String fault) {}

    /** All the cargo that is expected on one journey. */
    record Total(Journey journey, double teu, int bookings) {}

    /** What is known of the containers on one journey. */
    record Contents(Journey journey, double teu, Boxes boxes) {}

    BookingRows(Sql sql) {
        this.sql = sql;
    }

    /** Until the transaction ends, no other instance changes the case's bookings. */
    void lock(String caseId) {
        sql.query(row -> true, "select pg_advisory_xact_lock(hashtextextended(?, 0))", "bookings " + caseId);
    }

    /** The bookings with any of the updates' references, oldest first. Each is looked up by index, whatever the statistics say. */
    List<Booking> concerning(String caseId, List<Update.Addressed> updates) {
        return sql.query(
                row -> new Booking(
                        row.getLong(1),
                        row.getString(2),
                        row.getString(3),
                        List.of(Json.read(row.getString(4), Update[].class))),
                """
                select found.* from unnest(?::text[]) as wanted (name), lateral (
                    select number, reference, request_reference, updates, case_id from booking where reference = wanted.name offset 0) found
                where found.case_id = ?
                union
                select found.* from unnest(?::text[]) as wanted (name), lateral (
                    select number, reference, request_reference, updates, case_id from booking where request_reference = wanted.name offset 0) found
                where found.case_id = ?
                order by 1""",
                names(updates, Update.Addressed::reference),
                caseId,
                names(updates, Update.Addressed::requestReference),
                caseId);
    }

    private static String[] names(List<Update.Addressed> updates, Function<Update.Addressed, @Nullable String> name) {
        return updates.stream().map(name).filter(Objects::nonNull).toArray(String[]::new);
    }

    void store(String caseId, Ledger ledger) {
        ledger.absorbed().forEach(booking -> sql.update("delete from booking where number = ?", booking.number()));
        List<Booking> added = ledger.changed().stream()
                .filter(booking -> booking.number() == Booking.NEW)
                .toList();
        List<Booking> revised = ledger.changed().stream()
                .filter(booking -> booking.number() != Booking.NEW)
                .toList();
        if (!revised.isEmpty()) {
            sql.update(
                    """
                    update booking set changed_at = now(), (reference, request_reference, updates, status, counts, teu, journey, last_date, fault,
                        weighed_teu, cargo_tons, typed_teu, reefer_teu, empty_teu)
                        = (given.reference, given.request_reference, given.updates, given.status, given.counts, given.teu, given.journey, given.last_date, given.fault,
                        given.weighed_teu, given.cargo_tons, given.typed_teu, given.reefer_teu, given.empty_teu)
                    from\s""" + GIVEN + " where booking.number = given.number and booking.number = any (?)",
                    arrays(revised, revised.stream().mapToLong(Booking::number).toArray()));
        }
        if (!added.isEmpty()) {
            sql.update("""
                    insert into booking (reference, request_reference, updates, status, counts, teu, journey, last_date, fault,
                        weighed_teu, cargo_tons, typed_teu, reefer_teu, empty_teu, case_id)
                    select given.reference, request_reference, updates, status, counts, teu, journey, last_date, fault,
                        weighed_teu, cargo_tons, typed_teu, reefer_teu, empty_teu, owner.id
                    from\s""" + GIVEN + ", (select ?::text as id) owner", arrays(added, caseId));
        }
    }

    private static Object[] arrays(List<Booking> bookings, Object last) {
        int size = bookings.size();
        long[] numbers = new long[size];
        boolean[] counts = new boolean[size];
        double[] teu = new double[size];
        double[][] boxes = new double[5][size];
        @Nullable String[][] texts = new String[7][size];
        Map<Journey, String> written = new HashMap<>();
        for (int i = 0; i < size; i++) {
            Booking booking = bookings.get(i);
            Booking.State state = booking.state();
            Consignment consignment = state.consignment();
            numbers[i] = booking.number();
            counts[i] = state.counts();
            texts[0][i] = booking.reference();
            texts[1][i] = booking.requestReference();
            texts[2][i] = Json.write(booking.updates());
            texts[3][i] = state.status();
            if (consignment != null) {
                teu[i] = consignment.teu();
                texts[4][i] = written.computeIfAbsent(consignment.journey(), Json::write);
                texts[5][i] = consignment
                        .journey()
                        .lastDate()
                        .map(LocalDate::toString)
                        .orElse(null);
                texts[6][i] = consignment.fault();
                Boxes known = Objects.requireNonNullElse(consignment.boxes(), Boxes.UNKNOWN);
                boxes[0][i] = known.weighedTeu();
                boxes[1][i] = known.cargoTons();
                boxes[2][i] = known.typedTeu();
                boxes[3][i] = known.reeferTeu();
                boxes[4][i] = known.emptyTeu();
            }
        }
        return new Object[] {
            numbers, texts[0], texts[1], texts[2], texts[3], counts, teu, texts[4], texts[5], texts[6], boxes[0],
            boxes[1], boxes[2], boxes[3], boxes[4], last
        };
    }

    /** Of the journeys that are not over before the date. The sum is exact, so that it does not depend on the rows' order. */
    List<Total> totals(String caseId, LocalDate from) {
        return sql.query(
                row -> new Total(Json.read(row.getString(1), Journey.class), row.getDouble(2), row.getInt(3)),
                """
                select journey collate "C", sum(teu::numeric), count(*) from booking
                where case_id = ? and counts and last_date >= ? group by 1 order by 1""",
                caseId,
                from);
    }

    /**
     * Drops bookings that have not changed for so long, and whose last date lies that far before their case's planning date.
     *
     * @param marginDays after its last date, in which a booking may still count
     */
    int dropOlderThan(Duration age, int marginDays, int limit) {
        return sql.update("""
        delete from booking where number in (
            select number from booking join case_state using (case_id)
            where changed_at < now() - ? * interval '1 second'
                and (last_date is null or last_date < planning_date - ?::integer)
            limit ? for update of booking skip locked)""", age.toSeconds(), Math.max(age.toDays(), marginDays), limit);
    }

    /** Of the same journeys as {@link #totals}. */
    List<Contents> contents(String caseId, LocalDate from) {
        return sql.query(
                row -> new Contents(
                        Json.read(row.getString(1), Journey.class),
                        row.getDouble(2),
                        new Boxes(
                                row.getDouble(3),
                                row.getDouble(4),
                                row.getDouble(5),
                                row.getDouble(6),
                                row.getDouble(7))),
                """
                select journey collate "C", sum(teu::numeric), sum(weighed_teu::numeric), sum(cargo_tons::numeric),
                    sum(typed_teu::numeric), sum(reefer_teu::numeric), sum(empty_teu::numeric)
                from booking where case_id = ? and counts and last_date >= ? group by 1 order by 1""",
                caseId,
                from);
    }

    List<Listed> after(String caseId, long number, int limit) {
        return sql.query(
                BookingRows::listed,
                LISTED + "case_id = ? and number > ? order by number limit ?",
                caseId,
                number,
                limit);
    }

    List<Listed> named(String caseId, String reference) {
        return sql.query(
                BookingRows::listed,
                LISTED + "case_id = ? and (reference = ? or request_reference = ?) order by number",
                caseId,
                reference,
                reference);
    }

    private static Listed listed(ResultSet row) throws SQLException {
        return new Listed(
                row.getLong(1),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                row.getDouble(5),
                row.getString(6),
                row.getString(7));
    }
}
