package org.feedernet.network.schedules.dcsa;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.feedernet.network.schedules.Call;
import org.feedernet.network.schedules.Line;
import org.jspecify.annotations.Nullable;

/** A ServiceSchedule of Operational Vessel Schedules 3.0. */
record OperationalSchedule(
        String carrierServiceName, String carrierServiceCode, List<OperationalVessel> vesselSchedules) {
    static final Set<String> FILTERS = Set.of(
            "carrierServiceName",
            "carrierServiceCode",
            "universalServiceReference",
            "vesselIMONumber",
            "MMSINumber",
            "vesselName",
            "carrierVoyageNumber",
            "universalVoyageReference",
            "UNLocationCode",
            "facilitySMDGCode",
            "vesselOperatorSMDGLinerCode",
            "startDate",
            "endDate",
            "responseScope");

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record OperationalVessel(
            String vesselOperatorSMDGLinerCode,
            String vesselName,
            @JsonProperty("vesselIMONumber") @Nullable String imo,
            @JsonProperty("isDummyVessel") boolean isDummyVessel,
            List<OperationalCall> transportCalls) {}

    record OperationalCall(
            String transportCallReference,
            String carrierImportVoyageNumber,
            String carrierExportVoyageNumber,
            OperationalLocation location,
            List<CallTime> timestamps) {}

    /** A place by its UN/LOCODE and any SMDG code, or as an address where its port has none. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record OperationalLocation(
            String locationName,
            String locationType,
            @JsonProperty("UNLocationCode") @Nullable String locode,
            @Nullable Map<String, String> address,
            @Nullable String facilitySMDGCode) {}

    static List<OperationalSchedule> find(Publication published, Query query) {
        return published.vesselCalls(query).stream()
                .map(ships -> {
                    Line line = ships.get(0).get(0).sailing().line();
                    return new OperationalSchedule(
                            Publication.serviceName(line),
                            line.code(),
                            ships.stream()
                                    .map(calls -> vessel(published, calls))
                                    .toList());
                })
                .toList();
    }

    private static OperationalVessel vessel(Publication published, List<Call> calls) {
        return new OperationalVessel(
                published.carrierCode(),
                Publication.vesselName(calls.get(0).sailing()),
                calls.get(0).sailing().ship().imo(),
                calls.get(0).sailing().ship().isDummy(),
                calls.stream()
                        .map(call -> new OperationalCall(
                                call.reference(),
                                call.sailing().voyageNumber(),
                                call.sailing().voyageNumber(),
                                location(published, call.terminal()),
                                CallTime.of(call)))
                        .toList());
    }

    private static OperationalLocation location(Publication published, String terminal) {
        String name = Publication.fit(terminal, 100);
        String locode = published.locode(terminal);
        String facility = published.facilityCode(terminal);
        return locode == null
                ? new OperationalLocation(
                        name, "ADDR", null, Map.of("name", Publication.fit(published.portName(terminal), 100)), null)
                : new OperationalLocation(name, facility == null ? "UNLO" : "FACS", locode, null, facility);
    }
}
