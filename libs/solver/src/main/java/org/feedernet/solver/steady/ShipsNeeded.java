package org.feedernet.solver.steady;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.feedernet.model.design.Beat;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;

/**
 * The ships of one type that some stints need, day by day. A service has all its ships from its first day, and a ship is
 * free only when the cycle of its last voyage ends. A service that takes over draws on them as they come in.
 *
 * @param deployed on the services that sail on that day
 * @param needed those, or the ships at sea if they are more
 */
record ShipsNeeded(int[] deployed, int[] needed) {

    /** @param stints in order; the first is taken to have sailed for long */
    static ShipsNeeded of(Timeline timeline, String shipType, List<Stint> stints) {
        int days = 7 * timeline.weeks();
        int[] deployed = new int[days + 1];
        int[] atSea = new int[days + 1];
        ToIntFunction<LocalDate> index = date -> Math.max(0, Math.min(days, timeline.day(date)));
        List<Run> running = new ArrayList<>();
        for (int i = 0; i < stints.size(); i++) {
            LocalDate start = stints.get(i).start();
            List<Run> ended = running;
            running = new ArrayList<>();
            for (Service service : stints.get(i).services()) {
                if (service.shipType().equals(shipType)) {
                    Rotation rotation = service.rotation();
                    Optional<Run> goesOn = ended.stream()
                            .filter(run -> run.rotation().equals(rotation))
                            .findFirst();
                    goesOn.ifPresent(ended::remove);
                    Beat beat = Beat.of(timeline.date(0), service.frequencyDays());
                    Run run = goesOn.orElse(new Run(
                            rotation, service.ships(), beat, beat.firstFrom(start) - (i == 0 ? service.ships() : 0)));
                    running.add(run);
                    if (goesOn.isEmpty()) {
                        deployed[index.applyAsInt(start)] += run.ships();
                        for (int ship = 0; ship < run.ships(); ship++) {
                            atSea[index.applyAsInt(beat.dayFrom(run.firstVoyage() + ship))]++;
                        }
                    }
                }
            }
            for (Run run : ended) {
                deployed[index.applyAsInt(start)] -= run.ships();
                long unsailed = run.beat().firstFrom(start);
                // Each ship is free when its next voyage would have begun. One that never sailed was never taken.
                for (int ship = 0; ship < run.ships(); ship++) {
                    atSea[index.applyAsInt(run.beat().dayFrom(unsailed + ship))]--;
                }
            }
        }
        for (int day = 1; day < days; day++) {
            deployed[day] += deployed[day - 1];
            atSea[day] += atSea[day - 1];
        }
        int[] needed = new int[days];
        Arrays.setAll(needed, day -> Math.max(deployed[day], atSea[day]));
        return new ShipsNeeded(deployed, needed);
    }

    /** A service from its first voyage on. */
    private record Run(Rotation rotation, int ships, Beat beat, long firstVoyage) {}
}
