package org.feedernet.model.lanes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.IceSeason;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.costing.CallTerms;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.costing.Violation.Rule;

/** Finds the lanes that no network could serve, without a search. */
public final class Unservable {
    private final Case feederCase;
    private final LaneTariffs tariffs;

    /** @param column of {@code lanes} */
    public record Obstacle(String column, String message) {}

    public Unservable(Case feederCase) {
        this.feederCase = feederCase;
        tariffs = new LaneTariffs(feederCase);
    }

    /** Refuses the case as bad input if it has such a lane. */
    public void refuse() {
        List<InputError> errors = new ArrayList<>();
        for (int i = 0; i < feederCase.lanes().size(); i++) {
            Lane lane = feederCase.lanes().get(i);
            String which = "lane " + (i + 1) + ", " + lane.label() + ": ";
            obstacle(lane)
                    .ifPresent(found ->
                            errors.add(new InputError("lanes", null, found.column(), which + found.message())));
        }
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
    }

    /** A transit limit that cannot be kept is an obstacle only to cargo that must be carried; other cargo is left. */
    public Optional<Obstacle> obstacle(Lane lane) {
        return lane.teuPerWeek() == 0
                ? Optional.empty()
                : barred("origin", lane.origin())
                        .or(() -> barred("destination", lane.destination()))
                        .or(() -> tariffs.mustCarry(lane) ? tooFar(lane) : Optional.empty());
    }

    private Optional<Obstacle> barred(String column, List<String> end) {
        List<CallTerms> calls = feederCase.ships().stream()
                .sorted(Comparator.comparingDouble(ship -> Objects.requireNonNullElse(ship.draftMeters(), 0.0)))
                .flatMap(ship -> end.stream().map(terminal -> tariffs.common().call(ship, terminal)))
                .toList();
        // Ice may keep ships out in some periods only, and a plan then leaves the cargo in those.
        boolean seasonal = IceSeason.byMonth(feederCase);
        if (calls.stream()
                .anyMatch(call -> call.barrier() == null || (seasonal && call.barrierRule() == Rule.ICE_CLASS))) {
            return Optional.empty();
        }
        String cure = calls.get(0).barrierRule() == Rule.DRAFT
                ? "add a shallower ship type, correct the draft"
                : "add a ship type that may call, correct the limit";
        return Optional.of(new Obstacle(
                column,
                "no ship type can call at " + String.join(" or ", end) + ": even "
                        + calls.get(0).barrier() + "; " + cure + ", or delete the lane"));
    }

    /** No path is quicker than the shortest distance, open or not, at the highest speed. One not yet plotted counts as 0. */
    private Optional<Obstacle> tooFar(Lane lane) {
        double limitHours = tariffs.maxTransitHours(lane);
        if (Double.isInfinite(limitHours)) {
            return Optional.empty();
        }
        ShipType fastest =
                Collections.max(feederCase.ships(), Comparator.comparingDouble(tariffs.common()::maxSpeedKnots));
        double miles = lane.origin().stream()
                .flatMap(from -> lane.destination().stream().flatMap(to -> tariffs.ways(fastest, from, to).stream()))
                .mapToDouble(way -> way.terms().nauticalMiles())
                .min()
                .orElse(0);
        double hours = miles / tariffs.common().maxSpeedKnots(fastest);
        return Tolerance.exceeds(hours, limitHours)
                ? Optional.of(new Obstacle(
                        "max_transit_days",
                        String.format(
                                Locale.ROOT,
                                "the fastest ship needs %.1f days for the %,.0f miles, but the limit is %.1f; raise it, or give the lane a revenue so that it may be declined",
                                hours / 24,
                                miles,
                                limitHours / 24)))
                : Optional.empty();
    }
}
