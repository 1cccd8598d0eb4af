package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.load.CargoMix;
import org.jspecify.annotations.Nullable;

/**
 * Tries changes on a network. Only the cargo that a change touches is routed anew, and a change is given up as soon as
 * it cannot reach the value asked for.
 */
final class Trial {
    private final Network network;
    private final LaneTables tables;
    private final SplittableRandom random;
    private final Loader loader;
    private final LoopBuilder builder;
    private final Deployment deployment;
    private final Punctuality punctuality;
    /** Calls that are new to their loop or ship type: their terminals' lanes may gain. */
    private final List<Call> newCalls = new ArrayList<>();
    /** Calls whose leg is new, or was full: any lane may gain. */
    private final List<Call> newLegs = new ArrayList<>();

    private final List<Flow.Stretch> found = new ArrayList<>();
    /** By terminal, the loop last found to call there. */
    private final @Nullable Loop[] calledBy;

    Trial(Network network, SplittableRandom random) {
        this.network = network;
        this.random = random;
        tables = network.tables;
        loader = new Loader(network);
        builder = new LoopBuilder(tables);
        deployment = new Deployment(network);
        punctuality = new Punctuality(network, loader);
        calledBy = new Loop[tables.terminals.size()];
    }

    /** Routes all the cargo that can gain, until a pass gains nothing. */
    void loadAll() {
        double before;
        do {
            before = network.valueUsd();
            loader.addAll();
            loader.load(Double.NEGATIVE_INFINITY);
            keepFrom(before);
        } while (network.valueUsd() > before + 1e-6 * Math.abs(before));
    }

    /** Keeps the changes since the last commit if the network, less any cargo that is now late, is worth that much. */
    boolean keepFrom(double leastUsd) {
        punctuality.unloadLateCargo();
        return settle(network.valueUsd() >= leastUsd);
    }

    /** The same for a new flow on all loops. Where its cargo has made calls longer, the ships make up the time if they can. */
    void keepAtTheirSpeeds(double leastUsd) {
        if (!tables.timed || !tables.staysVary) {
            keepFrom(leastUsd);
            return;
        }
        List<Loop> loops = List.copyOf(network.loops);
        double[] floorKnots =
                loops.stream().mapToDouble(loop -> loop.floorKnots).toArray();
        network.retime();
        loops.forEach(punctuality::slowDown);
        if (!keepFrom(leastUsd)) {
            for (int i = 0; i < floorKnots.length; i++) {
                loops.get(i).floorKnots = floorKnots[i];
                loops.get(i).stale = true;
            }
            network.retime();
        }
    }

    private boolean settle(boolean keep) {
        loader.clear();
        if (keep) {
            network.commit();
        } else {
            network.undo();
        }
        return keep;
    }

    /** Takes a few flows off the leg from a call, and offers the room to other lanes first. */
    boolean reload(Call call, double leastUsd) {
        found.clear();
        call.loop().collect(stretch -> stretch.covers(call.index), found);
        for (int i = random.nextInt(4); i > 0 && !found.isEmpty(); i--) {
            loader.postpone(found.get(random.nextInt(found.size())).flow());
        }
        loader.offer(call);
        return loader.load(leastUsd + (tables.staysVary ? Double.NEGATIVE_INFINITY : network.sailingUsd()))
                ? keepFrom(leastUsd)
                : settle(false);
    }

    /** Draws the loop's ships and speed anew, and if asked the way of one leg, and keeps them if that loses nothing. */
    void refit(Loop loop, boolean reroute) {
        Change change = new Change();
        change.edit(loop);
        if (reroute) {
            List<Call> withChoice = Stream.of(loop.calls)
                    .filter(call -> loop.ship
                                    .ways(call.terminal, loop.calls[loop.next(call.index)].terminal)
                                    .size()
                            > 1)
                    .toList();
            change.rerouted = withChoice.isEmpty() ? null : withChoice.get(random.nextInt(withChoice.size()));
        }
        for (Call call : loop.calls) {
            for (int lane : tables.lanesAt[call.terminal]) {
                loader.add(lane);
            }
        }
        attempt(change, network.valueUsd(), Double.POSITIVE_INFINITY);
        loader.clear();
    }

