package org.feedernet.forecast.bookings;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.files.json.Json;
import org.feedernet.files.table.Cell;
import org.feedernet.forecast.bookings.Journey.Place;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Reads a BookingNotification of DCSA Booking 2.0, lightweight or full. Only the fields that are used are checked. */
final class Notification {
    private static final int MAX_UNITS = 1_000_000;
    private static final int MAX_LEGS = 20;
    private static final Map<String, Double> TONS_PER_UNIT = Map.of("KGM", 0.001, "LBR", 0.00045359237);

    private final JsonNode root;
    private final Placing placing;
    private final List<InputError> errors = new ArrayList<>();

    private Notification(JsonNode root, Placing placing) {
        this.root = root;
        this.placing = placing;
    }

    /** The placing says which names of places are the case's own; no other name is kept. */
    static Update.Addressed read(String json, Placing placing) {
        return new Notification(Json.parse("notification", json, JsonNode.class), placing).read();
    }

    private Update.Addressed read() {
        expect("/specversion", "1.0");
        expect("/type", "org.dcsa.booking.v2");
        String event = required("/source", 4096) + "\n" + required("/id", 100);
        Instant time = time(required("/time", 60));
        String status = required("/data/bookingStatus", 50).toUpperCase(Locale.ROOT);
        String reference = reference("carrierBookingReference", 35);
        String requestReference = reference("carrierBookingRequestReference", 100);
        if (reference == null && requestReference == null) {
            fail("/data/carrierBookingReference", "give this, or carrierBookingRequestReference");
        }
        if ("CANCELLATION_CONFIRMED".equals(text("/data/bookingCancellationStatus", 50))) {
            status = Update.CANCELLED;
        }
        Update update = new Update(
                time,
                UUID.nameUUIDFromBytes(event.getBytes(StandardCharsets.UTF_8)).getLeastSignificantBits(),
                status,
                text("/data/amendedBookingStatus", 50),
                consignment("/data/booking"),
                consignment("/data/amendedBooking"));
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors.subList(0, Math.min(errors.size(), 100)));
        }
        return new Update.Addressed(reference, requestReference, update);
    }

    private @Nullable String reference(String field, int maxLength) {
        String given = text("/data/" + field, maxLength);
        return given == null ? text("/data/booking/" + field, maxLength) : given;
    }

    private @Nullable Consignment consignment(String booking) {
        if (!root.at(booking).isObject()) {
            if (!absent(root.at(booking))) {
                fail(booking, "this must be an object");
            }
            return null;
        }
        double teu = 0;
        String fault = null;
        List<String> equipments = items(equipments(booking));
        for (String equipment : equipments) {
            String code = required(equipment + "/ISOEquipmentCode", 4);
            JsonNode units = root.at(equipment + "/units");
            if (!units.isNumber()
                    || units.asDouble() < 1
                    || units.asDouble() > MAX_UNITS
                    || units.asDouble() % 1 != 0) {
                fail(equipment + "/units", "this must be a whole number from 1 to " + MAX_UNITS);
            }
            OptionalDouble size = Equipment.teuOfAnyName(code);
            teu += size.orElse(0) * units.asDouble();
            fault = size.isPresent() ? fault : "its equipment code " + code + " is no size of ISO 6346";
        }
        return new Consignment(
                journey(booking), teu, equipments.isEmpty() ? "it has no equipment" : fault, boxes(root.at(booking)));
    }

    /** Only the requested equipment has weights. A booking counts without them, so one that cannot be read is passed over. */
    private static @Nullable Boxes boxes(JsonNode booking) {
        Boxes boxes = Boxes.UNKNOWN;
        for (JsonNode equipment : booking.path("requestedEquipments")) {
            String code = equipment.path("ISOEquipmentCode").asText();
            double tons = tons(equipment);
            if (tons == 0) {
                for (JsonNode commodity : equipment.path("commodities")) {
                    tons += tons(commodity);
                }
            }
            double units =
                    Math.max(0, Math.min(MAX_UNITS, equipment.path("units").asDouble()));
            boxes = boxes.plus(Boxes.laden(
                    Equipment.teuOfAnyName(code).orElse(0) * units,
                    tons,
                    Equipment.isReefer(code)
                            && !equipment.path("isNonOperatingReefer").asBoolean()));
        }
        return boxes.equals(Boxes.UNKNOWN) ? null : boxes;
    }

    private static double tons(JsonNode owner) {
        JsonNode weight = owner.path("cargoGrossWeight");
        return weight.path("value").asDouble()
                * TONS_PER_UNIT.getOrDefault(weight.path("unit").asText(), 0.0);
    }

    /** What the carrier confirmed, unless that is still the confirmation of the booking before its amendment. */
    private String equipments(String booking) {
        JsonNode own = root.at(booking);
        JsonNode before = root.at("/data/booking");
        boolean stale = own.path("confirmedEquipments").equals(before.path("confirmedEquipments"))
                && !sizes(own).equals(sizes(before));
        return booking
                + (own.path("confirmedEquipments").isEmpty() || stale
                        ? "/requestedEquipments"
                        : "/confirmedEquipments");
    }

    private static List<JsonNode> sizes(JsonNode booking) {
        List<JsonNode> sizes = new ArrayList<>();
        booking.path("requestedEquipments")
                .forEach(equipment ->
                        sizes.addAll(List.of(equipment.path("ISOEquipmentCode"), equipment.path("units"))));
        return sizes;
    }

    private Journey journey(String booking) {
        Map<String, Place> places = new HashMap<>();
        for (String location : items(booking + "/shipmentLocations")) {
            places.putIfAbsent(required(location + "/locationTypeCode", 3), place(location + "/location"));
        }
        List<Journey> legs = items(booking + "/transportPlan").stream()
                .limit(MAX_LEGS)
                .filter(leg ->
                        "VESSEL".equals(Objects.requireNonNullElse(text(leg + "/modeOfTransport", 50), "VESSEL")))
                .map(leg -> new Journey(
                        place(leg + "/loadLocation"),
                        place(leg + "/dischargeLocation"),
                        departure(leg, "/plannedDepartureDate"),
                        List.of(),
                        date(leg + "/plannedArrivalDate")))
                .toList();
        LocalDate earliestArrival = date(booking + "/expectedArrivalAtPlaceOfDeliveryStartDate");
        LocalDate date = first(
                legs.isEmpty() ? null : legs.get(0).date(),
                departure(booking, "/expectedDepartureDate"),
                date(booking + "/expectedDepartureFromPlaceOfReceiptDate"),
                earliestArrival);
        LocalDate arrival =
                first(legs.isEmpty() ? null : legs.get(legs.size() - 1).arrival(), earliestArrival);
        Place from = places.getOrDefault(
                "POL",
                legs.isEmpty()
                        ? places.getOrDefault("PRE", Place.UNKNOWN)
                        : legs.get(0).from());
        Place to = places.getOrDefault(
                "POD",
                legs.isEmpty()
                        ? places.getOrDefault("PDE", Place.UNKNOWN)
                        : legs.get(legs.size() - 1).to());
        return new Journey(from, to, date, legs, arrival);
    }

    /** The date that a booking or a leg gives, or else the start of the voyage that it names, if that is one of ours. */
    private @Nullable LocalDate departure(String owner, String field) {
        return first(date(owner + field), VoyageNumber.start(text(owner + "/carrierExportVoyageNumber", 50)));
    }

    private static @Nullable LocalDate first(@Nullable LocalDate... dates) {
        return Stream.of(dates).filter(Objects::nonNull).findFirst().orElse(null);
    }

    private Place place(String location) {
        String terminal = Stream.of("/facility/facilityCode", "/facilityName", "/locationName")
                .flatMap(field -> placing.knownName(root.at(location + field).asText()).stream())
                .findFirst()
                .orElse(null);
        String facility = root.at(location + "/facility/facilityCode").asText().strip();
        boolean smdg = facility.matches("[A-Za-z0-9]{1,6}")
                && !root.at(location + "/facility/facilityCodeListProvider")
                        .asText()
                        .equals("BIC");
        return new Place(text(location + "/UNLocationCode", 5), terminal, smdg ? facility : null);
    }

    /** The standard writes 1970-01-01 for a date that is not known. */
    private @Nullable LocalDate date(String pointer) {
        String text = text(pointer, 60);
        try {
            LocalDate date = text == null ? LocalDate.EPOCH : LocalDate.parse(text.split("T", 2)[0]);
            if (date.getYear() >= 1900 && date.getYear() <= 2200) {
                return date.equals(LocalDate.EPOCH) ? null : date;
            }
            fail(pointer, "this must be a date from 1900 to 2200");
        } catch (DateTimeParseException notDate) {
            fail(pointer, "this must be a date such as 2012-01-31");
        }
        return null;
    }

    private Instant time(String text) {
        try {
            return text.isEmpty() ? Instant.EPOCH : OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeParseException notTime) {
            fail("/time", "this must be a time with its offset, such as 2012-01-31T14:30:00Z");
            return Instant.EPOCH;
        }
    }

    private List<String> items(String pointer) {
        JsonNode array = root.at(pointer);
        if (!array.isArray() && !absent(array)) {
            fail(pointer, "this must be an array");
            return List.of();
        }
        return IntStream.range(0, array.size()).mapToObj(i -> pointer + "/" + i).toList();
    }

    private void expect(String pointer, String value) {
        if (!value.equals(root.at(pointer).textValue())) {
            fail(pointer, "this must be \"" + value + "\"");
        }
    }

    private String required(String pointer, int maxLength) {
        int before = errors.size();
        String text = text(pointer, maxLength);
        if (text == null && errors.size() == before) {
            fail(pointer, "this is required");
        }
        return Objects.requireNonNullElse(text, "");
    }

    private @Nullable String text(String pointer, int maxLength) {
        JsonNode node = root.at(pointer);
        if (absent(node)) {
            return null;
        }
        if (!node.isTextual() || node.textValue().length() > maxLength) {
            fail(pointer, "this must be text of at most " + maxLength + " characters");
            return null;
        }
        Cell clean = Cell.of(node.textValue());
        return clean.blank() ? null : clean.text();
    }

    private static boolean absent(JsonNode node) {
        return node.isMissingNode() || node.isNull();
    }

    private void fail(String pointer, String message) {
        errors.add(new InputError(
                null, null, "$" + pointer.replaceAll("/(\\d+)", "[$1]").replace('/', '.'), message));
    }
}
