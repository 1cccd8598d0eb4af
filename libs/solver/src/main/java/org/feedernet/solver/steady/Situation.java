package org.feedernet.solver.steady;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.feedernet.model.cases.Case;
import org.feedernet.model.costing.Hubs;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.design.ServiceNames;
import org.feedernet.model.plan.Period;
import org.feedernet.model.scorecard.WeekSailing;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.engine.Engine;
import org.feedernet.solver.schedule.WindowedEngine;
import org.feedernet.solver.season.PlanRequest;
import org.jspecify.annotations.Nullable;

/** Where the line stands on the planning date: what has sailed, what would sail on if nothing changed, and its ships. */
final class Situation {
    private final Timeline timeline;
    private final Engine engine;
    private final WeekSailing sailing;
    private final Ties ties;

    private final Tariffs tariffs;

    private final Demand usual;
    private final ServiceNames names;
    private final Sample.Pair samples;
    private final List<Holdings> holdings;

    private final boolean sharesShips;
    private final @Nullable Design today;

    Situation(PlanRequest request) {
        timeline = new Timeline(request);
        Case feederCase = request.feederCase();
        engine = WindowedEngine.of(feederCase);
        sailing = WeekSailing.of(feederCase);
        ties = Ties.of(feederCase);
        tariffs = feederCase.hasLanes() ? new LaneTariffs(feederCase).common() : new Tariffs(feederCase);
        names = new ServiceNames(feederCase);
        samples = Sample.draw(
                timeline,
                underWay().map(period -> timeline.weekOf(period.start())).orElse(timeline.now()));

        usual = samples.searched().mean(new Weeks(timeline.now(), timeline.weeks()));
        boolean sailsAlready =
                request.inForce() != null || !feederCase.currentServices().isEmpty();
        holdings = feederCase.ships().stream()
                .map(ship -> new Holdings(timeline, ship, sailsAlready))
                .toList();
        sharesShips = feederCase.hasLanes()
                || !request.commitments().isEmpty()
                || !feederCase.vessels().isEmpty()
                || feederCase.get(Settings.MIN_CHARTER_DAYS) > 0
                || feederCase.ships().stream().anyMatch(ship -> ship.owned() > 0 || ship.charterLimit() != null);
        today = sailsAlready && request.inForce() == null
                ? CurrentNetwork.of(
                        timeline,
                        tariffs,
                        costing(samples.searched(), new Weeks(timeline.now(), timeline.weeks())),
                        holdings)
                : null;
    }

    Timeline timeline() {
        return timeline;
    }

    Tariffs tariffs() {
        return tariffs;
    }

    Engine engine() {
        return engine;
    }

    WeekSailing sailing() {
        return sailing;
    }

    Ties ties() {
        return ties;
    }

    SpanCosting costing(Sample sample, Weeks span) {
        return new SpanCosting(timeline, problem -> engine.costing(problem, usual), sample, span);
    }

    ServiceNames names() {
        return names;
    }

    Sample.Pair samples() {
        return samples;
    }

    /** For each ship type of the case. */
    List<Holdings> holdings() {
        return holdings;
    }

    /** Whether there is a network to keep: a plan in force, or the case's {@code current-services}. */
    boolean sailsAlready() {
        return today != null || !timeline.inForce().isEmpty();
    }

    /** Whether what a service costs can depend on the others: on the ships that they take, or on the lanes that they carry. */
    boolean sharesShips() {
        return sharesShips;
    }

    /** The period in force that began before the week of the planning date, and has not ended. */
    Optional<Period> underWay() {
        LocalDate week = timeline.date(timeline.now());
        return timeline.inForce().stream()
                .filter(period -> period.start().isBefore(week) && period.end().isAfter(week))
                .findFirst();
    }

    /** What sailed before the week of the planning date. */
    List<Stint> past() {
        LocalDate week = timeline.date(timeline.now());
        return today != null
                ? List.of(new Stint(week, today.services()))
                : timeline.inForce().stream()
                        .filter(period -> period.start().isBefore(week))
                        .map(period -> new Stint(period.start(), period.design().services()))
                        .toList();
    }

    /** The network of the week before the planning date's, if the line sailed one. */
    Optional<List<Rotation>> networkBefore() {
        return past().stream()
                .reduce((earlier, later) -> later)
                .map(stint -> stint.services().stream()
                        .map(Service::rotation)
                        .map(this::fromItsHub)
                        .toList());
    }

    /** The design that would sail in a segment if nothing changed. Beyond the plan in force, its last network sails on. */
    Design keptIn(int segment) {
        LocalDate start = timeline.date(timeline.segments().get(segment).first());
        return today != null
                ? today
                : timeline.inForce().stream()
                        .filter(period -> !period.start().isAfter(start))
                        .reduce((earlier, later) -> later)
                        .orElseGet(() -> timeline.inForce().get(0))
                        .design();
    }

    /** Whether a service can be redesigned by itself: it is no shuttle, and starts from a hub that the settings name. */
    boolean standsAlone(Rotation service) {
        if (timeline.feederCase().hasLanes()) {
            return true;
        }
        Hubs hubs = tariffs.hubs();
        return hubs.isHub(hubs.startOf(service)) && !hubs.isShuttle(service);
    }

    /** The settings may have moved the hub since the service was planned. */
    Rotation fromItsHub(Rotation service) {
        return timeline.feederCase().hasLanes()
                ? service
                : service.from(tariffs.hubs().startOf(service));
    }
}
