package org.feedernet.solver.schedule;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Money;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.design.Beat;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.ScheduledCall;
import org.feedernet.model.design.Service;

/** Schedules the designs of one case. The same design always gets the same schedule. Safe for many threads. */
public final class Scheduler {
    /** The week in which a design without dates begins. */
    public static final LocalDate A_MONDAY = LocalDate.of(1970, 1, 5);

    /** Two schedules whose missed hours differ by no more than this are equally good. */
    private static final double SAME_HOURS = 0.1;

    private final Case feederCase;
    private final Networks networks;

    /** Why a service cannot be scheduled, as it was first found: that takes far longer than to see that it cannot. */
    private final Map<Rotation, String> excuses = new ConcurrentHashMap<>();

    public Scheduler(Case feederCase) {
        this.feederCase = feederCase;
        networks = new Networks(feederCase);
    }

    /** For a design without dates or a network before it. */
    public Scheduled schedule(Design design) {
        return schedule(design, List.of(), A_MONDAY);
    }

    /**
     * @param design as an evaluator gives it
     * @param before services that keep their days if the design has them too
     * @param weekStart when every service begins loading, in a case without windows, berths or a buffer
     */
    public Scheduled schedule(Design design, List<Service> before, LocalDate weekStart) {
        if (!networks.knows(design)) {
            return new Scheduled(design, List.of(), 0, Set.of());
        }
        if (!feederCase.isScheduled()) {
            return new Scheduled(asDesigned(design, weekStart), List.of(), 0, Set.of());
        }
        return finish(trial(design, before));
    }

    /** A design's schedule, before it is known what each window costs. */
    record Trial(Design designed, Arrangement arrangement, Scheduled result) {}

    Trial trial(Design design) {
        return trial(design, List.of());
    }

    private Trial trial(Design design, List<Service> before) {
        Arrangement arrangement = ScheduleSearch.solve(networks.of(design, before));
        IntToDoubleFunction none = call -> 0;
        return new Trial(
                design,
                arrangement,
                written(
                        design,
                        arrangement,
                        Collections.nCopies(design.services().size(), none)));
    }

    Scheduled finish(Trial trial) {
        Scheduled scheduled = written(
                trial.designed(),
                trial.arrangement(),
                trial.arrangement().cycles.stream().map(Scheduler::windowCosts).toList());
        Design fitted = scheduled.design();
        return new Scheduled(
                fitted.withNotes(notes(fitted)), scheduled.misses(), scheduled.missedHours(), scheduled.troubled());
    }

    /** The windows and buffer that each service fails to keep even with every berth to itself. It is quick where all are kept. */
    public List<Violation> missesAlone(Design design) {
        List<Violation> misses = new ArrayList<>();
        for (int index = 0;
                feederCase.isScheduled() && index < design.services().size();
                index++) {
            int service = index;
            if (!keepsWindows(design, index)) {
                misses.add(new Violation(
                        Violation.Rule.WINDOW,
                        index + 1,
                        excuses.computeIfAbsent(
                                design.services().get(index).rotation(), rotation -> excuse(design, service))));
            }
        }
        return misses;
    }

    /** What a design's schedule misses of the windows, berths and buffer, and the fuel that it adds. */
    public record Fit(double missedHours, double usdPerWeek) {}

    /** It takes as long as scheduling does. */
    public Fit fit(Design design) {
        Design fitted = trial(design).result().design();
        return new Fit(missesOf(fitted).hours(), fitted.costs().scheduleUsd() * 7 / design.days());
    }

    public static boolean missesMore(double missedHours, double otherMissedHours) {
        return missedHours > otherMissedHours + SAME_HOURS;
    }

    boolean keepsWindows(Design design, int index) {
        return networks.cycle(design, index, Map.of()).earliest().isPresent();
    }

    /** What a service's windows add to its fuel over the design's days, with every berth to itself. It must keep them. */
    double aloneUsd(Design design, int index) {
        Cycle cycle = networks.cycle(design, index, Map.of());
        return (Alone.of(cycle, new Work()).leastScore() - cycle.fuelUsd(cycle.designed)) * design.days() / 7;
    }

