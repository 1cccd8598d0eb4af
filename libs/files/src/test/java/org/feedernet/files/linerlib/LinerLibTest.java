package org.feedernet.files.linerlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.feedernet.files.Fuzzer;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.files.cases.CaseWriter;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.Passage;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.costing.Evaluation;
import org.feedernet.model.costing.Evaluator;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Share;
import org.feedernet.model.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinerLibTest {
    @TempDir
    Path folder;

    @Test
    void theBestPublishedBalticNetworkEarnsItsPublishedProfit() throws IOException {
        Path data = Path.of(
                System.getenv()
                        .getOrDefault("FEEDERNET_DATA", System.getProperty("feedernet.root") + "/../shared/data"),
                "linerlib");
        assumeTrue(Files.isDirectory(data), "LINER-LIB is not in " + data + "; set FEEDERNET_DATA");
        CaseWriter.write(CaseWriter.grids(LinerLib.read(data, "Baltic")), folder);
        Case baltic = CaseReader.read(folder);
        Evaluation evaluation = new Evaluator(DesignProblem.of(baltic))
                .evaluate(rotations(Files.readString(data.resolve("results/Baltic_best_base.log")), baltic));
        assertThat(evaluation.violations()).isEmpty();
        assertThat(evaluation.design().weeklyProfitUsd()).isCloseTo(244_769, within(5.0));
    }

    @Test
    void aSmallInstanceEarnsTheProfitWorkedOutByHand() throws IOException {
        writeInstance("XXHUB|XXAAA|120|1000\nXXAAA|XXHUB|50|800\n");
        Case small = LinerLib.read(folder, "tiny");
        Evaluation evaluation = new Evaluator(DesignProblem.of(small))
                .evaluate(List.of(new Rotation("Small", List.of("Away"), 1, List.of(new Share(100.0 / 120, 1)))));
        // 960 miles at the least speed of 10 knots are 4 days, which leaves 3 idle. The canal saves too little to pay.
        double revenue = 100 * 1000 + 50 * 800;
        double fuel = 600 * (4 * 16 * Math.pow(10 / 20.0, 3) + 3 * 2);
        double calls = (1000 + 2 * 100) + (500 + 3 * 100);
        double costs = fuel + 7 * 4000 + calls + 150 * (100 + 60) + 20 * 1000;
        assertThat(evaluation.violations()).isEmpty();
        assertThat(evaluation.design().weeklyProfitUsd()).isCloseTo(revenue - costs, within(1e-6));
    }

    @Test
    void damagedFilesGiveOnlyClearErrors() throws IOException {
        writeInstance("XXHUB|XXAAA|120|1000\nXXAAA|XXHUB|50|800\n");
        new Fuzzer().runOn(folder, () -> LinerLib.read(folder, "tiny"));
    }

    @Test
    void anyPortMayTransshipAtItsOwnTariff() throws IOException {
        writeInstance("XXHUB|XXAAA|120|1000\nXXAAA|XXHUB|50|800\n");
        Case small = LinerLib.read(folder, "tiny");
        assertThat(small.terminals())
                .extracting(Terminal::transshipmentUsdPerTeu)
                .containsExactly(null, 15.0);
        assertThat(new Tariffs(small).hubs().candidates()).containsExactly("Away");
    }

    @Test
    void anInstanceWithoutOneHubOrAnUnknownOneIsRefused() throws IOException {
        writeInstance("XXHUB|XXAAA|1|1\nXXAAA|XXBBB|1|1\nXXBBB|XXHUB|1|1\n");
        assertThatThrownBy(() -> LinerLib.read(folder, "Tiny")).hasMessageContaining("no single hub");
        assertThatThrownBy(() -> LinerLib.read(folder, "Pacific")).hasMessageContaining("the folder has Tiny");
    }

    @Test
    void asLanesAnInstanceKeepsEveryWayAndOnRequestItsRevisedTransitLimits() throws IOException {
        writeInstance("XXHUB|XXAAA|120|1000\n");
        Files.writeString(
                Files.createDirectory(folder.resolve("transittime_revision")).resolve("Demand_Tiny_tt.csv"),
                "Origin\tDestination\tFFEPerWeek\tRevenue_1\tTransitTime\nXXHUB\tXXAAA\t120\t1000\t9\n");
        Case small = LinerLib.readLanes(folder, "tiny", false, warning -> {});
        assertThat(small.lanes()).containsExactly(new Lane(List.of("Home"), List.of("Away"), 240, 500.0, 500, null));
        assertThat(small.distances()).extracting(Distance::nauticalMiles).containsExactly(400.0, 480.0, 480.0);
        assertThat(small.passages()).containsExactly(new Passage("Suez", "Small", 90_000, 0, null));
        assertThat(LinerLib.readLanes(folder, "tiny", true, warning -> {})
                        .lanes()
                        .get(0)
                        .maxTransitDays())
                .isEqualTo(9);
    }

    private void writeInstance(String demand) throws IOException {
        Map<String, String> files = Map.of(
                "Demand_Tiny", "Origin|Destination|FFEPerWeek|Revenue_1\n" + demand,
                "fleet_Tiny", "Vessel class|Quantity\nSmall|1\n",
                "fleet_data",
                        "Vessel class|Capacity FFE|TC rate daily (fixed Cost)|draft|minSpeed|maxSpeed|designSpeed|Bunker ton per day at designSpeed"
                                + "|Idle Consumption ton/day|panamaFee|suezFee\nSmall|100|4000|8|10|22|20|16|2||90000\n",
                "ports",
                        "UNLocode|name|Longitude|Latitude|Draft|CostPerFULL|PortCallCostFixed|PortCallCostPerFFE|CostPerFULLTrnsf\n"
                                + "XXHUB|Home|1.5|2|12|100|1000|2|NULL\nXXAAA|Away|NULL|NULL|9|60|500|3|30\nXXBBB|Beyond|||9|1|1|1|1\n",
                "dist_dense",
                        "fromUNLOCODe|ToUNLOCODE|Distance|Draft|IsPanama|IsSuez\nXXHUB|XXAAA|400||0|1\nXXHUB|XXAAA|480||0|0\nXXAAA|XXHUB|480||0|0\n");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(
                    folder.resolve(file.getKey() + ".csv"), file.getValue().replace('|', '\t'));
        }
    }

    /** The log lists each service's ports in a ring, and then each flow with the service that carries it. */
    private static List<Rotation> rotations(String log, Case instance) {
        Map<String, String> names = instance.ports().stream().collect(Collectors.toMap(Port::unlocode, Port::port));
        String hub = instance.get(Settings.HUB);
        Map<String, Double> teu = new HashMap<>();
        for (Matcher flow = Pattern.compile("Transported (\\d+).*\\s+Path (\\w{5})_(\\d)->(\\w{5})")
                        .matcher(log);
                flow.find(); ) {
            teu.put(
                    flow.group(3) + names.get(flow.group(2)) + names.get(flow.group(4)),
                    2 * Double.parseDouble(flow.group(1)));
        }
        List<Rotation> rotations = new ArrayList<>();
        for (Matcher service = Pattern.compile("(?s)service id (\\d)\\s+capacity (\\d+)\\s+# vessels (\\d+)(.*?)speed")
                        .matcher(log);
                service.find(); ) {
            List<String> ring = Pattern.compile("\t(\\w{5})\t")
                    .matcher(service.group(4))
                    .results()
                    .map(call -> names.get(call.group(1)))
                    .collect(Collectors.toList());
            Collections.rotate(ring, -ring.indexOf(hub));
            List<String> calls = ring.subList(1, ring.size());
            String id = service.group(1);
            rotations.add(new Rotation(
                    "Feeder_" + service.group(2),
                    calls,
                    Integer.valueOf(service.group(3)),
                    calls.stream()
                            .map(call -> {
                                Cargo offered = instance.typicalDemand().at(call);
                                return call.equals(hub)
                                        ? Share.NONE
                                        : new Share(
                                                teu.getOrDefault(id + hub + call, 0.0) / offered.importTeu(),
                                                teu.getOrDefault(id + call + hub, 0.0) / offered.exportTeu());
                            })
                            .toList()));
        }
        return rotations;
    }
}