    /**
     * Makes the change if the network is then worth that much.
     *
     * @param doubtUsd a change that falls short by less has its legs offered to all lanes before it is judged
     */
    boolean attempt(Change change, double leastUsd, double doubtUsd) {
        List<Loop> loops = new ArrayList<>(change.drafts.size());
        List<@Nullable Loop> elders = new ArrayList<>(change.drafts.size());
        newCalls.clear();
        newLegs.clear();
        for (Change.Draft draft : change.drafts) {
            Call[] calls = LoopBuilder.tidied(draft);
            if (calls.length > 1) {
                Loop loop = builder.of(draft, calls, change.rerouted, random);
                if (loop == null || loop.handlingHoursAt(deploymentCap(loop), loop.ship.maxKnots) < 0) {
                    return false;
                }
                noteNews(loop, draft.heirOf());
                loops.add(loop);
                elders.add(draft.heirOf());
            }
        }
        network.replace(change.removed, loops);
        unloadMisplaced(change, loops);
        return settle(deploy(change, loops, elders) && route(change, loops, elders, leastUsd, doubtUsd));
    }

    private static int deploymentCap(Loop loop) {
        return loop.given.ships() > 0 ? loop.given.ships() : loop.ship.available;
    }

    private void noteNews(Loop loop, @Nullable Loop elder) {
        for (int i = 0; i < loop.calls.length; i++) {
            Call call = loop.calls[i];
            Loop old = call.loop;
            if (old == null || old != elder || loop.ship.roomierThan(old.ship)) {
                newCalls.add(call);
            }
            if (old == null
                    || old.tight(call.index)
                    || old.calls[old.next(call.index)] != loop.calls[loop.next(i)]
                    || old.ways[call.index] != loop.ways[i]) {
                newLegs.add(call);
            }
        }
    }

    /** Cargo whose path is broken, passes one of its own ends, or changes ship although a new loop joins its ends. */
    private void unloadMisplaced(Change change, List<Loop> loops) {
        found.clear();
        for (Loop loop : change.removed) {
            loop.collect(stretch -> !stretch.intact(), found);
        }
        for (Loop loop : loops) {
            boolean repeats = false;
            for (Call call : loop.calls) {
                repeats |= calledBy[call.terminal] == loop;
                calledBy[call.terminal] = loop;
            }
            boolean mayPassAnEnd = repeats;
            loop.collect(
                    stretch -> stretch.intact()
                            && (isNeedlessRelay(stretch.flow(), loop) || (mayPassAnEnd && passesAnEnd(stretch, loop))),
                    found);
        }
        found.forEach(stretch -> loader.unload(stretch.flow(), stretch.flow().teu));
        for (Call call : change.unloaded) {
            if (call.loop != null) {
                postpone(call.loop, stretch -> stretch.from() == call || stretch.to() == call);
            }
        }
    }

    private boolean isNeedlessRelay(Flow flow, Loop loop) {
        return flow.stretches.length > 1 && calledBy[flow.origin()] == loop && calledBy[flow.destination()] == loop;
    }

    private static boolean passesAnEnd(Flow.Stretch stretch, Loop loop) {
        for (int i = loop.next(stretch.from().index); i != stretch.to().index; i = loop.next(i)) {
            if (loop.calls[i].terminal == stretch.from().terminal || loop.calls[i].terminal == stretch.to().terminal) {
                return true;
            }
        }
        return false;
    }

    private void postpone(Loop loop, Predicate<Flow.Stretch> which) {
        found.clear();
        loop.collect(which, found);
        found.forEach(stretch -> loader.postpone(stretch.flow()));
    }

    /**
     * Gives the new loops their ships, and unloads what they have no room or time for. Where calls take longer with
     * more cargo, a loop either keeps its elder's ships, or may use more until its cargo is known.
     */
    private boolean deploy(Change change, List<Loop> loops, List<@Nullable Loop> elders) {
        for (int i = 0; i < loops.size(); i++) {
            Loop loop = loops.get(i);
            Loop elder = elders.get(i);
            int most = deploymentCap(loop);
            if (tables.staysVary) {
                most = deployment.most(loop);
                if (elder != null && loop.given.ships() == 0 && random.nextInt(3) == 0) {
                    most = Math.min(
                            most, Math.max(loop.fewestShips(0), elder.ships - (random.nextInt(4) == 0 ? 1 : 0)));
                }
            }
            double hours = loop.handlingHoursAt(most, loop.ship.maxKnots);
            if (hours < 0) {
                return false;
            }
            shed(loop, hours);
            int ships = elder != null && elder.ship == loop.ship && !tables.staysVary ? elder.ships : 0;
            network.setShips(loop, Math.max(ships, deployment.fewest(loop)));
            loop.shipsAllowed = tables.staysVary ? most : 0;
        }
        return balance(change);
    }

