package org.feedernet.network.schedules.dcsa;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.http.ProblemException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.settings.Settings;
import org.feedernet.network.schedules.Call;
import org.feedernet.network.schedules.Sailing;

/** A way from one port to another: the quickest for one departure. */
record PointToPoint(
        Stop placeOfReceipt,
        Stop placeOfDelivery,
        String receiptTypeAtOrigin,
        String deliveryTypeAtDestination,
        int solutionNumber,
        long transitTime,
        List<RouteLeg> legs) {
    private static final List<String> DATES =
            List.of("departureStartDate", "departureEndDate", "arrivalStartDate", "arrivalEndDate");
    static final Set<String> FILTERS = Stream.concat(
                    DATES.stream(),
                    Stream.of(
                            "placeOfReceipt",
                            "placeOfDelivery",
                            "maxTranshipment",
                            "receiptTypeAtOrigin",
                            "deliveryTypeAtDestination",
                            "cargoType"))
            .collect(Collectors.toUnmodifiableSet());

    /** From a terminal of one hub to a terminal of the other; also for lanes that set no limit. */
    private static final int MOST_TRANSHIPMENTS = 2;

    private static final String PORT_TERMINAL = "POTE";
    private static final String CONTAINER_YARD = "CY";

    record Stop(String facilityTypeCode, CommercialLocation location, Instant dateTime) {}

    record LegEnd(
            String transportCallReference, String facilityTypeCode, CommercialLocation location, Instant dateTime) {}

    record IntermediateCall(
            String transportCallReference,
            String facilityTypeCode,
            CommercialLocation location,
            Instant arrivalDateTime,
            Instant departureDateTime) {}

    record VesselTransport(String modeOfTransport, List<ServicePartner> servicePartners, CommercialVessel vessel) {}

    record RouteLeg(
            int sequenceNumber,
            VesselTransport transport,
            LegEnd departure,
            List<IntermediateCall> intermediateCalls,
            LegEnd arrival) {}

    static List<PointToPoint> find(Publication published, Query query) {
        Set<String> origins = published.terminalsAt(query, "placeOfReceipt");
        Set<String> destinations = published.terminalsAt(query, "placeOfDelivery");
        LocalDate earliest = LocalDate.of(0, 1, 1);
        LocalDate latest = LocalDate.of(9999, 12, 31);
        LocalDate departFrom = query.date("departureStartDate")
                .orElse(DATES.stream().anyMatch(query::has) ? earliest : published.today());
        LocalDate departUntil = query.date("departureEndDate").orElse(latest);
        LocalDate arriveFrom = query.date("arrivalStartDate").orElse(earliest);
        LocalDate arriveUntil = query.date("arrivalEndDate").orElse(latest);
        if (departFrom.isAfter(departUntil) || arriveFrom.isAfter(arriveUntil)) {
            throw ProblemException.badRequest("A start date is after its end date.");
        }
        if (origins.equals(destinations)
                || !query.allows("receiptTypeAtOrigin", CONTAINER_YARD)
                || !query.allows("deliveryTypeAtDestination", CONTAINER_YARD)) {
            return List.of();
        }
        int transhipments = transhipments(published.feederCase(), query);
        List<Call> calls = Sailing.around(published.plan(), departFrom, arriveUntil).stream()
                .flatMap(sailing -> sailing.calls().stream())
                .toList();
        Connections connections = new Connections(calls, destinations, published.feederCase());
        List<PointToPoint> routes = new ArrayList<>();
        calls.stream()
                .filter(call ->
                        origins.contains(call.terminal()) && between(call.departureDate(), departFrom, departUntil))
                .sorted(Comparator.comparing(Call::departure))
                .flatMap(call -> connections.from(call, origins, transhipments).stream())
                .filter(rides -> between(Connections.arrival(rides).arrivalDate(), arriveFrom, arriveUntil))
                .forEachOrdered(rides -> routes.add(of(published, rides, routes.size() + 1)));
        return routes;
    }

    private static int transhipments(Case feederCase, Query query) {
        int most = feederCase
                .find(Settings.MAX_TRANSSHIPMENTS)
                .filter(limit -> feederCase.hasLanes())
                .orElse(MOST_TRANSHIPMENTS);
        return Math.min(
                most, query.text("maxTranshipment").map(Integer::parseInt).orElse(most));
    }

    private static boolean between(LocalDate date, LocalDate first, LocalDate last) {
        return !date.isBefore(first) && !date.isAfter(last);
    }

    private static PointToPoint of(Publication published, List<Connections.Ride> rides, int number) {
        List<RouteLeg> legs = IntStream.range(0, rides.size())
                .mapToObj(i -> leg(published, rides.get(i), i + 1))
                .toList();
        LegEnd first = legs.get(0).departure;
        LegEnd last = legs.get(legs.size() - 1).arrival;
        long days =
                (long) Math.ceil(Duration.between(first.dateTime, last.dateTime).toMinutes() / (24.0 * 60));
        return new PointToPoint(
                new Stop(PORT_TERMINAL, first.location, first.dateTime),
                new Stop(PORT_TERMINAL, last.location, last.dateTime),
                CONTAINER_YARD,
                CONTAINER_YARD,
                number,
                days,
                legs);
    }

    private static RouteLeg leg(Publication published, Connections.Ride ride, int number) {
        Call from = ride.from();
        Call to = ride.to();
        return new RouteLeg(
                number,
                new VesselTransport(
                        "VESSEL",
                        ServicePartner.of(published, from.sailing()),
                        CommercialVessel.of(published, from.sailing())),
                new LegEnd(
                        from.reference(),
                        PORT_TERMINAL,
                        CommercialLocation.of(published, from.terminal()),
                        from.departure()),
                ride.calls().subList(1, ride.calls().size() - 1).stream()
                        .map(call -> new IntermediateCall(
                                call.reference(),
                                PORT_TERMINAL,
                                CommercialLocation.of(published, call.terminal()),
                                call.arrival(),
                                call.departure()))
                        .toList(),
                new LegEnd(
                        to.reference(), PORT_TERMINAL, CommercialLocation.of(published, to.terminal()), to.arrival()));
    }
}
