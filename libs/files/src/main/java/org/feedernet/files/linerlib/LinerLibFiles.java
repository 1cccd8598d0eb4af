package org.feedernet.files.linerlib;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.files.table.Column;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.files.table.Sheet;
import org.feedernet.files.table.Table;
import org.feedernet.files.table.Upload;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;

/** The tables of one instance in a LINER-LIB folder, with only the rows of its own ports and ships. */
final class LinerLibFiles {
    final String demandFile;
    final List<Row> demand;
    final List<Row> ports;
    final List<Row> fleet;
    final List<Row> classes;
    final List<Row> distances;

    private final Path folder;
    private final Reading reading;

    /** @param revised whether to take the demand with revised transit times, where the folder has that */
    LinerLibFiles(Path given, String instance, boolean revised, Reading reading) {
        this.folder = Files.isDirectory(given.resolve("data")) ? given.resolve("data") : given;
        this.reading = reading;
        String name = instanceName(instance);
        String revision = "transittime_revision/Demand_" + name + "_tt";
        demandFile = revised && Files.exists(folder.resolve(revision + ".csv")) ? revision : "Demand_" + name;
        demand = read(
                demandFile,
                line -> true,
                Column.text("Origin"),
                Column.text("Destination"),
                figure("FFEPerWeek"),
                figure("Revenue_1"),
                Column.positive("TransitTime", 1000).optional());
        // A corrected demand file, such as Demand_WorldSmall_Fixed_Sep, shares the fleet of its instance.
        String fleetName = Files.exists(folder.resolve("fleet_" + name + ".csv")) ? name : name.replaceFirst("_.*", "");
        fleet = read(
                "fleet_" + fleetName, line -> true, Column.text("Vessel class"), Column.whole("Quantity", 0, 10_000));
        Set<String> codes = demand.stream()
                .flatMap(row -> Stream.of(row.text("Origin"), row.text("Destination")))
                .collect(Collectors.toSet());
        Set<String> types = fleet.stream().map(row -> row.text("Vessel class")).collect(Collectors.toSet());
        ports = read(
                "ports",
                line -> codes.contains(line.cell(0).text()),
                Column.text("UNLocode"),
                Column.text("name"),
                Column.text("Country").optional(),
                Column.text("D_Region").optional(),
                Column.number("Longitude", -180, 180).optional(),
                Column.number("Latitude", -90, 90).optional(),
                Column.positive("Draft", 100).optional(),
                figure("CostPerFULL"),
                figure("CostPerFULLTrnsf").optional(),
                Column.number("PortCallCostFixed", -1e9, 1e9),
                figure("PortCallCostPerFFE"));
        classes = read(
                "fleet_data",
                line -> types.contains(line.cell(0).text()),
                Column.text("Vessel class"),
                Column.positive("Capacity FFE", 1e5),
                figure("TC rate daily"),
                Column.positive("draft", 100),
                Column.positive("minSpeed", 100),
                Column.positive("maxSpeed", 100),
                Column.positive("designSpeed", 100),
                figure("Bunker ton per day at designSpeed"),
                figure("Idle Consumption ton/day"),
                figure("panamaFee").optional(),
                figure("suezFee").optional());
        distances = read(
                "dist_dense",
                line -> codes.contains(line.cell(0).text())
                        && codes.contains(line.cell(1).text()),
                Column.text("fromUNLOCODE"),
                Column.text("toUNLOCODE"),
                figure("Distance"),
                Column.positive("Draft", 100).optional(),
                Column.flag("IsPanama"),
                Column.flag("IsSuez"));
        missing("ports.csv", "port", codes, ports, "UNLocode");
        missing("fleet_data.csv", "vessel class", types, classes, "Vessel class");
        reading.finish();
    }

    private String instanceName(String instance) {
        List<String> instances;
        try (Stream<Path> files = Files.list(folder)) {
            instances = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(file -> file.matches("Demand_.+\\.csv"))
                    .map(file -> file.replaceAll("^Demand_|\\.csv$", ""))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            instances = List.of();
        }
        String cure = instances.isEmpty()
                ? "this is no folder of LINER-LIB data, with files such as Demand_Baltic.csv"
                : "no instance \"" + instance + "\"; the folder has " + String.join(", ", instances);
        return Spelling.match(instance, instances)
                .orElseThrow(
                        () -> new InvalidInputException(List.of(new InputError(folder.toString(), null, null, cure))));
    }

    private List<Row> read(String file, Predicate<Sheet.Line> wanted, Column... columns) {
        List<Row> rows = new ArrayList<>();
        for (Sheet sheet : Upload.of(folder.resolve(file + ".csv")).sheets(reading)) {
            List<Sheet.Line> lines = sheet.lines().stream()
                    .filter(line -> line.number() == 1 || wanted.test(line))
                    .toList();
            Table.read(sheet.withLines(lines), List.of(columns), reading).ifPresent(rows::addAll);
        }
        return rows;
    }

    private void missing(String file, String kind, Set<String> wanted, List<Row> rows, String column) {
        Set<String> absent = new TreeSet<>(wanted);
        rows.forEach(row -> absent.remove(row.text(column)));
        absent.forEach(name -> reading.fail(
                file, null, column, "the instance uses the " + kind + " \"" + name + "\", which has no row here"));
    }

    private static Column figure(String name) {
        return Column.number(name, 0, 1e9);
    }
}
