package org.feedernet.solver.steady;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.feedernet.model.cases.CurrentService;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Share;
import org.feedernet.model.lanes.LaneRotation;
import org.jspecify.annotations.Nullable;

/** Turns {@code current-services} into a design, with what the table leaves open filled in. */
final class CurrentNetwork {

    private CurrentNetwork() {}

    /** A service without a number of ships gets the cheapest for the whole plan, so that no saving rests on a poor guess; where the fleet is too small for that, those that miss a ship least give one up. */
    static Design of(Timeline timeline, Tariffs tariffs, SpanCosting costing, List<Holdings> holdings) {
        Function<CurrentService, Rotation> read = row -> timeline.feederCase().hasLanes()
                ? LaneRotation.of(row.shipType(), row.calls())
                        .withShips(row.ships())
                        .asRotation()
                : new Rotation(
                        row.shipType(),
                        row.calls(),
                        row.ships(),
                        shares(row, timeline.feederCase().currentServices(), tariffs));
        List<CurrentService> rows = timeline.feederCase().currentServices();
        Design design = costing.evaluate(rows.stream().map(read).toList()).design();
        Set<Rotation> counted = rows.stream()
                .filter(row -> row.ships() != null)
                .map(read)
                .map(service -> Rotation.of(service.shipType(), service.calls()))
                .collect(Collectors.toSet());
        for (Holdings type : holdings) {
            String shipType = type.ship.shipType();
            while (design.fleetOf(shipType).orElseThrow().deployed() > type.available(7 * timeline.now())) {
                List<Rotation> network = design.rotations();
                int faults = costing.evaluate(network).violations().size();
                Optional<List<Rotation>> smaller = IntStream.range(0, network.size())
                        .filter(i -> network.get(i).shipType().equals(shipType)
                                && !counted.contains(
                                        Rotation.of(shipType, network.get(i).calls())))
                        .mapToObj(i -> withOneShipLess(network, i))
                        .filter(other -> costing.evaluate(other).violations().size() <= faults)
                        .min(Comparator.comparingDouble(costing::usd));
                if (smaller.isEmpty()) {
                    break;
                }
                design = costing.evaluate(smaller.get()).design();
            }
        }
        return design;
    }

    private static List<Rotation> withOneShipLess(List<Rotation> network, int service) {
        List<Rotation> smaller = new ArrayList<>(network);
        smaller.set(
                service,
                network.get(service)
                        .withShips(Objects.requireNonNull(network.get(service).ships()) - 1));
        return smaller;
    }

    /** A terminal that is called more than once shares its cargo out by the size of the ships. */
    private static @Nullable List<Share> shares(CurrentService service, List<CurrentService> all, Tariffs tariffs) {
        List<Share> shares = service.calls().stream()
                .map(terminal -> {
                    double slots = all.stream()
                            .mapToDouble(other -> Collections.frequency(other.calls(), terminal)
                                    * tariffs.ship(other.shipType()).capacityTeu())
                            .sum();
                    double part = tariffs.hubs().isHub(terminal)
                            ? 1
                            : tariffs.ship(service.shipType()).capacityTeu() / slots;
                    return new Share(part, part);
                })
                .toList();
        return shares.stream().allMatch(Share.ALL::equals) ? null : shares;
    }
}
