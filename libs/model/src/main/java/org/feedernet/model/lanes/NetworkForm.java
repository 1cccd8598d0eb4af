package org.feedernet.model.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.costing.LaneTariffs;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.costing.Violation.Rule;
import org.feedernet.model.design.Ride;

/** What keeps a network from being costed at all: unknown names, and paths that do not hang together. */
final class NetworkForm {
    private final LaneTariffs tariffs;
    private final List<Lane> lanes;
    private final List<LaneRotation> services;

    private NetworkForm(LaneTariffs tariffs, List<Lane> lanes, List<LaneRotation> services) {
        this.tariffs = tariffs;
        this.lanes = lanes;
        this.services = services;
    }

    static List<Violation> violations(LaneTariffs tariffs, List<Lane> lanes, LaneNetwork network) {
        NetworkForm form = new NetworkForm(tariffs, lanes, network.services());
        List<Violation> found = new ArrayList<>();
        for (int i = 0; i < network.services().size(); i++) {
            for (String fault : form.faults(network.services().get(i))) {
                found.add(new Violation(Rule.FORM, i + 1, fault));
            }
        }
        if (found.isEmpty()) {
            for (int i = 0; i < network.paths().size(); i++) {
                String path = "path " + (i + 1) + " ";
                form.fault(network.paths().get(i))
                        .ifPresent(fault -> found.add(new Violation(Rule.FORM, null, path + fault)));
            }
        }
        return found;
    }

    private List<String> faults(LaneRotation service) {
        Tariffs common = tariffs.common();
        List<String> faults = new ArrayList<>();
        if (!common.shipTypes().contains(service.shipType())) {
            faults.add(Spelling.unknown("ship type", service.shipType(), common.shipTypes()));
        }
        service.rotation().stream()
                .filter(call -> !common.terminals().contains(call))
                .forEach(call -> faults.add(Spelling.unknown("terminal", call, common.terminals())));
        if (service.rotation().size() < 2) {
            faults.add("a rotation has at least two calls");
        }
        if (service.ships() != null && service.ships() < 1) {
            faults.add("it needs at least one ship");
        }
        for (int call = 0; faults.isEmpty() && call < service.rotation().size(); call++) {
            String from = service.rotation().get(call);
            if (from.equals(service.after(call))) {
                faults.add("it calls at " + from + " twice in a row");
            } else if (service.way(tariffs, call).isEmpty()) {
                faults.add("distances has no way from " + from + " to " + service.after(call)
                        + " with that via; correct it, or leave it out");
            }
        }
        return faults;
    }

    private Optional<String> fault(CargoPath path) {
        if (path.lane() < 1 || path.lane() > lanes.size()) {
            return Optional.of("is of lane " + path.lane() + ", but the case has " + lanes.size() + " lanes");
        }
        if (!(path.teuPerWeek() >= 0) || path.rides().isEmpty()) {
            return Optional.of("needs 0 TEU or more, and at least one ride");
        }
        Lane lane = lanes.get(path.lane() - 1);
        List<String> at = lane.origin();
        for (int i = 0; i < path.rides().size(); i++) {
            Ride ride = path.rides().get(i);
            List<String> calls = ride.service() >= 1 && ride.service() <= services.size()
                    ? services.get(ride.service() - 1).rotation()
                    : List.of();
            if (Math.min(ride.fromCall(), ride.toCall()) < 1
                    || Math.max(ride.fromCall(), ride.toCall()) > calls.size()
                    || ride.fromCall() == ride.toCall()) {
                return Optional.of("rides service " + ride.service() + " from call " + ride.fromCall() + " to call "
                        + ride.toCall() + ", which are not two of its calls");
            }
            String boarded = calls.get(ride.fromCall() - 1);
            if (!at.contains(boarded)) {
                return Optional.of("(" + lane.label() + ") is loaded at " + boarded + ", but the cargo is at "
                        + String.join(" + ", at));
            }
            if (i > 0 && Double.isInfinite(tariffs.transshipmentUsdPerTeu(boarded))) {
                return Optional.of("(" + lane.label() + ") changes ship at " + boarded
                        + ", which has no transshipment_usd_per_teu");
            }
            at = List.of(calls.get(ride.toCall() - 1));
        }
        return lane.destination().containsAll(at)
                ? Optional.empty()
                : Optional.of("(" + lane.label() + ") ends at " + at.get(0));
    }
}
