package org.feedernet.network.schedules.dcsa;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.http.ProblemException;
import org.feedernet.network.schedules.Call;
import org.feedernet.network.schedules.Line;

/** A ServiceSchedule of Commercial Schedules 1.0. */
record CommercialSchedule(String carrierServiceName, String carrierServiceCode, List<VesselCalls> vesselSchedules) {
    private static final List<String> SELECTORS = List.of(
            "carrierServiceCode",
            "UNLocationCode",
            "vesselName",
            "carrierVoyageNumber",
            "vesselOperatorCarrierCode",
            "vesselIMONumber",
            "universalServiceReference",
            "universalVoyageReference",
            "facilitySMDGCode");
    static final Set<String> FILTERS = Stream.concat(
                    SELECTORS.stream(), Stream.of("startDate", "endDate", "responseScope"))
            .collect(Collectors.toUnmodifiableSet());

    record VesselCalls(
            CommercialVessel vessel,
            @JsonProperty("isDummyVessel") boolean isDummyVessel,
            List<CommercialCall> transportCalls) {}

    record CommercialCall(
            String transportCallReference,
            String carrierImportVoyageNumber,
            String carrierExportVoyageNumber,
            CommercialLocation location,
            List<CallTime> timestamps) {}

    static List<CommercialSchedule> find(Publication published, Query query) {
        if (SELECTORS.stream().noneMatch(query::has)) {
            throw ProblemException.badRequest("Give at least one of " + String.join(", ", SELECTORS) + ".");
        }
        return published.vesselCalls(query).stream()
                .map(ships -> {
                    Line line = ships.get(0).get(0).sailing().line();
                    return new CommercialSchedule(
                            Publication.serviceName(line),
                            line.code(),
                            ships.stream()
                                    .map(calls -> new VesselCalls(
                                            CommercialVessel.of(
                                                    published, calls.get(0).sailing()),
                                            calls.get(0).sailing().ship().isDummy(),
                                            calls.stream()
                                                    .map(call -> call(published, call))
                                                    .toList()))
                                    .toList());
                })
                .toList();
    }

    private static CommercialCall call(Publication published, Call call) {
        String voyage = call.sailing().voyageNumber();
        return new CommercialCall(
                call.reference(), voyage, voyage, CommercialLocation.of(published, call.terminal()), CallTime.of(call));
    }
}
