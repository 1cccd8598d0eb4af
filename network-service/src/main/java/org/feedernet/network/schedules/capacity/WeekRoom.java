package org.feedernet.network.schedules.capacity;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Service;
import org.feedernet.model.plan.Plan;
import org.feedernet.network.schedules.Sailing;

/** The room for a terminal's cargo on the voyages that begin in one week. */
record WeekRoom(List<SailingRoom> sailings) {
    /** Cargo of a terminal behind the second hub must also find room on the shuttle. */
    static WeekRoom of(Plan plan, LocalDate weekStart, String terminal, Demand week, Stowage stowage) {
        Design design = plan.periodOn(weekStart).orElseThrow().design();
        List<SailingRoom> rooms = new ArrayList<>();
        for (Sailing sailing : Sailing.beginning(plan, weekStart, weekStart.plusDays(6))) {
            Service service = sailing.line().service();
            if (service.shuttle()) {
                String hub = service.calls().get(0);
                List<Service> behind = design.services().stream()
                        .filter(other -> other.hub().equals(hub))
                        .toList();
                if (hub.equals(terminal)
                        || behind.stream().anyMatch(other -> other.calls().contains(terminal))) {
                    List<String> gathered = Stream.concat(
                                    Stream.of(hub), behind.stream().flatMap(other -> other.calls().stream()))
                            .distinct()
                            .toList();
                    rooms.add(SailingRoom.of(
                            sailing,
                            hub,
                            new Demand(Map.of(hub, through(hub, behind, week))),
                            new Stowage(stowage.ships(), stowage.mixes().gatheredAt(hub, gathered, week))));
                }
            } else if (service.calls().contains(terminal) && !service.hub().equals(terminal)) {
                rooms.add(SailingRoom.of(sailing, terminal, week, stowage));
            }
        }
        return new WeekRoom(rooms);
    }

    double teu(Direction direction) {
        return sailings.stream()
                .collect(Collectors.groupingBy(
                        SailingRoom::shuttle, Collectors.summingDouble(sailing -> sailing.room(direction))))
                .values()
                .stream()
                .min(Comparator.naturalOrder())
                .orElse(0.0);
    }

    private static Cargo through(String hub, List<Service> behind, Demand week) {
        Cargo cargo = week.at(hub);
        for (Service service : behind) {
            for (int i = 0; i < service.calls().size(); i++) {
                if (!service.calls().get(i).equals(hub)) {
                    cargo = cargo.plus(service.rotation()
                            .share(i)
                            .of(week.at(service.calls().get(i))));
                }
            }
        }
        return cargo;
    }
}
