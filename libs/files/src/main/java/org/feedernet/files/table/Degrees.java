package org.feedernet.files.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.feedernet.model.Internal;

/** A latitude or longitude as charts, pilot books and UN/LOCODE write it: {@code 40°38'N}, {@code 33.90 S}, {@code 02337E}. */
@Internal
public final class Degrees {
    private static final String PART = "(\\d{1,3}(?:[.,]\\d+)?)";
    private static final Pattern WHOLE = Pattern.compile("([NSEW])? ?([+-])? ?(\\d.*?) ?([NSEW])?");
    private static final Pattern MARKED =
            Pattern.compile(PART + " ?(?:[° :-] ?(?:" + PART + " ?(?:[' :-] ?(?:" + PART + " ?(?:\"|'')?)?)?)?)?");
    private static final Pattern PACKED =
            Pattern.compile("(\\d{2,3})(\\d\\d(?:[.,]\\d+)?)|(\\d{2,3})(\\d\\d)(\\d\\d(?:[.,]\\d+)?)");
    private static final List<Pattern> PAIRS = List.of(
            Pattern.compile("([^NS]+[NS])[,;/ ]*([^EW]+[EW])"),
            Pattern.compile("([NS].+?)[,;/ ]*([EW].+)"),
            Pattern.compile("([^,;/ ]+)[,;/ ]+([^,;/ ]+)"),
            Pattern.compile("([^;/ ]+),? ?[;/ ] ?([^;/ ]+)"));
    private static final int MAX_LENGTH = 80;

    private Degrees() {}

    /** The latitude and the longitude in one cell, in that order: {@code 3756N 02337E}. */
    public static Optional<List<Double>> pair(Cell cell) {
        for (Pattern form : PAIRS) {
            Matcher halves = form.matcher(plain(cell));
            if (halves.matches()) {
                try {
                    return Optional.of(
                            List.of(parse(Cell.of(halves.group(1)), true), parse(Cell.of(halves.group(2)), false)));
                } catch (IllegalArgumentException notAPosition) {
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    /** In decimal degrees, north and east positive. A refusal's message is for the user. */
    static double parse(Cell cell, boolean latitude) {
        String kind = latitude ? "latitude" : "longitude";
        String advice = cell.quoted() + " is not a " + kind + "; write it as "
                + (latitude ? "37.933, 37°56'N or 3756N" : "23.617, 23°37'E or 02337E");
        Matcher whole = WHOLE.matcher(plain(cell));
        if (!whole.matches() || (whole.group(1) != null && whole.group(4) != null)) {
            throw new IllegalArgumentException(advice);
        }
        String side = whole.group(1) == null ? whole.group(4) : whole.group(1);
        if (side != null && "NS".contains(side) != latitude) {
            throw new IllegalArgumentException(
                    cell.quoted() + " is not a " + kind + "; are the latitude and the longitude swapped?");
        }
        boolean minus = "-".equals(whole.group(2));
        double size = size(whole.group(3), side != null);
        if (!(size <= (latitude ? 90 : 180)) || (minus && side != null && "NE".contains(side))) {
            throw new IllegalArgumentException(advice);
        }
        return Math.round(size * 1e6) / (minus || "S".equals(side) || "W".equals(side) ? -1e6 : 1e6) + 0.0;
    }

    /** NaN for what is no angle. Digits that are packed together are degrees and minutes only beside a hemisphere. */
    private static double size(String figures, boolean hasSide) {
        Matcher parts = MARKED.matcher(figures);
        if (!parts.matches() && !(hasSide && parts.usePattern(PACKED).reset().matches())) {
            return Double.NaN;
        }
        double size = 0;
        double share = 1;
        boolean fraction = false;
        for (int group = 1; group <= parts.groupCount(); group++) {
            if (parts.group(group) != null) {
                double part = Double.parseDouble(parts.group(group).replace(',', '.'));
                if (fraction || (share < 1 && part >= 60)) {
                    return Double.NaN;
                }
                fraction = part != Math.rint(part);
                size += share * part;
                share /= 60;
            }
        }
        return size;
    }

    private static String plain(Cell cell) {
        return cell.text().length() > MAX_LENGTH
                ? ""
                : Numbers.widthless(cell.text())
                        .replaceAll("[º˚]| ?(?i:deg)", "°")
                        .replaceAll("[′’‘´`]", "'")
                        .replaceAll("[″”“]", "\"")
                        .replace('−', '-')
                        .toUpperCase(Locale.ROOT)
                        .replaceAll("(?<=N|S)(?:ORTH|OUTH)|(?<=E|W)(?:AST|EST)", "");
    }
}
