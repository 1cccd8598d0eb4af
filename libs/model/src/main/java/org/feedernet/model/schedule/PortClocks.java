package org.feedernet.model.schedule;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneRules;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.WeekTime;
import org.feedernet.model.settings.Settings;

/** The local time at each terminal. A port without a time zone keeps UTC. */
public final class PortClocks {
    /** For a case without dates, a year in which today's rules hold. */
    private static final LocalDate ANY_SEASON = LocalDate.of(2030, 1, 1);

    private final Map<String, ZoneId> zones = new HashMap<>();
    private final LocalDate seasonStart;

    public PortClocks(Case feederCase) {
        Map<String, ZoneId> ofPorts = new HashMap<>();
        feederCase.ports().stream()
                .filter(port -> port.timeZone() != null)
                .forEach(port -> ofPorts.put(port.port(), ZoneId.of(String.valueOf(port.timeZone()))));
        feederCase
                .terminals()
                .forEach(terminal ->
                        zones.put(terminal.terminal(), ofPorts.getOrDefault(terminal.port(), ZoneOffset.UTC)));
        seasonStart = feederCase.find(Settings.SEASON_START).orElse(ANY_SEASON);
    }

    public ZonedDateTime local(String terminal, Instant instant) {
        return instant.atZone(zone(terminal));
    }

    /** Its offsets from UTC in the year from the season's start: winter time, then summer time where it has one. */
    public List<Integer> offsetsMinutes(String terminal) {
        ZoneRules rules = zone(terminal).getRules();
        return IntStream.range(0, 12)
                .mapToObj(month -> seasonStart.plusMonths(month).atStartOfDay().toInstant(ZoneOffset.UTC))
                .map(instant -> rules.getOffset(instant).getTotalSeconds() / 60)
                .distinct()
                .sorted()
                .toList();
    }

    public double winterOffsetHours(String terminal) {
        return offsetsMinutes(terminal).get(0) / 60.0;
    }

    /** An hour of a schedule as a weekday and time in the terminal's winter time. */
    public String spell(String terminal, double hour) {
        return WeekTime.spell(hour + winterOffsetHours(terminal));
    }

    private ZoneId zone(String terminal) {
        return zones.getOrDefault(terminal, ZoneOffset.UTC);
    }
}
