package org.feedernet.files.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.feedernet.files.json.Json;
import org.feedernet.files.output.Grid;
import org.feedernet.files.output.Report;
import org.feedernet.files.output.Summary;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.IceClass;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The columns of load limits and fuel rules, from a case's files to its results. */
class ShipRulesReaderTest {
    private final PlainCase line = new PlainCase()
            .changing(
                    "ships",
                    "draft_meters>draft_meters,DWT,Reefer plugs,LOA (ft),ice class,scrubber&8.7>8.7,13000,250,500,1A,yes")
            .with(
                    "ports",
                    "port,latitude,longitude,ice_class,ice_months|Piraeus,37.94,23.6,,|Beirut,33.9,35.52,IA,Dec-Feb + 4|Izmir,38.44,27.15,,")
            .with(
                    "terminals",
                    "terminal,port,handling_teu_per_hour,tons_per_teu,export_tons_per_teu,reefer_share|Piraeus,Piraeus,80,,,|Beirut,Beirut,50,12,21,10%|Izmir,Izmir,40,12,21,")
            .with(
                    "distances",
                    "from,to,nautical_miles,via,eca_nautical_miles|Piraeus,Beirut,650,,650|Piraeus,Beirut,600,Canal,|Piraeus,Izmir,205,,|Izmir,Beirut,610,,");

    @Test
    void theyAreReadAsTheTradeWritesThemAndSurviveAWorkbookAndJson(@TempDir Path folder) {
        Case read = line.read();

        assertThat(line.warnings).isEmpty();
        assertThat(read.ships().get(0).lengthMeters()).isEqualTo(152.4);
        assertThat(read.ships().get(0).iceClass()).isEqualTo(IceClass.IA);
        assertThat(read.ports().get(1).iceMonths()).containsExactly(12, 1, 2, 4);
        assertThat(read.terminals().get(1).importTonsPerTeu()).isEqualTo(12);
        assertThat(read.terminals().get(1).exportTonsPerTeu()).isEqualTo(21);
        CaseWriter.write(CaseWriter.grids(read), folder.resolve("case.xlsx"));
        assertThat(CaseReader.read(folder.resolve("case.xlsx"))).isEqualTo(read);
        assertThat(CaseReader.read(Json.write(read).getBytes(StandardCharsets.UTF_8), "application/json"))
                .isEqualTo(read);
    }

    @Test
    void aWrongMonthClassOrPartIsNamedWithItsCure() {
        line.changing("ports", "Dec-Feb + 4>winter").changing("ships", "1A>PC6").changing("distances", ",,650>,,700");

        assertThatThrownBy(line::read)
                .hasMessageContainingAll(
                        "ports.csv row 3, column ice_months: \"winter\" is no month",
                        "\"PC6\" is no Finnish-Swedish ice class",
                        "column eca_nautical_miles: this is more than the whole distance");
    }

    @Test
    void cargoWithoutAWeightAndAnUnknownCountryGetAWarning() {
        line.changing("terminals", "40,12,21>40,,")
                .with(
                        "ports",
                        "port,latitude,longitude,country|Piraeus,37.94,23.6,Hellas|Beirut,33.9,35.52,LBN|Izmir,38.44,27.15,Turkey")
                .changing("settings", "hub,Piraeus>hub,Piraeus|carbon_usd_per_ton,90")
                .read();

        assertThat(String.join("\n", line.warnings))
                .contains("the cargo of Izmir has no weight", "Piraeus counts as outside the EU's carbon pricing");
    }

    @Test
    void resultsSayWhichLimitBinds() {
        Case read = line.read();
        // 580 TEU of exports weigh 12,180 t of the 13,000, while at most 770 of the 1,036 slots are taken.
        Design design = new Evaluator(DesignProblem.of(read))
                .evaluate(List.of(Rotation.of("S", List.of("Izmir", "Beirut"))))
                .design();

        assertThat(Summary.of(read, design)).containsPattern("deadweight +slots 74%, deadweight 94%, reefer plugs 8%");
        assertThat(Report.of(design)).extracting(Grid::name).contains("limits", "cii");
    }
}
