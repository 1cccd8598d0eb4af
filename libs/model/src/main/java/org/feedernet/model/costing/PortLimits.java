package org.feedernet.model.costing;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.IceClass;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.costing.Violation.Rule;

/** What keeps a ship type from a terminal: its draft, its length or its ice class. A ship without the figure passes the first two. */
final class PortLimits {
    private PortLimits() {}

    /** @param port with an ice class only if it requires that in the days looked at */
    static Optional<Violation> broken(ShipType ship, Terminal terminal, Port port) {
        String tooDeep = ShipRows.draftBarrier(
                ship,
                Math.min(ShipRows.limit(terminal.draftMeters()), ShipRows.limit(port.draftMeters())),
                terminal.terminal());
        if (tooDeep != null) {
            return Optional.of(new Violation(Rule.DRAFT, null, tooDeep));
        }
        Double length = ship.lengthMeters();
        double longest = Math.min(ShipRows.limit(terminal.maxLengthMeters()), ShipRows.limit(port.maxLengthMeters()));
        if (length != null && Tolerance.exceeds(length, longest)) {
            return Optional.of(new Violation(
                    Rule.LENGTH,
                    null,
                    "a " + ship.shipType() + " is " + length + " m long, over the length limit of " + longest + " m at "
                            + terminal.terminal()));
        }
        IceClass required = port.iceClass();
        IceClass own = Objects.requireNonNullElse(ship.iceClass(), IceClass.II);
        if (required != null && own.compareTo(required) < 0) {
            return Optional.of(new Violation(
                    Rule.ICE_CLASS,
                    null,
                    "a " + ship.shipType() + (own == IceClass.II ? " has no ice class" : " has ice class " + own)
                            + ", and " + port.port() + " requires " + required + when(port.iceMonths())));
        }
        return Optional.empty();
    }

    private static String when(List<Integer> months) {
        return months.isEmpty()
                ? ""
                : months.stream()
                        .map(month -> Month.of(month).getDisplayName(TextStyle.FULL, Locale.ENGLISH))
                        .collect(Collectors.joining(", ", " in ", ""));
    }
}
