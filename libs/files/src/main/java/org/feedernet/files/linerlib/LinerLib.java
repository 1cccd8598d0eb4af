package org.feedernet.files.linerlib;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.feedernet.files.doubts.PositionDoubts;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Row;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.CallRule;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.CaseBuilder;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.FreightRate;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.LegRule;
import org.feedernet.model.cases.Passage;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.cases.TypicalDemand;
import org.feedernet.model.settings.Settings;
import org.feedernet.sea.Gazetteer;
import org.jspecify.annotations.Nullable;

/**
 * Says the cost rules of LINER-LIB (Brouer, Alvarez, Plum, Pisinger and Sigurd, 2014) in a case's own tables. Transit
 * times are left out, as they are in most published results, unless a case with lanes asks for them.
 */
public final class LinerLib {
    private static final double TEU_PER_FFE = 2;
    private static final List<String> CANALS = List.of("Panama", "Suez");
    private static final int FUEL_USD_PER_TON = 600;
    private static final double PENALTY_USD_PER_FFE = 1000;
    /** A case needs a rate, but with a fixed port stay it has no effect. */
    private static final double HANDLING_TEU_PER_HOUR = 50;

    private final LinerLibFiles files;
    private final Map<String, String> nameOf = new HashMap<>();

    private LinerLib(LinerLibFiles files) {
        this.files = files;
        files.ports.forEach(row -> nameOf.put(row.text("UNLocode"), row.text("name")));
    }

    /** The instance, such as Baltic or WAF, from the folder that holds LINER-LIB's data files. */
    public static Case read(Path folder, String instance) {
        return new LinerLib(new LinerLibFiles(folder, instance, false, new Reading())).convert(instance);
    }

    /** Any instance, as a case with lanes. Transit limits are LINER-LIB's revised ones, where the folder has them. */
    public static Case readLanes(Path folder, String instance, boolean transitLimits, Consumer<String> warnings) {
        LinerLibFiles files = new LinerLibFiles(folder, instance, transitLimits, new Reading());
        long fractions = files.demand.stream()
                .filter(row -> row.number("FFEPerWeek") % 1 != 0)
                .count();
        if (fractions > 0) {
            warnings.accept(
                    files.demandFile + ".csv has " + fractions
                            + " figures such as 1.86 that probably mean 1,860; they are taken as written, as in the published results");
        }
        LinerLib converter = new LinerLib(files);
        CaseBuilder builder = converter
                .portsAndShips()
                .lanes(files.demand.stream()
                        .map(row -> converter.lane(row, transitLimits))
                        .toList());
        converter.allSeaways(builder);
        return builder.build().withSettings(settings(instance, null));
    }

    private Case convert(String instance) {
        String hub = files.ports.stream()
                .map(row -> row.text("UNLocode"))
                .filter(code -> files.demand.stream()
                        .allMatch(row -> row.text("Origin").equals(code)
                                != row.text("Destination").equals(code)))
                .findFirst()
                .orElseThrow(
                        () -> new InvalidInputException(
                                List.of(
                                        new InputError(
                                                "Demand_" + instance + ".csv",
                                                null,
                                                null,
                                                "the instance " + instance
                                                        + " has no single hub that all its cargo comes from or goes to; Baltic and WAF have. Add --lanes"))));
        Map<String, String> settings = settings(instance, name(hub));
        settings.put(Settings.SPLIT_CARGO.key(), "allowed");
        settings.put(Settings.MAX_HUB_CALLS.key(), "2");
        settings.put(Settings.SECOND_HUB_CANDIDATES.key(), Settings.ALL);
        CaseBuilder builder = portsAndShips();
        cargo(hub, builder);
        seaways(builder);
        return builder.build().withSettings(settings);
    }

    private static Map<String, String> settings(String instance, @Nullable String hub) {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put(Settings.NAME.key(), "LINER-LIB " + instance);
        if (hub != null) {
            settings.put(Settings.HUB.key(), hub);
        }
        settings.put(Settings.SEA_FUEL_USD_PER_TON.key(), String.valueOf(FUEL_USD_PER_TON));
        settings.put(Settings.PORT_FUEL_USD_PER_TON.key(), String.valueOf(FUEL_USD_PER_TON));
        settings.put(Settings.PORT_STAY_HOURS.key(), "24");
        return settings;
    }

