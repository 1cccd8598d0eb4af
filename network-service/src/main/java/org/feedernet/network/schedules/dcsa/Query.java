package org.feedernet.network.schedules.dcsa;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.feedernet.http.ProblemException;
import org.feedernet.model.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The checked parameters of a request. A cursor carries those of the first page, as the operational standard forbids
 * sending them again, and the version that page came from.
 */
final class Query {
    private static final int DEFAULT_LIMIT = 100;
    private static final int MAX_CURSOR = 1024;
    private static final String LOCODE = "[A-Z]{2}[A-Z2-9]{3}";
    private static final String MOVEMENT = "CY|SD|CFS";
    private static final String DATE = "\\d{4}-\\d{2}-\\d{2}";
    private static final Map<String, String> FORMS = Map.ofEntries(
            Map.entry("carrierServiceCode", ".{1,11}"),
            Map.entry("universalServiceReference", "SR\\d{5}[A-Z]"),
            Map.entry("universalVoyageReference", "\\d{2}[0-9A-Z]{2}[NEWSR]"),
            Map.entry("vesselIMONumber", "\\d{7,8}"),
            Map.entry("MMSINumber", "\\d{9}"),
            Map.entry("UNLocationCode", LOCODE),
            Map.entry("facilitySMDGCode", ".{1,6}"),
            Map.entry("responseScope", "FULL_VOYAGE|MATCHED_CALLS"),
            Map.entry("receiptTypeAtOrigin", MOVEMENT),
            Map.entry("deliveryTypeAtDestination", MOVEMENT),
            Map.entry("cargoType", "DRY|REEFER"),
            Map.entry("maxTranshipment", "\\d{1,9}"),
            Map.entry("limit", "\\d{1,9}"));

    private final Map<String, String> values = new TreeMap<>();
    private final int version;
    private int offset;

    /** One page of an answer. */
    record Slice<T>(List<T> items, @Nullable String nextCursor) {}

    Query(Map<String, List<String>> parameters, Set<String> filters, int version) {
        this.version = version;
        parameters.forEach((name, given) -> {
            if (given.size() != 1) {
                throw ProblemException.badRequest("Give " + name + " once.");
            }
            values.put(name, given.get(0));
        });
        String cursor = values.remove("cursor");
        if (cursor != null) {
            resume(cursor);
        }
        values.forEach((name, value) -> {
            if (!filters.contains(name) && !name.equals("limit")) {
                throw ProblemException.badRequest(Spelling.unknown("parameter", name, filters));
            }
            String form = FORMS.getOrDefault(name, ".{1,50}");
            if (!value.matches(form)) {
                throw ProblemException.badRequest(name + " must match " + form + ".");
            }
        });
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(values.get(name));
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    /** Whether that filter is absent or asks for this value. */
    boolean allows(String name, @Nullable String value) {
        return text(name).map(wanted -> wanted.equalsIgnoreCase(value)).orElse(true);
    }

    Optional<LocalDate> date(String name) {
        try {
            return text(name).map(text -> LocalDate.parse(text.matches(DATE) ? text : ""));
        } catch (DateTimeParseException e) {
            throw ProblemException.badRequest(name + " must be a date such as 2012-04-02.");
        }
    }

    static ProblemException missing(String name) {
        return ProblemException.badRequest("The parameter " + name + " is required.");
    }

    <T> Slice<T> slice(List<T> all) {
        int limit = text("limit").map(Integer::parseInt).orElse(DEFAULT_LIMIT);
        int from = Math.min(offset, all.size());
        int to = (int) Math.min((long) from + limit, all.size());
        if (to == all.size() || limit == 0) {
            return new Slice<>(all.subList(from, to), null);
        }
        StringBuilder state = new StringBuilder(version + "\n" + to);
        values.forEach(
                (name, value) -> state.append('\n').append(name).append('=').append(value));
        return new Slice<>(
                all.subList(from, to),
                Base64.getUrlEncoder()
                        .withoutPadding()
                        .encodeToString(state.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private void resume(String cursor) {
        ProblemException foreign = ProblemException.badRequest("cursor is not one that this route gave out.");
        String state;
        try {
            state = new String(Base64.getUrlDecoder().decode(cursor), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw foreign;
        }
        List<String> lines = List.of(state.split("\n"));
        if (cursor.length() > MAX_CURSOR || !state.matches("\\d{1,9}\n\\d{1,9}(\n\\w+=.*)*")) {
            throw foreign;
        }
        if (Integer.parseInt(lines.get(0)) != version) {
            throw ProblemException.badRequest(
                    "Another version has taken force since the first page. Start again without a cursor.");
        }
        offset = Integer.parseInt(lines.get(1));
        values.clear();
        lines.stream().skip(2).map(line -> line.split("=", 2)).forEach(pair -> values.put(pair[0], pair[1]));
    }
}
