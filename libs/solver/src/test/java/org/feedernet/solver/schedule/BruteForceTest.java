package org.feedernet.solver.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.feedernet.model.cases.Case;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Service;
import org.junit.jupiter.api.Test;

/** Holds the scheduler against trying every whole hour of every window, on small random cases with one berth at the hub. */
class BruteForceTest {
    private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
    private static final List<List<String>> NETWORKS =
            List.of(List.of("AB", "CD"), List.of("A", "B", "DC"), List.of("BA", "C", "D"), List.of("ABC", "D"));

    /** One way of timing a service: its fuel, and the hours of the week for which it holds the hub's berth. */
    private record Timing(double usd, BitSet atHub) {}

    private final Map<String, BitSet> open = new HashMap<>();
    private int limitHours;

    @Test
    void theSchedulesCostEqualsBruteForce() {
        int kept = 0;
        int crowded = 0;
        int impossible = 0;
        for (int seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Case line = randomCase(random);
            Design designed = Coast.design(
                    line, NETWORKS.get(random.nextInt(NETWORKS.size())).toArray(String[]::new));
            List<List<Timing>> timings =
                    designed.services().stream().map(this::timings).toList();
            double leastUsd = cheapest(timings, 0, new BitSet());

            Scheduled scheduled = new Scheduler(line).trial(designed).result();

            if (Double.isInfinite(leastUsd)) {
                impossible++;
                assertThat(scheduled.misses()).as("seed %d", seed).isNotEmpty();
                continue;
            }
            kept++;
            crowded += leastUsd
                            > timings.stream()
                                            .mapToDouble(all -> all.get(0).usd())
                                            .sum()
                                    + 1
                    ? 1
                    : 0;
            assertThat(ScheduleChecker.faults(line, scheduled.design()))
                    .as("seed %d", seed)
                    .isEmpty();
            assertThat((scheduled.design().costs().seaFuelUsd()
                                    + scheduled.design().costs().scheduleUsd())
                            / 8)
                    .as("seed %d", seed)
                    .isCloseTo(leastUsd, within(0.05));
        }
        assertThat(List.of(kept, crowded, impossible)).allMatch(count -> count >= 10);
    }

    private Case randomCase(SplittableRandom random) {
        List<String> windows = new ArrayList<>();
        for (String terminal : List.of("Hub", "A", "B", "C", "D")) {
            BitSet hours = new BitSet();
            for (int count = terminal.equals("Hub") ? 4 : 3; count > 0; count--) {
                int day = random.nextInt(7);
                int from = random.nextInt(18);
                int to = from + random.nextInt(1, 6);
                windows.add(String.format(Locale.ROOT, "%s %s %02d:00 %02d:00", terminal, DAYS.get(day), from, to));
                hours.set(24 * day + from, 24 * day + to + 1);
            }
            open.put(terminal, hours);
        }
        limitHours = random.nextBoolean() ? 108 : 240;
        Case line = Coast.withBerths(Coast.withWindows(Coast.of(), windows.toArray(String[]::new)), Map.of("Hub", 1));
        return line.toBuilder()
                .terminals(line.terminals().stream()
                        .map(terminal -> terminal.toBuilder()
                                .maxTransitDays(limitHours / 24.0)
                                .build())
                        .toList())
                .build();
    }

    /** The cheapest for each stretch at the hub, cheapest first. */
    private List<Timing> timings(Service service) {
        List<Timing> found = new ArrayList<>();
        int least = 12 + 10 * service.calls().size();
        open.get("Hub").stream().forEach(arrival -> {
            double before = Double.POSITIVE_INFINITY;
            for (int sails = arrival + least; sails < arrival + 168; sails++) {
                double usd = onward(service, 0, sails, sails, arrival + 168);
                if (usd < before) {
                    BitSet atHub = new BitSet();
                    for (int hour = arrival; hour < sails; hour++) {
                        atHub.set(hour % 168);
                    }
                    found.add(new Timing(usd, atHub));
                    before = usd;
                }
            }
        });
        found.sort(Comparator.comparingDouble(Timing::usd));
        return found;
    }

    private double onward(Service service, int leg, int sails, int leftHub, int home) {
        double miles = service.legs().get(leg).nauticalMiles();
        if (leg == service.calls().size()) {
            return fuelUsd(miles, home - sails);
        }
        double least = Double.POSITIVE_INFINITY;
        BitSet hours = open.get(service.calls().get(leg));
        for (int arrival = sails + (int) miles / 10; arrival < home && arrival - leftHub <= limitHours; arrival++) {
            if (hours.get(arrival % 168) && home - arrival - 12 <= limitHours) {
                least = Math.min(
                        least, fuelUsd(miles, arrival - sails) + onward(service, leg + 1, arrival + 12, leftHub, home));
            }
        }
        return least;
    }

    private static double fuelUsd(double miles, int hours) {
        double knots = Math.max(5, miles / hours);
        return 10 * hours < miles ? Double.POSITIVE_INFINITY : miles * knots * knots / 2;
    }

    private static double cheapest(List<List<Timing>> timings, int service, BitSet taken) {
        if (service == timings.size()) {
            return 0;
        }
        double least = Double.POSITIVE_INFINITY;
        for (Timing timing : timings.get(service)) {
            if (!timing.atHub().intersects(taken)) {
                BitSet more = (BitSet) taken.clone();
                more.or(timing.atHub());
                least = Math.min(least, timing.usd() + cheapest(timings, service + 1, more));
                if (service == timings.size() - 1) {
                    break;
                }
            }
        }
        return least;
    }
}
