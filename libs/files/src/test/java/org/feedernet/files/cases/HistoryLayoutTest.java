package org.feedernet.files.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.YearMonth;
import org.feedernet.model.cases.MonthlyThroughput;
import org.feedernet.model.cases.TypicalDemand;
import org.feedernet.model.cases.YearlyThroughput;
import org.feedernet.model.demand.WeeklyVolume;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryLayoutTest {
    private final PlainCase plain = new PlainCase();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "terminal,year,month,import_teu,export_teu|Izmir,2023,Dec,900,800|,2024,Jan,910,810|,,Total,1810,1610",
                "terminal,fiscal year,month,import_teu,export_teu|Izmir,2023/24,Dec,900,800|Izmir,2023/24,Jan,910,810",
                "Throughput|terminal,direction,2023-12,2024-01,Total|Izmir,Imports,900,910,1810|,Exports,800,810,1610|Total,,1700,1720,3420",
                "terminal,Dec 2023,,Jan 2024,|,Import,Export (FFE),Import,Export (FFE)|Izmir,900,400,910,405",
                ",2023,,2024,|,Dec,,Jan,|terminal,Import,Export,Import,Export|Izmir,900,800,910,810|Source: the port's yearbook",
                "month,terminal,TEU,|,,Import,Export|2023-12,Izmir,900,800|2023 total,,900,800|2024年1月,Izmir,910,810"
            })
    void monthsAreReadAsTheyArePublished(String table) {
        assertThat(plain.with("monthly-throughput", table).read().monthlyThroughput())
                .containsExactly(
                        new MonthlyThroughput(YearMonth.of(2023, 12), "Izmir", 900, 800),
                        new MonthlyThroughput(YearMonth.of(2024, 1), "Izmir", 910, 810));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "week,terminal,import_teu,export_teu|202052,Izmir,350,200|2020-53,Izmir,360,210",
                "week_start,terminal,import_teu,export_teu|KW 52/2020,Izmir,350,200|2020W53,Izmir,360,210",
                "year,week,terminal,import_teu,export_teu|2020,52,Izmir,350,200|2020,53,Izmir,360,210",
                "terminal,flow,2020-W52,2020-W53|Izmir,import,350,360|Izmir,export,200,210"
            })
    void weeksMayBeNumbered(String table) {
        assertThat(plain.with("actuals", table).read().actuals())
                .containsExactly(
                        new WeeklyVolume(LocalDate.of(2020, 12, 21), "Izmir", 350, 200),
                        new WeeklyVolume(LocalDate.of(2020, 12, 28), "Izmir", 360, 210));
    }

    @Test
    void yearsMayRunAcross() {
        assertThat(plain.with(
                                "yearly-throughput",
                                "Terminal,2022,2023,Change %|Izmir,41000,42000,2.4|Beirut,-,50000,|Total,41000,92000,")
                        .read()
                        .yearlyThroughput())
                .containsExactly(
                        new YearlyThroughput("Izmir", 2022, 41000),
                        new YearlyThroughput("Izmir", 2023, 42000),
                        new YearlyThroughput("Beirut", 2023, 50000));
    }

    @Test
    void whatTheTableLeavesOpenIsAskedFor() {
        assertThatThrownBy(new PlainCase().with("yearly-throughput", "terminal,year,teu|Izmir,2023/24,41000")::read)
                .hasMessageContaining("is a fiscal year");
        assertThatThrownBy(new PlainCase().with("monthly-throughput", "terminal,2023-12,2024-01|Izmir,900,910")::read)
                .hasMessageContaining("the word Import or Export");
        assertThatThrownBy(
                        new PlainCase()
                                .with(
                                        "monthly-throughput",
                                        "month,terminal,import_teu,export_teu|Jul FY24,Izmir,900,910")::read)
                .hasMessageContaining("has a fiscal year");
    }

    @Test
    void subtotalsAreSkippedAndANameLikeOneIsNot() {
        plain.changing("terminals", "Izmir,Izmir,40>Izmir,Izmir,40|Total Terminals,Izmir,40")
                .changing(
                        "demand",
                        "Izmir,350,200>Izmir,350,200|Total Levant,770,580|Total Terminals,90,80|Subtotal,90,80|Grand total,860,660");
        assertThat(plain.read().demand())
                .extracting(TypicalDemand::terminal)
                .containsExactly("Beirut", "Izmir", "Total Terminals");
        assertThat(plain.warnings).hasSize(3).allMatch(warning -> warning.contains("row of totals"));
    }
}
