package org.feedernet.files.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.Internal;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Money;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.ScheduledCall;
import org.feedernet.model.design.Service;
import org.feedernet.model.fleet.Handover;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.ShipPlan;
import org.feedernet.model.schedule.PortClocks;
import org.feedernet.model.schedule.Timetable;
import org.feedernet.model.schedule.Voyages;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Weekly schedules, dated voyages and named ships, as tables and as text. */
@Internal
public final class ScheduleReport {
    private ScheduleReport() {}

    /** Each service's calls with their weekdays, in the ports' winter time. */
    public static Grid proForma(Design design) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (int index = 0; index < design.services().size(); index++) {
            Service service = design.services().get(index);
            for (ScheduledCall call : service.schedule()) {
                rows.add(Grid.row(
                        index + 1,
                        service.name(),
                        call.terminal(),
                        call.localArrival(),
                        call.localDeparture(),
                        call.arrivalHour(),
                        call.departureHour(),
                        call.speedKnots(),
                        call.bufferHours(),
                        call.windowUsdPerWeek(),
                        call.connections().stream()
                                .map(from -> Summary.format(
                                        "%s: %,.0f TEU after %.0f h",
                                        String.valueOf(design.services()
                                                .get(from.fromService() - 1)
                                                .name()),
                                        from.teuPerWeek(),
                                        from.waitHours()))
                                .toList()));
            }
        }
        return new Grid(
                "pro-forma",
                List.of(
                        "service",
                        "name",
                        "terminal",
                        "arrival_local",
                        "departure_local",
                        "arrival_hour_utc",
                        "departure_hour_utc",
                        "onward_knots",
                        "buffer_hours",
                        "window_usd_per_week",
                        "connections_from"),
                rows);
    }

    /** Every call of every voyage, and the ships where the case names any. */
    public static List<Grid> dated(Case feederCase, Plan plan) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Timetable.TimetableVoyage voyage :
                Timetable.of(Voyages.of(plan), new PortClocks(feederCase)).voyages()) {
            for (Timetable.TimetableCall call : voyage.calls()) {
                rows.add(Grid.row(
                        voyage.service(),
                        voyage.number(),
                        voyage.vessel(),
                        voyage.imo(),
                        call.terminal(),
                        call.arrival().weekday(),
                        call.arrival().date(),
                        call.arrival().time(),
                        call.departure().weekday(),
                        call.departure().date(),
                        call.departure().time(),
                        call.arrival().utc(),
                        call.departure().utc()));
            }
        }
        Grid voyages = new Grid(
                "voyages",
                List.of(
                        "service",
                        "voyage",
                        "vessel",
                        "imo",
                        "terminal",
                        "arrival_day",
                        "arrival_date",
                        "arrival_time",
                        "departure_day",
                        "departure_date",
                        "departure_time",
                        "arrival_utc",
                        "departure_utc"),
                rows);
        return plan.ships().isEmpty() ? List.of(voyages) : List.of(voyages, ships(plan));
    }

    /** The pro forma for the terminal; empty unless the services have days of their own. */
    public static String text(Design design, Money money) {
        if (design.services().stream().noneMatch(Service::fixedDays)) {
            return "";
        }
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Service service : design.services()) {
            for (int i = 0; i < service.schedule().size(); i++) {
                ScheduledCall call = service.schedule().get(i);
                rows.add(Grid.row(
                        i == 0 ? service.name() : null,
                        call.terminal(),
                        call.localArrival(),
                        call.localDeparture(),
                        call.speedKnots(),
                        Math.round(call.bufferHours()),
                        Math.round(call.windowUsdPerWeek())));
            }
        }
        List<String> headers =
                List.of("service", "terminal", "arrives", "sails", "knots", "buffer_hours", "window_usd_a_week");
        return "\nSchedule, in local winter time\n"
                + new Grid("schedule", headers, rows).in(money).text();
    }

    /** Who changes hands where, and the advice on each charter that ends; empty for a plan without named ships. */
    static String shipsText(Plan plan) {
        String lines = Stream.concat(
                        plan.charterDecisions().stream()
                                .flatMap(decision -> decision.handovers().stream()
                                        .filter(handover -> !handover.extension())
                                        .map(handover -> Settings.label(decision.action()) + ": " + spell(handover))),
                        plan.ships().stream()
                                .map(ShipPlan::advice)
                                .filter(Objects::nonNull)
                                .map(advice -> advice.text() + " Decide by " + advice.decideBy() + "."))
                .map(line -> Paragraph.of("  - ", line, 4))
                .collect(Collectors.joining());
        return lines.isEmpty() ? "" : "\nShips\n" + lines;
    }

    static String spell(Handover handover) {
        return handover.vessel()
                + (handover.extension() ? ", extended" : handover.port() == null ? "" : " at " + handover.port())
                + " on " + handover.day()
                + (handover.lastVoyage() == null ? "" : ", after " + handover.lastVoyage())
                + (handover.firstVoyage() == null ? "" : ", for " + handover.firstVoyage());
    }

    private static Grid ships(Plan plan) {
        return new Grid(
                "ships",
                List.of("vessel", "imo", "ship_type", "holding", "from", "until", "voyages", "services", "advice"),
                plan.ships().stream()
                        .map(ship -> Grid.row(
                                ship.vessel(),
                                ship.imo(),
                                ship.shipType(),
                                Settings.label(ship.holding()),
                                ship.from(),
                                ship.until(),
                                ship.voyages().size(),
                                ship.voyages().stream()
                                        .map(ShipPlan.ShipVoyage::service)
                                        .distinct()
                                        .toList(),
                                ship.advice() == null ? null : ship.advice().text()))
                        .toList());
    }
}
