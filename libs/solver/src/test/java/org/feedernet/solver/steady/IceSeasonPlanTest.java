package org.feedernet.solver.steady;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.IceClass;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.design.Service;
import org.feedernet.model.plan.Plan;
import org.junit.jupiter.api.Test;

/** D requires ice class IA for one month, which only a dearer sister of today's ships has. */
class IceSeasonPlanTest {
    private static final LocalDate ICE = Line.START.plusMonths(2).withDayOfMonth(1);

    private static Case line() {
        Case plain = Line.of();
        ShipType small = plain.ships().stream()
                .filter(ship -> ship.shipType().equals("Small"))
                .findFirst()
                .orElseThrow();
        ShipType strong = ShipType.builder("Strong")
                .capacityTeu(small.capacityTeu())
                .speedKnots(small.speedKnots())
                .seaFuelTonsPerHour(small.seaFuelTonsPerHour())
                .portFuelTonsPerHour(small.portFuelTonsPerHour())
                .charterInUsdPerDay(small.charterInUsdPerDay() + 10_000)
                .operatingUsdPerDay(small.operatingUsdPerDay())
                .portCallUsd(small.portCallUsd())
                .layUpHours(small.layUpHours())
                .setUpHours(small.setUpHours())
                .iceClass(IceClass.IA)
                .build();
        return plain.toBuilder()
                .ships(Stream.concat(plain.ships().stream(), Stream.of(strong)).toList())
                .ports(plain.ports().stream()
                        .map(port -> port.port().equals("D")
                                ? port.toBuilder()
                                        .iceClass(IceClass.IA)
                                        .iceMonths(List.of(ICE.getMonthValue()))
                                        .build()
                                : port)
                        .toList())
                .build();
    }

    private static List<String> shipsAtD(Case line, LocalDate... days) {
        Plan plan = Line.replan(line, Line.weeks(week -> 480), 0, null).plan();
        return Stream.of(days)
                .flatMap(day -> plan.periodOn(day).orElseThrow().design().services().stream())
                .filter(service -> service.calls().contains("D"))
                .map(Service::shipType)
                .toList();
    }

    @Test
    void aSteadyPlanSailsTheIceClassInJustThoseWeeks() {
        assertThat(shipsAtD(
                        line(),
                        ICE.minusDays(8),
                        ICE,
                        ICE.plusMonths(1).minusDays(1),
                        ICE.plusMonths(1).plusDays(8)))
                .containsExactly("Small", "Strong", "Strong", "Small");
    }

    @Test
    void aPlanByPeriodsSailsItInEachPeriodThatTouchesTheMonth() {
        Case byPeriods = line().toBuilder()
                .currentServices(List.of())
                .build()
                .withSettings(Map.of("overflow_usd_per_teu", "", "periods", "4+14+8"));

        assertThat(shipsAtD(byPeriods, Line.START, ICE, Line.START.plusWeeks(25)))
                .extracting("Strong"::equals)
                .containsExactly(false, true, false);
    }
}
