package org.feedernet.solver.roster;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.feedernet.model.plan.ShipPlan;
import org.feedernet.model.plan.ShipPlan.Holding;
import org.feedernet.model.plan.ShipPlan.ShipVoyage;
import org.feedernet.model.schedule.DatedVoyage;

/** Gives each voyage of one ship type a ship, in order of time. A ship stays on its service for as long as it can. */
final class Assignment {
    private final Pool pool;
    private final BiFunction<String, String, Duration> ballast;

    /** Those without a ship yet, in order. */
    private final List<DatedVoyage> open;

    /** The ship that the version in force has for a voyage that has not begun. */
    private final Map<DatedVoyage, String> promised = new HashMap<>();

    /** @param ballast how long an empty ship takes from one terminal to another */
    Assignment(Pool pool, List<DatedVoyage> voyages, BiFunction<String, String, Duration> ballast) {
        this.pool = pool;
        this.ballast = ballast;
        open = new ArrayList<>(voyages);
    }

    /** A voyage that has begun keeps its ship, even if the plan or the case has since dropped either. */
    void carryOver(ShipPlan earlier, Instant planStart, Instant now) {
        for (ShipVoyage old : earlier.voyages()) {
            Optional<DatedVoyage> same = open.stream()
                    .filter(voyage -> voyage.code().equals(old.code())
                            && Duration.between(old.start(), voyage.start())
                                            .abs()
                                            .toHours()
                                    < 12 * voyage.service().frequencyDays())
                    .findFirst();
            if (!old.start().isBefore(now)) {
                same.ifPresent(voyage -> promised.put(voyage, earlier.vessel()));
            } else if (old.end().isAfter(planStart)) {
                Hull hull = pool.named(earlier.vessel()).orElseGet(() -> gone(earlier, now));
                ShipVoyage sailed = same.map(Assignment::duty).orElse(old);
                if (hull.idle(sailed.start(), sailed.end())) {
                    hull.voyages.add(sailed);
                    same.ifPresent(open::remove);
                }
            }
        }
    }

    private Hull gone(ShipPlan earlier, Instant now) {
        Hull hull = new Hull(earlier.vessel(), earlier.holding(), null);
        hull.until = earlier.holding() == Holding.RELIEF ? null : Hull.day(now);
        pool.hulls.add(hull);
        return hull;
    }

    void run() {
        while (!open.isEmpty()) {
            DatedVoyage voyage = open.get(0);
            pool.dealUpTo(voyage.start(), this::isAwaited);
            choose(voyage).voyages.add(duty(voyage));
            open.remove(0);
        }
        pool.dealUpTo(Instant.MAX, hull -> false);
    }

    private Hull choose(DatedVoyage voyage) {
        List<Hull> able =
                pool.hulls.stream().filter(hull -> canSail(hull, voyage)).toList();
        List<Hull> fleet = able.stream()
                .filter(hull -> hull.holding != Holding.RELIEF && (belongs(hull, voyage) || !isAwaited(hull)))
                .sorted(Comparator.comparing((Hull hull) -> pool.isOwed(hull, voyage.end()))
                        .thenComparing(hull -> !belongs(hull, voyage))
                        .thenComparing(hull -> !hull.name.equals(promised.get(voyage)))
                        .thenComparing(hull -> backBy(hull, voyage), Comparator.reverseOrder())
                        .thenComparing(hull -> hull.vessel == null)
                        .thenComparing(
                                hull -> Objects.requireNonNullElse(hull.until, LocalDate.MAX),
                                Comparator.reverseOrder()))
                .toList();
        return fleet.stream()
                .findFirst()
                .or(() -> pool.bringEarly(voyage.start(), voyage.end()))
                .or(() -> pool.keepLonger(voyage.start(), voyage.end()))
                .or(() -> able.stream()
                        .filter(hull -> hull.holding == Holding.RELIEF)
                        .findFirst())
                .orElseGet(pool::newRelief);
    }

    private boolean canSail(Hull hull, DatedVoyage voyage) {
        String terminal = voyage.service().hub();
        return hull.available(voyage.start(), voyage.end())
                && hull.idle(voyage.start(), voyage.end())
                && hull.before(voyage.start())
                        .filter(last -> last.end()
                                .plus(ballast.apply(last.terminal(), terminal))
                                .isAfter(voyage.start()))
                        .isEmpty();
    }

    /** Whether the voyage's service is the one that the ship sailed last, or the one that {@code vessels} puts it on. */
    private static boolean belongs(Hull hull, DatedVoyage voyage) {
        return hull.before(voyage.start())
                .map(last -> last.service().equals(voyage.serviceName())
                        || last.code().equals(voyage.code()))
                .orElseGet(() -> hull.vessel != null && voyage.serviceName().equals(hull.vessel.service()));
    }

    /** Whether its own service needs it for its next turn, and has no ship that comes in later and could take that. */
    private boolean isAwaited(Hull hull) {
        if (open.isEmpty()) {
            return false;
        }
        Instant back = backBy(hull, open.get(0));
        Instant since = back.equals(Instant.MIN) ? open.get(0).start() : back;
        return open.stream()
                .filter(voyage -> belongs(hull, voyage) && !voyage.start().isBefore(back))
                .findFirst()
                .filter(next -> Duration.between(since, next.start()).toHours()
                        <= 24 * next.service().frequencyDays() * next.service().ships())
                .filter(next -> canSail(hull, next))
                .filter(next -> back.equals(Instant.MIN)
                        || pool.hulls.stream()
                                .noneMatch(other -> other.holding != Holding.RELIEF
                                        && belongs(other, next)
                                        && canSail(other, next)
                                        && backBy(other, next).isAfter(back)))
                .isPresent();
    }

    private static Instant backBy(Hull hull, DatedVoyage voyage) {
        return hull.before(voyage.start()).map(ShipVoyage::end).orElse(Instant.MIN);
    }

    private static ShipVoyage duty(DatedVoyage voyage) {
        return new ShipVoyage(
                voyage.serviceName(),
                voyage.code(),
                voyage.number(),
                voyage.service().hub(),
                voyage.start(),
                voyage.end());
    }
}
