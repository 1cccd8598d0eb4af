package org.feedernet.files.table;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.feedernet.model.Spelling;

/**
 * A column that a reader wants. It must be there and filled, unless it is {@link #optional()}.
 *
 * @param aliases other headers that mean the same
 * @param suitsDate tells 02/01/2012 as day first from month first, where no other date of the column does
 * @param measures a name that ends in the unit of the figures, such as {@code lay_up_hours}; as a rule the column's own
 */
@Deprecated
public record Column(
        String name,
        Kind kind,
        boolean required,
        double least,
        double most,
        List<String> aliases,
        Predicate<LocalDate> suitsDate,
        String measures) {
    /** A column whose own name gives its unit. */
    public Column(
            String name,
            Kind kind,
            boolean required,
            double least,
            double most,
            List<String> aliases,
            Predicate<LocalDate> suitsDate) {
        this(name, kind, required, least, most, aliases, suitsDate, name);
    }

    /** {@code RAW} leaves the cell as it is, for a reader to interpret. */
    public enum Kind {
        TEXT,
        NUMBER,
        WHOLE,
        DATE,
        MONTH,
        INSTANT,
        FLAG,
        LIST,
        RAW
    }

    public static Column text(String name) {
        return of(name, Kind.TEXT, 0, 0);
    }

    public static Column number(String name, double least, double most) {
        return of(name, Kind.NUMBER, least, most);
    }

    /** A number above zero. */
    public static Column positive(String name, double most) {
        return number(name, Double.MIN_VALUE, most);
    }

    public static Column whole(String name, int least, int most) {
        return of(name, Kind.WHOLE, least, most);
    }

    public static Column date(String name) {
        return of(name, Kind.DATE, 0, 0);
    }

    public static Column month(String name) {
        return of(name, Kind.MONTH, 0, 0).preferring(date -> date.getDayOfMonth() == 1);
    }

    /** A date with perhaps a time, which is in UTC unless it has an offset. */
    public static Column instant(String name) {
        return of(name, Kind.INSTANT, 0, 0);
    }

    public static Column flag(String name) {
        return of(name, Kind.FLAG, 0, 0);
    }

    /** Names joined by + ; or >, or a JSON array. */
    public static Column list(String name) {
        return of(name, Kind.LIST, 0, 0);
    }

    /** A column that must be there, but whose cells may be anything, or blank. */
    public static Column raw(String name) {
        return of(name, Kind.RAW, 0, 0);
    }

    private static Column of(String name, Kind kind, double least, double most) {
        return new Column(name, kind, true, least, most, List.of(), date -> false);
    }

    public Column optional() {
        return new Column(name, kind, false, least, most, aliases, suitsDate, measures);
    }

    public Column alias(String... headers) {
        return new Column(
                name,
                kind,
                required,
                least,
                most,
                Stream.concat(aliases.stream(), Stream.of(headers)).toList(),
                suitsDate,
                measures);
    }

    public Column preferring(Predicate<LocalDate> suits) {
        return new Column(name, kind, required, least, most, aliases, suits, measures);
    }

    /** This column, in the unit that another name ends in. */
    public Column measuring(String quantity) {
        return new Column(name, kind, required, least, most, aliases, suitsDate, quantity);
    }

    /** Whether the text is a unit that this column's figures can be given in. */
    public boolean takesUnit(String text) {
        return Quantity.of(this).flatMap(quantity -> quantity.unitOf(text)).isPresent();
    }

    /** Whether a header is this column's name or an alias, with or without a note in brackets. */
    public boolean isCalled(String header) {
        List<String> forms = List.of(Spelling.fold(header), Spelling.fold(header.replaceFirst("[(\\[].*", "")));
        return Stream.concat(Stream.of(name), aliases.stream())
                .map(Spelling::fold)
                .anyMatch(forms::contains);
    }

    boolean numeric() {
        return kind == Kind.NUMBER || kind == Kind.WHOLE;
    }

    boolean admits(double value) {
        return value >= least && value <= most && (kind != Kind.WHOLE || value == Math.rint(value));
    }

    /** Completes "must be". */
    String range() {
        return (kind == Kind.WHOLE ? "a whole number " : "")
                + (least == Double.MIN_VALUE
                        ? "above 0 and at most "
                        : "from " + Cell.of(least).text() + " to ")
                + Cell.of(most).text();
    }
}