    private CaseBuilder portsAndShips() {
        List<ShipType> ships = files.classes.stream().map(this::ship).toList();
        return Case.builder()
                .ports(corrected(files.ports.stream()
                        .map(row -> new Port(
                                row.text("name"),
                                row.text("UNLocode"),
                                row.findText("Country"),
                                row.findText("D_Region"),
                                row.findNumber("Latitude"),
                                row.findNumber("Longitude"),
                                row.findNumber("Draft"),
                                null))
                        .toList()))
                .terminals(files.ports.stream()
                        .map(row -> new Terminal(
                                row.text("name"),
                                row.text("name"),
                                HANDLING_TEU_PER_HOUR,
                                null,
                                null,
                                null,
                                row.number("CostPerFULL") / TEU_PER_FFE,
                                perTeu(row.findNumber("CostPerFULLTrnsf"))))
                        .toList())
                .ships(ships)
                .portCalls(files.ports.stream()
                        .flatMap(row -> ships.stream()
                                .map(ship -> new CallRule(
                                        row.text("name"),
                                        ship.shipType(),
                                        null,
                                        null,
                                        row.number("PortCallCostFixed")
                                                + row.number("PortCallCostPerFFE") * ship.capacityTeu() / TEU_PER_FFE)))
                        .toList());
    }

    /** LINER-LIB misplaces some ports. Its distances are complete, so their positions matter only to maps. */
    private static List<Port> corrected(List<Port> ports) {
        Set<String> misplaced = PositionDoubts.of(ports).keySet();
        return ports.stream()
                .map(port -> Optional.ofNullable(port.unlocode())
                        .filter(code -> misplaced.contains(port.port()))
                        .flatMap(Gazetteer::withCode)
                        .map(place -> port.at(place.position()))
                        .orElse(port))
                .toList();
    }

    private static @Nullable Double perTeu(@Nullable Double usdPerFfe) {
        return usdPerFfe == null ? null : usdPerFfe / TEU_PER_FFE;
    }

    private ShipType ship(Row row) {
        String type = row.text("Vessel class");
        int available = files.fleet.stream()
                .filter(fleet -> fleet.text("Vessel class").equals(type))
                .mapToInt(fleet -> fleet.whole("Quantity"))
                .sum();
        double idleTonsPerHour = row.number("Idle Consumption ton/day") / 24;
        return new ShipType(
                type,
                row.number("Capacity FFE") * TEU_PER_FFE,
                row.number("designSpeed"),
                row.number("Bunker ton per day at designSpeed") / 24,
                idleTonsPerHour,
                row.number("TC rate daily"),
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                available,
                row.number("draft"),
                row.number("minSpeed"),
                row.number("maxSpeed"),
                idleTonsPerHour);
    }

    private void cargo(String hub, CaseBuilder builder) {
        List<TypicalDemand> demand = new ArrayList<>();
        List<FreightRate> rates = new ArrayList<>();
        for (Row port : files.ports) {
            String code = port.text("UNLocode");
            if (!code.equals(hub)) {
                Flow in = flow("Destination", code);
                Flow out = flow("Origin", code);
                demand.add(new TypicalDemand(name(code), in.teu(), out.teu()));
                rates.add(new FreightRate(
                        name(code), in.usdPerTeu(), out.usdPerTeu(), PENALTY_USD_PER_FFE / TEU_PER_FFE));
            }
        }
        builder.demand(demand).freightRates(rates);
    }

    private record Flow(double teu, double usdPerTeu) {}

    private Flow flow(String end, String code) {
        List<Row> rows =
                files.demand.stream().filter(row -> row.text(end).equals(code)).toList();
        double teu = TEU_PER_FFE
                * rows.stream().mapToDouble(row -> row.number("FFEPerWeek")).sum();
        return new Flow(
                teu,
                teu == 0
                        ? 0
                        : rows.stream()
                                        .mapToDouble(row -> row.number("FFEPerWeek") * row.number("Revenue_1"))
                                        .sum()
                                / teu);
    }

    /** A case has one way between two ports: through a canal or around, whichever is cheaper for the fleet's classes together. */
    private void seaways(CaseBuilder builder) {
        Map<List<String>, Row> cheapest = new LinkedHashMap<>();
        files.distances.forEach(row -> cheapest.merge(
                List.of(row.text("fromUNLOCODE"), row.text("toUNLOCODE")),
                row,
                (first, second) -> costUsd(first) <= costUsd(second) ? first : second));
        List<Distance> distances = new ArrayList<>();
        Set<Passage> passages = new LinkedHashSet<>();
        List<LegRule> legs = new ArrayList<>();
        cheapest.forEach((pair, row) -> {
            distances.add(new Distance(name(pair.get(0)), name(pair.get(1)), row.number("Distance"), canals(row)));
            for (Row ship : files.classes) {
                canals(row)
                        .forEach(canal -> passages.add(
                                new Passage(canal, ship.text("Vessel class"), ship.number(feeColumn(canal)), 0, null)));
                if (!passes(ship, row)) {
                    legs.add(new LegRule(name(pair.get(0)), name(pair.get(1)), ship.text("Vessel class"), true, 0, 0));
                }
            }
        });
        builder.distances(distances).passages(List.copyOf(passages)).legs(legs);
    }

