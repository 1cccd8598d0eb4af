package org.feedernet.solver.schedule;

import static org.feedernet.model.cases.WeekTime.WEEK_HOURS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The line's ships at one terminal, over the hours after which all their services repeat. Immutable. */
final class Quay {
    /** A call that comes again every {@code frequencyHours}. */
    record Stay(double arrival, double hours, int frequencyHours) {}

    private record Stretch(double from, double to, int ships) {}

    private record Event(double hour, int ships) {}

    private final int berths;
    private final int periodHours;
    private final List<Stay> stays;

    /** The stretches in which every berth is taken. */
    private final List<Stretch> full = new ArrayList<>();

    private double excess;

    Quay(int berths, int periodHours, List<Stay> stays) {
        this.berths = berths;
        this.periodHours = periodHours;
        this.stays = stays;
        List<Event> events = new ArrayList<>();
        int ships = 0;
        for (Stay stay : stays) {
            for (int later = 0; later < periodHours; later += stay.frequencyHours()) {
                double arrival = wrap(stay.arrival() + later, periodHours);
                double departure = arrival + stay.hours();
                int laps = (int) (departure / periodHours);
                ships += laps;
                events.add(new Event(arrival, 1));
                events.add(new Event(departure - (double) laps * periodHours, -1));
            }
        }
        events.add(new Event(periodHours, 0));
        events.sort(Comparator.comparingDouble(Event::hour));
        double since = 0;
        for (Event event : events) {
            if (ships >= berths && event.hour() > since) {
                full.add(new Stretch(since, event.hour(), ships));
                excess += (ships - berths) * (event.hour() - since);
            }
            since = event.hour();
            ships += event.ships();
        }
    }

    static double wrap(double hour, double period) {
        return hour - period * Math.floor(hour / period);
    }

    /** The hours after which services of these frequencies all repeat. */
    static int periodHours(IntStream frequenciesHours) {
        return frequenciesHours.reduce(1, (one, other) -> one / Openings.gcd(one, other) * other);
    }

    Quay with(Stay stay) {
        List<Stay> more = new ArrayList<>(stays);
        more.add(stay);
        return new Quay(berths, periodHours, more);
    }

    /** The ship-hours a week for which there is no berth. */
    double excessHours() {
        return excess * WEEK_HOURS / periodHours;
    }

    /** The hours a week of a further call in which the ships already here take every berth. */
    double fullHours(double arrival, double hours, int frequencyHours) {
        return overlap(arrival, hours, frequencyHours, false);
    }

    /** The same hours, each counted once for every ship that is here. */
    double meetingHours(double arrival, double hours, int frequencyHours) {
        return overlap(arrival, hours, frequencyHours, true);
    }

    private double overlap(double arrival, double hours, int frequencyHours, boolean byShip) {
        double sum = 0;
        for (int later = 0; !full.isEmpty() && later < periodHours; later += frequencyHours) {
            double first = wrap(arrival + later, periodHours);
            for (double from = first; from + hours > 0; from -= periodHours) {
                for (Stretch taken : full) {
                    sum += (byShip ? taken.ships() : 1)
                            * Math.max(0, Math.min(from + hours, taken.to()) - Math.max(from, taken.from()));
                }
            }
        }
        return sum * WEEK_HOURS / periodHours;
    }
}
