package org.feedernet.solver.proof;

import java.util.List;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;

/** The services between two hubs. All cargo is carried, so every design has the same; they are read from one of direct services. */
record Shuttle(List<Service> services, boolean keepsEveryRule) {
    static Shuttle of(Evaluator evaluator, List<String> withCargo, String anyShipType) {
        if (evaluator.tariffs().hubs().second().isEmpty()) {
            return new Shuttle(List.of(), true);
        }
        Evaluation direct = evaluator.evaluate(withCargo.stream()
                .map(name -> Rotation.of(anyShipType, List.of(name)))
                .toList());
        List<Service> services =
                direct.design().services().stream().filter(Service::shuttle).toList();
        // The evaluator numbers the shuttles after the other services.
        boolean inOrder = direct.violations().stream()
                .noneMatch(broken -> broken.service() != null && broken.service() > withCargo.size());
        boolean hasShips = services.stream()
                .map(Service::shipType)
                .allMatch(type -> ships(services, type)
                        <= evaluator.fleetCosts(type).terms().available());
        return new Shuttle(services, inOrder && hasShips);
    }

    double voyageUsd() {
        return services.stream().mapToDouble(Service::voyageCostUsd).sum();
    }

    int ships(String shipType) {
        return ships(services, shipType);
    }

    private static int ships(List<Service> services, String shipType) {
        return services.stream()
                .filter(service -> service.shipType().equals(shipType))
                .mapToInt(Service::ships)
                .sum();
    }
}