    private Lane lane(Row row, boolean transitLimits) {
        return new Lane(
                List.of(name(row.text("Origin"))),
                List.of(name(row.text("Destination"))),
                row.number("FFEPerWeek") * TEU_PER_FFE,
                row.number("Revenue_1") / TEU_PER_FFE,
                PENALTY_USD_PER_FFE / TEU_PER_FFE,
                transitLimits ? row.findNumber("TransitTime") : null);
    }

    /** Every way between two ports, the shortest first; the way back only where it differs. */
    private void allSeaways(CaseBuilder builder) {
        Map<List<String>, List<Distance>> ways = files.distances.stream()
                .map(row -> new Distance(
                        name(row.text("fromUNLOCODE")),
                        name(row.text("toUNLOCODE")),
                        row.number("Distance"),
                        canals(row)))
                .filter(way -> !way.from().equals(way.to()))
                .collect(Collectors.groupingBy(
                        way -> List.of(way.from(), way.to()),
                        LinkedHashMap::new,
                        Collectors.toCollection(ArrayList::new)));
        Set<Set<Distance>> written = new HashSet<>();
        List<Distance> distances = new ArrayList<>();
        for (List<Distance> out : ways.values()) {
            if (!written.contains(out.stream()
                    .map(way -> new Distance(way.to(), way.from(), way.nauticalMiles(), way.via()))
                    .collect(Collectors.toSet()))) {
                written.add(Set.copyOf(out));
                out.stream()
                        .sorted(Comparator.comparingDouble(Distance::nauticalMiles))
                        .forEach(distances::add);
            }
        }
        List<Passage> passages = new ArrayList<>();
        for (String canal : CANALS) {
            List<Row> through = files.distances.stream()
                    .filter(row -> row.flag("Is" + canal))
                    .toList();
            // A way through both canals has the draft of the shallower, so a canal's own is the deepest of its ways.
            double draft = through.stream()
                    .mapToDouble(row -> Objects.requireNonNullElse(row.findNumber("Draft"), Double.POSITIVE_INFINITY))
                    .max()
                    .orElse(0);
            for (Row ship : through.isEmpty() ? List.<Row>of() : files.classes) {
                // A canal is closed to a class that has no fee for it. In a case, only a draft limit can say so.
                double limit =
                        ship.findNumber(feeColumn(canal)) == null ? Math.min(draft, ship.number("draft") - 0.1) : draft;
                passages.add(new Passage(
                        canal,
                        ship.text("Vessel class"),
                        ship.number(feeColumn(canal)),
                        0,
                        Double.isFinite(limit) ? limit : null));
            }
        }
        builder.distances(distances).passages(passages);
    }

    private double costUsd(Row way) {
        return files.classes.stream()
                .mapToDouble(ship -> {
                    double days = way.number("Distance") / ship.number("designSpeed") / 24;
                    double dailyUsd = ship.number("TC rate daily")
                            + FUEL_USD_PER_TON * ship.number("Bunker ton per day at designSpeed");
                    return passes(ship, way)
                            ? days * dailyUsd
                                    + canals(way).stream()
                                            .mapToDouble(canal -> ship.number(feeColumn(canal)))
                                            .sum()
                            : Double.POSITIVE_INFINITY;
                })
                .sum();
    }

    private static boolean passes(Row ship, Row way) {
        return canals(way).stream().allMatch(canal -> ship.findNumber(feeColumn(canal)) != null)
                && (way.findNumber("Draft") == null || ship.number("draft") <= way.number("Draft"));
    }

    private static List<String> canals(Row way) {
        return CANALS.stream().filter(canal -> way.flag("Is" + canal)).toList();
    }

    private static String feeColumn(String canal) {
        return canal.toLowerCase(Locale.ROOT) + "Fee";
    }

    private String name(String code) {
        return Objects.requireNonNull(nameOf.get(code), code);
    }
}
