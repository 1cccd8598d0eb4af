package org.feedernet.files.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Turns one column's figures into the unit of its name. A unit in the cell comes first, then one in the header. */
final class Measure {
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)");
    private static final Pattern WITH_UNIT =
            Pattern.compile("([^\\d.,+−-]{0,6}?) ?([+−-]?[\\d.,](?:[\\d.,'’ ]*\\d)?(?:[eE][+-]?\\d+)?) ?(\\D.*)?");
    /** A charter party gives every speed and burn as "about". */
    private static final Pattern ABOUT = Pattern.compile("(?i)(?:(?:abt|about|approx|ca)\\.?|~) ?(?=\\d)");

    private static final Set<String> DOLLARS = Set.of("USD", "CAD", "AUD", "NZD", "SGD", "HKD");
    private static final int MAX_LENGTH = 100;
    private static final double USUAL_TEU_PER_MOVE =
            Settings.TEU_PER_MOVE.in(Map.of()).orElseThrow();
    /** Drops the noise of a division, so that 1.44 tons a day are 0.06 an hour. */
    private static final MathContext DIGITS = new MathContext(14);

    private final @Nullable Quantity quantity;
    private final Reading reading;
    private final Consumer<String> warnings;
    private final Map<String, Optional<Unit>> cellUnits = new HashMap<>();
    /** Null where each cell must give its own. */
    private @Nullable Unit unit;

    private boolean movesExplained;

    /** A cell without its unit, and what to multiply it by. */
    record Figure(Cell cell, double factor) {
        double convert(double written) {
            return factor == 1 || !Double.isFinite(written * factor)
                    ? written * factor
                    : new BigDecimal(written * factor, DIGITS).doubleValue();
        }
    }

    /** Throws an {@code IllegalArgumentException}, whose message is for the user, for a header in the wrong currency. */
    Measure(Column column, String header, Reading reading, Consumer<String> warnings) {
        this.reading = reading;
        this.warnings = warnings;
        quantity = Quantity.of(column).orElse(null);
        if (quantity == null) {
            return;
        }
        boolean ownName = column.isCalled(header);
        Optional<Unit> named = ownName ? Optional.of(quantity.unit()) : quantity.unitInHeader(header);
        // In a column's name, usd stands for the case's currency.
        if (!ownName && !header.matches("(?i:.*_usd(_.*)?)|.*\\p{Ll}Usd.*")) {
            named.flatMap(this::foreign).ifPresent(message -> {
                throw new IllegalArgumentException(message);
            });
        }
        unit = named.isPresent() ? named.get().over(quantity.unit()) : null;
        for (Matcher note = BRACKETS.matcher(header); unit != null && note.find(); ) {
            unit = noted(quantity, unit, note.group(1));
        }
    }

    /** A note that cannot be followed gets a warning and no more, since such files have always been accepted. */
    private Unit noted(Quantity measured, Unit before, String note) {
        Optional<Unit> given = measured.read(note).or(() -> measured.read(Quantity.withoutRemark(note)));
        if (given.filter(found -> found.suits(measured.unit())).isPresent()) {
            foreign(given.get()).ifPresent(warnings);
            return given.get().over(before);
        }
        if (given.isPresent() || note.matches("(?i)(?!n/a).*(\\p{L} ?/ ?\\p{L}|\\bper\\b|000).*")) {
            warnings.accept(
                    Cell.of(note).quoted() + " is no unit that this column can be given in, so its figures are read as "
                            + measured.unitName() + "; convert them if they are not");
        }
        return before;
    }

    /** Whether a cell is a figure with a unit that the column can be given in. */
    static boolean hasUnit(Quantity quantity, Cell cell) {
        Matcher parts = WITH_UNIT.matcher(cell.text());
        return cell.text().length() <= MAX_LENGTH
                && parts.matches()
                && quantity.unitOf(unitText(parts))
                        .filter(quantity::leavesNoDoubt)
                        .isPresent();
    }

    /** A refusal's message is for the user. */
    Figure figure(Cell cell) {
        String text = cell.text();
        if (quantity == null) {
            return new Figure(cell, 1);
        }
        boolean plain = cell.kind() != Cell.Kind.TEXT
                || text.length() > MAX_LENGTH
                || text.chars().allMatch(c -> c >= '+' && c <= '9');
        Matcher about = plain ? null : ABOUT.matcher(text);
        if (about != null && about.lookingAt()) {
            return figure(Cell.of(text.substring(about.end())));
        }
        Matcher parts = plain ? null : WITH_UNIT.matcher(Numbers.widthless(text));
        if (parts != null && parts.matches()) {
            Optional<Unit> given = cellUnits.computeIfAbsent(unitText(parts), quantity::read);
            if (given.isPresent()) {
                return new Figure(Cell.of(parts.group(2)), factor(quantity, inCell(quantity, given.get(), cell)));
            }
        }
        if (unit == null) {
            throw new IllegalArgumentException(cell.quoted()
                    + " has no unit, nor has its header; add one to either, such as " + quantity.unitName());
        }
        return new Figure(cell, factor(quantity, unit));
    }

    private Unit inCell(Quantity measured, Unit given, Cell cell) {
        if (!given.suits(measured.unit()) || (unit == null && !measured.leavesNoDoubt(given))) {
            throw new IllegalArgumentException(
                    cell.quoted() + " cannot be turned into " + measured.unitName() + "; give it in that unit");
        }
        foreign(given).ifPresent(message -> {
            throw new IllegalArgumentException(cell.quoted() + ": " + message);
        });
        return given.over(unit == null ? measured.unit() : unit);
    }

    private double factor(Quantity measured, Unit given) {
        Double teuPerMove = reading.teuPerMove();
        if (teuPerMove == null) {
            teuPerMove = USUAL_TEU_PER_MOVE;
            if (given.countsMoves() && !movesExplained) {
                movesExplained = true;
                warnings.accept("a move or box is taken as " + teuPerMove
                        + " TEU; give your own mix in the setting teu_per_move");
            }
        }
        return given.size(teuPerMove) / measured.unit().size(teuPerMove);
    }

    private Optional<String> foreign(Unit given) {
        Unit.Part top = given.top();
        if (top == null
                || top.dimension() != Unit.Dimension.MONEY
                || top.name().equals(reading.currency())
                || (top.name().equals("$") && DOLLARS.contains(reading.currency()))) {
            return Optional.empty();
        }
        String code = top.name().replace("$", "USD");
        return Optional.of("this is in " + code + ", but the case is in " + reading.currency()
                + " and no currency is converted; give every amount in " + reading.currency()
                + ", or every amount in " + code + " with the setting currency at " + code);
    }

    private static String unitText(Matcher parts) {
        return parts.group(1) + " " + (parts.group(3) == null ? "" : parts.group(3));
    }
}
