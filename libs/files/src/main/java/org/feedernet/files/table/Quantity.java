package org.feedernet.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.feedernet.model.Spelling;

/**
 * What a column's name says that it measures: {@code sea_fuel_tons_per_hour} is sea fuel, in tons an hour.
 *
 * @param stems the name without its unit, and its aliases; folded
 * @param unitName as the name spells it
 */
record Quantity(List<String> stems, Unit unit, String unitName) {
    private static final Pattern NAME = Pattern.compile(
            "(?:([a-z\\d_]+?)_)??((?:tons|usd|teu|nautical_miles|knots|hours|days|weeks|meters)(?:_per_(?:hour|day|week|ton|teu))?)");
    private static final Pattern WORD_END = Pattern.compile("[ _(\\[,:-]+|(?<=\\p{Ll})(?=\\p{Lu})|(?=/)");
    /** Words that may follow the stem and add nothing to it. */
    private static final Set<String> FILLERS =
            Set.of("", "s", "rate", "consumption", "burn", "cost", "price", "hire", "time", "volume");

    static Optional<Quantity> of(Column column) {
        Matcher name = NAME.matcher(column.measures());
        if (!column.numeric() || !name.matches()) {
            return Optional.empty();
        }
        List<String> stems = Stream.concat(
                        Stream.of(name.group(1) == null ? "" : name.group(1)), column.aliases().stream())
                .map(Spelling::fold)
                .toList();
        return Unit.parse(name.group(2))
                .map(unit -> new Quantity(stems, unit, name.group(2).replace('_', ' ')));
    }

    /** A unit that the text is, if this quantity can be given in it. */
    Optional<Unit> unitOf(String text) {
        return read(text).filter(given -> given.suits(unit));
    }

    /** The same, suitable or not. At a terminal, mph are moves. */
    Optional<Unit> read(String text) {
        String perHour = unit.is(Unit.Dimension.CONTAINERS) ? "moves/h" : "statute/h";
        return Unit.parse(text.strip().toLowerCase(Locale.ROOT).matches("mph[)\\]]?") ? perHour : text);
    }

    /** The unit of a header that names this quantity in one: {@code Sea fuel (t/day)}, {@code capacity_ffe}. */
    Optional<Unit> unitInHeader(String header) {
        for (String rest : afterStem(header)) {
            Optional<Unit> given = unitOf(rest)
                    .or(() -> unitOf(withoutRemark(rest)))
                    .filter(this::leavesNoDoubt)
                    .filter(found -> rest.length() < header.length() || (found.top() != null && !found.countsMoves()));
            if (given.isPresent()) {
                return given;
            }
        }
        return Optional.empty();
    }

    /** Whether the header names this quantity without a unit: {@code Sea fuel}. */
    boolean isBare(String header) {
        return !header.isEmpty() && afterStem(header).contains("");
    }

    /** "Tons" alone could be a day's or an hour's. A volume may leave its period to the table. */
    boolean leavesNoDoubt(Unit given) {
        return unit.per() == null || given.per() != null || unitName.equals("teu per week");
    }

    /** Cuts "t/day at 18 knots" down to its unit. */
    static String withoutRemark(String text) {
        return text.replaceFirst("(?i)([,;@()\\[\\]]| (at|for|on|when|incl|excl)\\b).*", "");
    }

    /** Each way of reading the header as a stem and a rest: the rests. */
    private List<String> afterStem(String header) {
        List<String> rests = new ArrayList<>();
        Matcher end = WORD_END.matcher(header);
        if (stems.contains("")) {
            rests.add(header);
        }
        while (end.find()) {
            if (isStem(header.substring(0, end.start()))) {
                rests.add(header.substring(end.end()).replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "));
            }
        }
        if (isStem(header)) {
            rests.add("");
        }
        return rests;
    }

    private boolean isStem(String words) {
        String folded = Spelling.fold(words);
        return stems.stream()
                .anyMatch(stem -> !stem.isEmpty()
                        && folded.startsWith(stem)
                        && FILLERS.contains(folded.substring(stem.length())));
    }
}
