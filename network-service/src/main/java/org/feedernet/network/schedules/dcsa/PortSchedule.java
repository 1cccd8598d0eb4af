package org.feedernet.network.schedules.dcsa;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.feedernet.network.schedules.Call;
import org.feedernet.network.schedules.Sailing;

/** The ships at one terminal of a port, in order of arrival. */
record PortSchedule(CommercialLocation location, List<Visit> vesselSchedules) {
    static final Set<String> FILTERS = Set.of("UNLocationCode", "date");

    record Visit(
            List<ServicePartner> servicePartners,
            CommercialVessel vessel,
            @JsonProperty("isDummyVessel") boolean isDummyVessel,
            List<CallTime> timestamps) {}

    static List<PortSchedule> find(Publication published, Query query) {
        Set<String> terminals = published.terminalsAt(query, "UNLocationCode");
        LocalDate first = query.date("date").orElseThrow(() -> Query.missing("date"));
        LocalDate last = first.plusMonths(Publication.COMING_MONTHS);
        Map<String, List<Visit>> byTerminal = new TreeMap<>();
        Sailing.around(published.plan(), first, last).stream()
                .flatMap(sailing -> sailing.calls().stream())
                .filter(call -> terminals.contains(call.terminal()) && call.within(first, last))
                .sorted(Comparator.comparing(Call::arrival))
                .forEach(call -> byTerminal
                        .computeIfAbsent(call.terminal(), terminal -> new ArrayList<>())
                        .add(new Visit(
                                ServicePartner.of(published, call.sailing()),
                                CommercialVessel.of(published, call.sailing()),
                                call.sailing().ship().isDummy(),
                                CallTime.of(call))));
        return byTerminal.entrySet().stream()
                .map(terminal ->
                        new PortSchedule(CommercialLocation.of(published, terminal.getKey()), terminal.getValue()))
                .toList();
    }
}
