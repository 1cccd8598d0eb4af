package org.feedernet.lanes;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.feedernet.model.lanes.LaneRotation;
import org.jspecify.annotations.Nullable;

/** Makes loops of drafts and of given services. */
final class LoopBuilder {
    private final LaneTables tables;
    private final boolean changesCost;

    LoopBuilder(LaneTables tables) {
        this.tables = tables;
        changesCost = tables.evaluator.problem().changesCost();
    }

    /** For a service that breaks no rule of its own. */
    Loop of(LaneRotation service, Loop.Given given) {
        ShipTable ship = tables.ship(service.shipType());
        Call[] calls = service.rotation().stream()
                .map(name -> new Call(tables.terminal(name)))
                .toArray(Call[]::new);
        Seaway[] ways = new Seaway[calls.length];
        for (int i = 0; i < ways.length; i++) {
            List<String> via =
                    service.way(tables.evaluator.tariffs(), i).orElseThrow().via();
            ways[i] = ship.ways(calls[i].terminal, calls[(i + 1) % calls.length].terminal).stream()
                    .filter(way -> way.via().equals(via))
                    .findFirst()
                    .orElseThrow();
        }
        Loop loop = new Loop(ship, calls, ways, given, changeUsd(ship, calls));
        loop.floorKnots = Math.min(
                ship.maxKnots, Math.max(loop.floorKnots, Objects.requireNonNullElse(service.minSpeedKnots(), 0.0)));
        return loop;
    }

    /** The draft's calls, but for those that its ship is too deep for and those that repeat the call before. */
    static Call[] tidied(Change.Draft draft) {
        Call[] calls = new Call[draft.calls().size()];
        int count = 0;
        for (Call call : draft.calls()) {
            if (draft.ship().fits[call.terminal] && (count == 0 || calls[count - 1].terminal != call.terminal)) {
                calls[count++] = call;
            }
        }
        count -= count > 1 && calls[0].terminal == calls[count - 1].terminal ? 1 : 0;
        return count == calls.length ? calls : Arrays.copyOf(calls, count);
    }

    /** Null if it has too many calls, or a leg that cannot be sailed. A leg that was sailed before keeps its way. */
    @Nullable
    Loop of(Change.Draft draft, Call[] calls, @Nullable Call rerouted, SplittableRandom random) {
        if (calls.length > tables.evaluator.tariffs().maxCalls()) {
            return null;
        }
        ShipTable ship = draft.ship();
        Seaway[] ways = new Seaway[calls.length];
        for (int i = 0; i < calls.length; i++) {
            Call call = calls[i];
            Loop old = call.loop;
            int to = calls[i + 1 == calls.length ? 0 : i + 1].terminal;
            if (old != null && old.ship == ship && old.calls[old.next(call.index)].terminal == to && call != rerouted) {
                ways[i] = old.ways[call.index];
                continue;
            }
            List<Seaway> open = ship.ways(call.terminal, to);
            if (open.isEmpty()) {
                return null;
            }
            ways[i] = open.size() == 1
                    ? open.get(0)
                    : call == rerouted
                            ? open.get(random.nextInt(open.size()))
                            : cheapest(open, ship, 0.5 + random.nextDouble());
        }
        Loop heirOf = draft.heirOf();
        return new Loop(ship, calls, ways, heirOf == null ? Loop.Given.NOTHING : heirOf.given, changeUsd(ship, calls));
    }

    private static Seaway cheapest(List<Seaway> ways, ShipTable ship, double haste) {
        return Collections.min(
                ways,
                Comparator.comparingDouble(way -> way.roughUsd(ship.usdPerMile * haste, ship.hireUsdPerHour * haste)));
    }

    private double changeUsd(ShipTable ship, Call[] calls) {
        if (!changesCost) {
            return 0;
        }
        List<String> rotation = Stream.of(calls)
                .map(call -> tables.terminals.get(call.terminal))
                .toList();
        return tables.evaluator.changeUsd(LaneRotation.of(ship.ship.shipType(), rotation))
                * 7
                / tables.evaluator.problem().days();
    }
}