    private boolean balance(Change change) {
        for (ShipTable type : tables.ships) {
            boolean touched = false;
            for (Loop loop : change.removed) {
                touched |= loop.ship == type;
            }
            for (Change.Draft draft : change.drafts) {
                touched |= draft.ship() == type;
            }
            if (touched && !deployment.balance(type)) {
                return false;
            }
        }
        return true;
    }

    private void shed(Loop loop, double hours) {
        boolean over = loop.handlingHours > hours;
        for (int leg = 0; leg < loop.calls.length; leg++) {
            over |= loop.overloaded(leg);
        }
        if (!over) {
            return;
        }
        if (tables.staysVary && random.nextBoolean()) {
            postpone(
                    loop,
                    stretch -> network.callsAt(stretch.from().terminal).size() > 1
                            && network.callsAt(stretch.to().terminal).size() > 1);
        }
        for (int leg = 0; leg < loop.calls.length; leg++) {
            loader.makeRoom(loop, leg, 0, CargoMix.PLAIN);
        }
        if (loop.handlingHours > hours) {
            found.clear();
            loop.collect(stretch -> true, found);
            found.sort(Comparator.comparingDouble(stretch -> stretch.flow().surplusUsd));
            for (int i = 0; i < found.size() && loop.handlingHours > hours + Tolerance.EPSILON / 100; i++) {
                Flow.Stretch stretch = found.get(i);
                double hoursPerTeu =
                        loop.ship.hoursPerTeu[stretch.from().terminal] + loop.ship.hoursPerTeu[stretch.to().terminal];
                loader.unload(stretch.flow(), (loop.handlingHours - hours) / hoursPerTeu);
            }
        }
    }

    /** First for the lanes that the change touches, then, if it has a chance, for all that could use its legs. */
    private boolean route(
            Change change, List<Loop> loops, List<@Nullable Loop> elders, double leastUsd, double doubtUsd) {
        double neededUsd = leastUsd + network.sailingUsd();
        for (int i = 0; tables.timed && i < loops.size(); i++) {
            speedUp(loops.get(i), elders.get(i));
        }
        if (tables.timed && !tables.staysVary && !balance(change)) {
            return false;
        }
        punctuality.unloadLateCargo();
        for (Call call : newCalls) {
            for (int lane : tables.lanesAt[call.terminal]) {
                loader.add(lane);
            }
        }
        if (!loader.load(neededUsd - doubtUsd)) {
            return false;
        }
        newLegs.removeIf(call -> call.loop().full(call.index));
        for (int i = 0; i < Tuning.LEGS_OFFERED && !newLegs.isEmpty(); i++) {
            loader.offer(newLegs.remove(random.nextInt(newLegs.size())));
        }
        return loader.load(neededUsd) && trim(change, loops) && network.valueUsd() >= leastUsd;
    }

    /** Under transit limits, cargo is routed at the top speed, the elder's, one in between or the slowest. */
    private void speedUp(Loop loop, @Nullable Loop elder) {
        double knots = switch (random.nextInt(6)) {
            case 0 -> loop.ship.maxKnots;
            case 1 -> loop.ship.minKnots + random.nextDouble() * (loop.ship.maxKnots - loop.ship.minKnots);
            case 2 -> 0;
            default ->
                elder == null ? loop.ship.maxKnots : elder.knots() + (random.nextBoolean() ? 0 : random.nextGaussian());
        };
        loop.floorKnots = Math.min(loop.ship.maxKnots, Math.max(loop.slowestKnots(), knots));
        loop.stale = true;
        if (loop.floorKnots > loop.slowestKnots()) {
            newLegs.add(loop.calls[random.nextInt(loop.calls.length)]);
        }
    }

    /** Fits the new loops' ships and speeds to the cargo that they now have. */
    private boolean trim(Change change, List<Loop> loops) {
        if (!tables.staysVary && !tables.timed) {
            return true;
        }
        for (Loop loop : loops) {
            loop.shipsAllowed = 0;
            loop.stale = true;
            network.setShips(loop, Math.max(loop.ships, deployment.fewest(loop)));
        }
        if (tables.timed) {
            loops.forEach(loop -> loop.retime(true));
            loops.forEach(punctuality::slowDown);
        }
        boolean enoughShips = balance(change);
        punctuality.unloadLateCargo();
        return enoughShips;
    }
}
