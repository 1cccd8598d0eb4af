package org.feedernet.solver.season;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.cases.TypicalDemand;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.fleet.FleetUse;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/** A hub, four terminals and two ship types: small enough to solve exactly in milliseconds, and to work by hand. */
public final class SmallLine {
    public static final LocalDate START = LocalDate.of(2030, 1, 7);
    public static final SolveOptions OPTIONS = SolveOptions.counted(2000).withThreads(2);
    static final List<String> TERMINALS = List.of("A", "B", "C", "D");

    private SmallLine() {}

    static ShipType ship(String name, double capacityTeu, double owningUsd, int owned, @Nullable Integer charterLimit) {
        double scale = Math.sqrt(capacityTeu / 1000);
        return new ShipType(
                name,
                capacityTeu,
                10,
                scale,
                0.1,
                5000 * scale,
                owningUsd * scale,
                1000 * scale,
                4000,
                10_000,
                10,
                2,
                owned,
                charterLimit,
                null,
                null,
                null,
                0);
    }

    /** A season of eight weeks in two periods, unless the settings say otherwise. */
    public static Case of(String... settings) {
        Map<String, String> given = new LinkedHashMap<>(Map.of(
                "hub",
                "Hub",
                "sea_fuel_usd_per_ton",
                "500",
                "port_fuel_usd_per_ton",
                "1000",
                "season_days",
                "56",
                "periods",
                "4+4",
                "min_period_weeks",
                "2"));
        for (int i = 0; i < settings.length; i += 2) {
            given.put(settings[i], settings[i + 1]);
        }
        List<String> names = List.of("Hub", "A", "B", "C", "D");
        double[][] miles = {{}, {100}, {200, 150}, {300, 250, 100}, {260, 300, 200, 120}};
        List<Distance> distances = new ArrayList<>();
        for (int from = 0; from < names.size(); from++) {
            for (int to = 0; to < from; to++) {
                distances.add(new Distance(names.get(from), names.get(to), miles[from][to], List.of()));
            }
        }
        return Case.builder()
                .ports(names.stream()
                        .map(name -> new Port(
                                name, null, null, name.matches("[CD]") ? "East" : "West", null, null, null, null))
                        .toList())
                .terminals(names.stream()
                        .map(name -> new Terminal(name, name, 35, null, null, null, 0))
                        .toList())
                .ships(List.of(ship("Small", 1000, 3000, 0, null), ship("Large", 2000, 3000, 0, null)))
                .distances(distances)
                .demand(TERMINALS.stream()
                        .map(name -> new TypicalDemand(name, 400, 300))
                        .toList())
                .build()
                .withSettings(given);
    }

    static Case withShips(Case feederCase, ShipType... ships) {
        return feederCase.toBuilder().ships(List.of(ships)).build();
    }

    /** Imports and exports of A, then of B, and so on. */
    static Demand week(double... teu) {
        Map<String, Cargo> weekly = new LinkedHashMap<>();
        for (int i = 0; i < teu.length; i += 2) {
            weekly.put(TERMINALS.get(i / 2), new Cargo(teu[i], teu[i + 1]));
        }
        return new Demand(weekly);
    }

    static DemandOutlook table(List<Demand> weeks) {
        return DemandOutlook.certain(WeeklyDemand.of(START, weeks));
    }

    /** Weeks in which every terminal imports and exports that many TEU. */
    public static DemandOutlook levels(double... teu) {
        return table(Arrays.stream(teu)
                .mapToObj(each -> week(each, each, each, each, each, each, each, each))
                .toList());
    }

    /** Eight weeks that differ in level and in mix. */
    static DemandOutlook random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return table(IntStream.range(0, 8)
                .mapToObj(index -> {
                    double level = random.nextDouble(150, 750);
                    return week(random.doubles(8, 0.7 * level, 1.3 * level).toArray());
                })
                .toList());
    }

    static Plan plan(Case feederCase, DemandOutlook outlook) {
        return SeasonPlanner.plan(PlanRequest.of(feederCase, outlook), OPTIONS);
    }

    static List<Integer> charteredIn(Plan plan) {
        return plan.periods().stream()
                .map(Period::design)
                .map(design ->
                        design.fleet().stream().mapToInt(FleetUse::charteredIn).sum())
                .toList();
    }
}
