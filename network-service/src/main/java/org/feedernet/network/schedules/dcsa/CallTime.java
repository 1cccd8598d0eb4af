package org.feedernet.network.schedules.dcsa;

import java.time.Instant;
import java.util.List;
import org.feedernet.network.schedules.Call;

/** The standards' Timestamp. Every time in a plan is planned, PLN; none is estimated or actual. */
record CallTime(String eventTypeCode, String eventClassifierCode, Instant eventDateTime) {
    static List<CallTime> of(Call call) {
        return List.of(new CallTime("ARRI", "PLN", call.arrival()), new CallTime("DEPA", "PLN", call.departure()));
    }
}
