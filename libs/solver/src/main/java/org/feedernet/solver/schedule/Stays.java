package org.feedernet.solver.schedule;

import java.util.List;
import org.feedernet.model.design.Activity;
import org.feedernet.model.design.Service;

/**
 * The stays in a service's timetable.
 *
 * @param inPort the loading, each call, and the discharging
 */
record Stays(List<Activity> inPort, double layUpHours, double cycleHours) {

    static Stays of(Service service) {
        List<Activity> timetable = service.timetable();
        return new Stays(
                timetable.stream().filter(Activity::inPort).toList(),
                timetable.stream()
                        .filter(step -> step.kind() == Activity.Kind.LAY_UP)
                        .mapToDouble(Stays::hours)
                        .sum(),
                Math.max(
                        24 * service.frequencyDays() * service.ships(),
                        timetable.get(timetable.size() - 1).endHour()));
    }

    static double hours(Activity step) {
        return step.endHour() - step.startHour();
    }

    int calls() {
        return inPort.size() - 1;
    }

    Activity loading() {
        return inPort.get(0);
    }

    Activity discharging() {
        return inPort.get(calls());
    }

    /** The least that a call takes. The first is the end of one voyage, the lay-up and the start of the next. */
    double stayHours(int call) {
        return hours(inPort.get(call)) + (call == 0 ? hours(discharging()) + layUpHours : 0);
    }

    /** The timetable as the events of a {@link Cycle}, from an arrival at hour 0. */
    double[] times() {
        double loadingStart = cycleHours - discharging().startHour();
        double[] times = new double[calls() + 2];
        times[1] = loadingStart + loading().endHour();
        for (int call = 1; call < calls(); call++) {
            times[call + 1] = loadingStart + inPort.get(call).startHour();
        }
        times[calls() + 1] = cycleHours;
        return times;
    }
}