    private String excuse(Design design, int index) {
        Cycle cycle = networks.cycle(design, index, Map.of()).withoutBuffer();
        double[] times = Collections.min(
                        Alone.of(cycle, new Work()).byStart(), Comparator.comparingDouble(Alone.Timed::score))
                .times();
        List<String> missed = new ArrayList<>();
        for (int call = 0; call < cycle.calls.size(); call++) {
            Cycle.Call stay = cycle.calls.get(call);
            double hours = stay.openings().missedHours(cycle.arrival(times, call));
            if (hours > 0) {
                missed.add("at " + stay.terminal() + " by " + Misses.spell(hours));
            }
        }
        return String.join(" - ", design.services().get(index).cycle())
                + (missed.isEmpty()
                        ? " has no time for buffer_hours"
                        : " misses its window " + String.join(" and ", missed));
    }

    /** The hours by which a schedule that was made earlier misses this case's windows, berths and buffer. */
    Misses missesOf(Design scheduled) {
        return new Misses(networks, scheduled.services());
    }

    private Scheduled written(Design design, Arrangement arrangement, List<IntToDoubleFunction> windowUsd) {
        Design fitted = new ScheduleWriter(design, arrangement, networks).fitted(windowUsd);
        Misses misses = missesOf(fitted);
        misses.addConnections(arrangement);
        return new Scheduled(fitted, misses.violations(), misses.hours(), misses.services());
    }

    private Design asDesigned(Design design, LocalDate weekStart) {
        Arrangement arrangement = networks.of(design, List.of());
        for (int index = 0; index < design.services().size(); index++) {
            Service service = design.services().get(index);
            double[] designed = arrangement.cycles.get(index).designed;
            double loadsAfter = designed[1] - Stays.hours(Stays.of(service).loading());
            double start =
                    Quay.wrap(Beat.of(weekStart, service).hour() - loadsAfter + 1e-9, 24 * service.frequencyDays());
            arrangement.place(
                    index, Arrays.stream(designed).map(hour -> start + hour).toArray());
        }
        return new ScheduleWriter(design, arrangement, networks).unchanged();
    }

    /** What a service's fuel would fall by in a week without the windows of one call. Berths are left aside. */
    private static IntToDoubleFunction windowCosts(Cycle cycle) {
        if (cycle.calls.stream().allMatch(call -> call.openings().always())
                || cycle.earliest().isEmpty()) {
            return call -> 0;
        }
        double usd = Alone.of(cycle.freed(-1), new Work()).leastScore();
        return call -> cycle.calls.get(call).openings().always()
                ? 0
                : Math.max(
                        0,
                        Math.rint(usd - Alone.of(cycle.freed(call), new Work()).leastScore()));
    }

    private List<String> notes(Design fitted) {
        List<String> notes = new ArrayList<>(fitted.notes());
        dearestWindow(fitted).ifPresent(notes::add);
        List<String> narrow = fitted.services().stream()
                .flatMap(service -> service.cycle().stream()
                        .filter(terminal -> !networks.openings(terminal, Networks.frequencyHours(service))
                                .holdsAllYear()))
                .distinct()
                .toList();
        if (!narrow.isEmpty()) {
            notes.add("the windows at " + String.join(", ", narrow)
                    + " are shorter than the change of clocks, so they are kept in winter time only");
        }
        return notes;
    }

    private Optional<String> dearestWindow(Design fitted) {
        Map<String, Double> byTerminal = new LinkedHashMap<>();
        for (Service service : fitted.services()) {
            for (ScheduledCall call : service.schedule()) {
                byTerminal.merge(call.terminal(), call.windowUsdPerWeek(), Double::sum);
            }
        }
        if (feederCase.berthWindows().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(byTerminal.entrySet().stream()
                .filter(terminal -> terminal.getValue() > 0)
                .max(Comparator.comparingDouble(Map.Entry::getValue))
                .map(terminal ->
                        "the dearest window is at " + terminal.getKey() + ": without it, the services would save "
                                + Money.of(feederCase).about(terminal.getValue()) + " of fuel a week")
                .orElse("no single window costs these services any fuel"));
    }
}
