package org.feedernet.model.schedule;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feedernet.model.design.Beat;
import org.feedernet.model.design.Service;
import org.feedernet.model.design.ServiceIdentity;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.ShipPlan;

/** Dates a plan's voyages and says who sails them. */
public final class Voyages {
    /** When each placeholder ship is back from its last voyage. */
    private final Map<String, Instant> busyUntil = new HashMap<>();

    private final List<DatedVoyage> voyages = new ArrayList<>();

    private Voyages() {}

    /** All of them, in order of their start. */
    public static List<DatedVoyage> of(Plan plan) {
        Map<List<String>, DatedVoyage.Ship> named = new HashMap<>();
        for (ShipPlan ship : plan.ships()) {
            ship.voyages()
                    .forEach(voyage -> named.put(
                            List.of(voyage.code(), voyage.number()), new DatedVoyage.Ship(ship.vessel(), ship.imo())));
        }
        Voyages all = new Voyages();
        for (int index = 0; index < plan.periods().size(); index++) {
            Period period = plan.periods().get(index);
            all.add(index, period.design().services(), period.start(), period.end());
        }
        return all.inOrder().stream()
                .map(voyage ->
                        voyage.sailedBy(named.getOrDefault(List.of(voyage.code(), voyage.number()), voyage.ship())))
                .toList();
    }

    /** Those of one network, sailed from the start of a week up to a day. */
    public static List<DatedVoyage> of(List<Service> services, LocalDate start, LocalDate end) {
        Voyages all = new Voyages();
        all.add(0, services, start, end);
        return all.inOrder();
    }

    private List<DatedVoyage> inOrder() {
        voyages.sort(Comparator.comparing(DatedVoyage::start).thenComparing(DatedVoyage::code));
        return voyages;
    }

    private void add(int period, List<Service> services, LocalDate start, LocalDate end) {
        List<String> codes = ServiceIdentity.codes(services);
        for (int place = 0; place < services.size(); place++) {
            Service service = services.get(place);
            String code = codes.get(place);
            Beat beat = Beat.of(start, service);
            for (long number = beat.firstFrom(start); number < beat.firstFrom(end); number++) {
                int turn = Math.floorMod(number, service.ships()) + 1;
                DatedVoyage voyage =
                        new DatedVoyage(period, place, code, service, beat.start(number), placeholder(code, turn));
                // Where the number of ships has just changed, the ship whose turn it is may still be at sea.
                DatedVoyage.Ship ship = IntStream.concat(IntStream.of(turn), IntStream.iterate(1, next -> next + 1))
                        .mapToObj(next -> placeholder(code, next))
                        .filter(next -> !busyUntil
                                .getOrDefault(next.name(), Instant.MIN)
                                .isAfter(voyage.start()))
                        .findFirst()
                        .orElseThrow();
                // A design that overruns its cycle is reported elsewhere, and gets no further ship here.
                busyUntil.put(
                        ship.name(),
                        voyage.at(Math.min(service.voyageHours(), 24 * service.frequencyDays() * service.ships())));
                voyages.add(voyage.sailedBy(ship));
            }
        }
    }

    /** TBN, "to be nominated", is the trade's mark for a ship that has no name yet. */
    private static DatedVoyage.Ship placeholder(String code, int number) {
        return new DatedVoyage.Ship("TBN " + code + " " + number, null);
    }
}
