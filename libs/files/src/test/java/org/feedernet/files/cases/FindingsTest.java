package org.feedernet.files.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import org.feedernet.files.cases.CaseFormat.ColumnFormat;
import org.feedernet.files.table.Upload;
import org.feedernet.model.InputError;
import org.junit.jupiter.api.Test;

class FindingsTest {
    private static Findings withCapacity(String capacity, String speed) {
        String json = """
                {"settings": {"hub": "Hamburg", "sea_fuel_usd_per_ton": "700", "port_fuel_usd_per_ton": "700"},
                 "ports": [{"port": "Hamburg"}, {"port": "Oslo"}],
                 "distances": [{"from": "Hamburg", "to": "Oslo", "nautical_miles": 430}],
                 "terminals": [{"terminal": "Hamburg", "port": "Hamburg", "handling_teu_per_hour": 80},
                               {"terminal": "Oslo", "port": "Oslo", "handling_teu_per_hour": 50}],
                 "demand": [{"terminal": "Oslo", "import_teu_per_week": 400, "export_teu_per_week": 300}],
                 "ships": [{}, {"ship_type": "Feeder", "capacity_teu": "%s", "speed_knots": "%s",
                            "sea_fuel_tons_per_hour": 1.1, "port_fuel_tons_per_hour": 0.08,
                            "charter_in_usd_per_day": 12000, "operating_usd_per_day": 300, "port_call_usd": 6000,
                            "lay_up_hours": 12, "set_up_hours": 3}]}""".formatted(capacity, speed);
        return Findings.of(Upload.of(json.getBytes(StandardCharsets.UTF_8), "application/json"));
    }

    @Test
    void anErrorNamesItsCellAndBlankRowsCount() {
        assertThat(withCapacity("800", "17").errors()).isEmpty();
        assertThat(withCapacity("many", "17").errors())
                .extracting(InputError::file, InputError::row, InputError::column)
                .containsExactly(tuple("ships", 2, "capacity_teu"));
    }

    @Test
    void aWarningNamesItsCellToo() {
        Findings findings = withCapacity("800", "71");
        assertThat(findings.errors()).isEmpty();
        assertThat(findings.warnings())
                .extracting(InputError::file, InputError::row, InputError::column)
                .contains(tuple("ships", 2, "speed_knots"));
    }

    @Test
    void theFormatHasEveryStoredColumnAndTheChoices() {
        CaseFormat format = CaseFormat.current();
        assertThat(format.tables().get(0).columns())
                .startsWith(new ColumnFormat("port", "text", true))
                .contains(new ColumnFormat("eu_ets", "flag", false))
                .noneMatch(column -> column.name().equals("coordinates"));
        assertThat(format.choices().get("split_cargo")).containsExactly("never", "when-needed", "allowed");
        assertThat(format.choices()).doesNotContainKey("seed");
    }
}
