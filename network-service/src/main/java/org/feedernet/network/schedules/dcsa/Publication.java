package org.feedernet.network.schedules.dcsa;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.http.ProblemException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Port;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.settings.Settings;
import org.feedernet.network.schedules.Call;
import org.feedernet.network.schedules.Line;
import org.feedernet.network.schedules.Sailing;
import org.jspecify.annotations.Nullable;

/** A plan and the names under which its places and services are published. */
final class Publication {
    private static final int PAST_MONTHS = 3;
    static final int COMING_MONTHS = 6;

    /** Placeholder 10 comes after placeholder 9. */
    private static final Comparator<String> SHIP_ORDER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private final Plan plan;
    private final Case feederCase;
    private final LocalDate today;
    private final String carrierCode;
    private final Map<String, Port> portByTerminal = new HashMap<>();
    private final Map<String, String> facilityByTerminal = new HashMap<>();

    Publication(Plan plan, Case feederCase, LocalDate planningDate) {
        this.plan = plan;
        this.feederCase = feederCase;
        this.today = planningDate;
        this.carrierCode = feederCase.get(Settings.CARRIER_CODE);
        Map<String, Port> ports = feederCase.ports().stream().collect(Collectors.toMap(Port::port, port -> port));
        feederCase
                .terminals()
                .forEach(terminal ->
                        portByTerminal.put(terminal.terminal(), Objects.requireNonNull(ports.get(terminal.port()))));
        feederCase
                .terminals()
                .forEach(terminal -> Optional.ofNullable(terminal.facilityCode())
                        .ifPresent(code -> facilityByTerminal.put(terminal.terminal(), code)));
    }

    Plan plan() {
        return plan;
    }

    Case feederCase() {
        return feederCase;
    }

    LocalDate today() {
        return today;
    }

    String carrierCode() {
        return carrierCode;
    }

    /** A terminal that the case has since dropped, but that an ended period called, stands for its own port. */
    String portName(String terminal) {
        Port port = portByTerminal.get(terminal);
        return port == null ? terminal : port.port();
    }

    @Nullable
    String locode(String terminal) {
        Port port = portByTerminal.get(terminal);
        String code = port == null || port.unlocode() == null
                ? ""
                : port.unlocode().replace(" ", "").toUpperCase(Locale.ROOT);
        return code.matches("[A-Z]{2}[A-Z2-9]{3}") ? code : null;
    }

    /** An SMDG code means something only beside its port's UN/LOCODE. */
    @Nullable
    String facilityCode(String terminal) {
        return locode(terminal) == null ? null : facilityByTerminal.get(terminal);
    }

    /** The terminals at a UN/LOCODE. A port that has none, and so could not be asked for at all, goes by its name. */
    Set<String> terminalsAt(Query query, String parameter) {
        String place = query.text(parameter).orElseThrow(() -> Query.missing(parameter));
        Set<String> found = portByTerminal.keySet().stream()
                .filter(terminal -> place.equals(Objects.requireNonNullElse(locode(terminal), portName(terminal))))
                .collect(Collectors.toSet());
        if (found.isEmpty() && !place.matches("[A-Z]{2}[A-Z2-9]{3}")) {
            throw ProblemException.badRequest(parameter + " must be a UN/LOCODE, or the name of a port that has none.");
        }
        return found;
    }

    /** The calls that the filters of either vessel schedule select, by service code and ship. */
    List<List<List<Call>>> vesselCalls(Query query) {
        LocalDate first = query.date("startDate").orElse(today.minusMonths(PAST_MONTHS));
        LocalDate last = query.date("endDate").orElse(today.plusMonths(COMING_MONTHS));
        if (query.has("startDate") && query.has("endDate") && first.isAfter(last)) {
            throw ProblemException.badRequest("startDate is after endDate.");
        }
        // A case has none of these.
        if (Stream.of("MMSINumber", "universalServiceReference", "universalVoyageReference")
                        .anyMatch(query::has)
                || !query.allows("vesselOperatorSMDGLinerCode", carrierCode)
                || !query.allows("vesselOperatorCarrierCode", carrierCode)) {
            return List.of();
        }
        Map<String, Map<String, List<Call>>> byService = new TreeMap<>();
        for (Sailing sailing : Sailing.around(plan, first, last)) {
            if (!query.allows("carrierServiceCode", sailing.line().code())
                    || !(query.allows("carrierServiceName", serviceName(sailing.line()))
                            || query.allows(
                                    "carrierServiceName", fit(sailing.line().byCalls(), 50)))
                    || !query.allows("vesselName", vesselName(sailing))
                    || !query.allows("vesselIMONumber", sailing.ship().imo())
                    || !query.allows("carrierVoyageNumber", sailing.voyageNumber())) {
                continue;
            }
            List<Call> calls = sailing.calls();
            List<Call> matched = calls.stream()
                    .filter(call -> call.within(first, last)
                            && query.allows("UNLocationCode", locode(call.terminal()))
                            && query.allows("facilitySMDGCode", facilityCode(call.terminal())))
                    .toList();
            if (!matched.isEmpty()) {
                byService
                        .computeIfAbsent(sailing.line().code(), code -> new TreeMap<>(SHIP_ORDER))
                        .computeIfAbsent(sailing.shipName(), ship -> new ArrayList<>())
                        .addAll(query.allows("responseScope", "FULL_VOYAGE") ? calls : matched);
            }
        }
        return byService.values().stream()
                .map(ships -> List.copyOf(ships.values()))
                .toList();
    }

    static String serviceName(Line line) {
        return fit(line.name(), 50);
    }

    static String vesselName(Sailing sailing) {
        return fit(sailing.shipName(), 35);
    }

    /** On one line, and cut to the length that the standard allows. */
    static String fit(String text, int length) {
        String line = text.replaceAll("(?U)\\s+", " ").strip();
        if (line.length() <= length) {
            return line;
        }
        int cut = Character.isLowSurrogate(line.charAt(length - 3)) ? length - 4 : length - 3;
        return line.substring(0, cut) + "...";
    }
}
