package org.feedernet.model.fleet;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.feedernet.model.plan.Period;
import org.jspecify.annotations.Nullable;

/** The hired ships of one type, or its let ones. Charter decisions and commitments each concern one tonnage. */
public record Tonnage(String shipType, CharterSchedule.Side side) {
    public static Tonnage of(CharterDecision decision) {
        return new Tonnage(decision.shipType(), CharterSchedule.Side.of(decision.action()));
    }

    /** Both sides of every ship type that the periods or the decisions name. */
    public static List<Tonnage> all(List<Period> periods, List<CharterDecision> decisions) {
        return Stream.concat(
                        periods.stream()
                                .flatMap(period -> period.design().fleet().stream())
                                .map(FleetUse::shipType),
                        decisions.stream().map(CharterDecision::shipType))
                .distinct()
                .flatMap(type -> Stream.of(CharterSchedule.Side.values()).map(side -> new Tonnage(type, side)))
                .toList();
    }

    /** How many ships the decision adds to this tonnage; negative for those that it ends the charter of. */
    public int change(CharterDecision decision) {
        return decision.shipType().equals(shipType) ? side.change(decision) : 0;
    }

    /** The ships on charter once these decisions have taken effect. */
    public ShipCounts after(List<CharterDecision> decisions) {
        List<CharterDecision> own =
                decisions.stream().filter(decision -> change(decision) != 0).toList();
        return new ShipCounts(
                own.stream().map(CharterDecision::effectiveDate),
                date -> own.stream()
                        .filter(decision -> !decision.effectiveDate().isAfter(date))
                        .mapToInt(side::change)
                        .sum());
    }

    /** The ships on charter in each period. The last period's stay. */
    public ShipCounts in(List<Period> periods) {
        Map<LocalDate, Integer> byStart = new HashMap<>();
        periods.forEach(period -> byStart.put(
                period.start(),
                period.design().fleetOf(shipType).map(side::count).orElse(0)));
        return new ShipCounts(byStart.keySet().stream(), start -> byStart.getOrDefault(start, 0));
    }

    /** The counts, raised or lowered to what the commitments allow on each day. A charter already fixed wins over a limit. */
    public ShipCounts within(ShipCounts counts, List<CharterCommitment> commitments) {
        List<CharterCommitment> own = commitments.stream()
                .filter(bound -> bound.shipType().equals(shipType))
                .toList();
        return new ShipCounts(
                Stream.concat(counts.changes(), own.stream().flatMap(bound -> Stream.of(bound.from(), bound.until()))),
                date -> Math.max(least(own, date), Math.min(counts.on(date), most(own, date, date.plusDays(1)))));
    }

    /** The lowest limit on any day from start up to end; {@code Integer.MAX_VALUE} without one. */
    public int most(List<CharterCommitment> commitments, LocalDate start, LocalDate end) {
        return commitments.stream()
                .filter(bound -> bound.shipType().equals(shipType) && bound.overlaps(start, end))
                .map(bound -> side == CharterSchedule.Side.IN ? bound.maxCharteredIn() : bound.maxCharteredOut())
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(Integer.MAX_VALUE);
    }

    public CharterCommitment bound(LocalDate from, LocalDate until, int least, @Nullable Integer most) {
        return side == CharterSchedule.Side.IN
                ? new CharterCommitment(shipType, from, until, least, most, 0, null)
                : new CharterCommitment(shipType, from, until, 0, null, least, most);
    }

    public boolean isBoundBy(CharterCommitment bound) {
        return bound.shipType().equals(shipType)
                && (side == CharterSchedule.Side.IN
                        ? bound.minCharteredIn() > 0 || bound.maxCharteredIn() != null
                        : bound.minCharteredOut() > 0 || bound.maxCharteredOut() != null);
    }

    /** The most ships that a commitment keeps on that day. */
    public int least(List<CharterCommitment> commitments, LocalDate date) {
        return commitments.stream()
                .filter(bound -> bound.shipType().equals(shipType) && bound.overlaps(date, date.plusDays(1)))
                .mapToInt(bound -> side == CharterSchedule.Side.IN ? bound.minCharteredIn() : bound.minCharteredOut())
                .max()
                .orElse(0);
    }
}
