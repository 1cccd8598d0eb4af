package org.feedernet.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Draws random changes of a network. */
final class Moves {
    private record Kind(int weight, BiConsumer<Moves, Change> draw) {}

    private static final List<Kind> KINDS = List.of(
            new Kind(14, Moves::insert),
            new Kind(4, Moves::insertLane),
            new Kind(3, Moves::insertSpur),
            new Kind(10, Moves::remove),
            new Kind(8, Moves::substitute),
            new Kind(10, Moves::shift),
            new Kind(5, Moves::reverse),
            new Kind(14, Moves::relocate),
            new Kind(4, Moves::share),
            new Kind(8, Moves::exchange),
            new Kind(6, Moves::cross),
            new Kind(2, Moves::merge),
            new Kind(3, Moves::split),
            new Kind(3, Moves::changeType),
            new Kind(2, Moves::open),
            new Kind(1, Moves::close),
            new Kind(4, Moves::refit));

    private final Network network;
    private final LaneTables tables;
    private final Picks picks;
    private final SplittableRandom random;

    Moves(Network network, Geography geography, SplittableRandom random) {
        this.network = network;
        this.random = random;
        tables = network.tables;
        picks = new Picks(network, geography, random);
    }

    /** The usual odds of the kinds of move. */
    static MoveOdds odds() {
        return new MoveOdds(KINDS.stream().mapToInt(Kind::weight).toArray());
    }

    /** Null where the draw came to nothing, or would alter a locked service. */
    @Nullable
    Change draw(MoveOdds odds) {
        Change change = new Change();
        if (network.loops.isEmpty()) {
            open(change);
        } else {
            KINDS.get(odds.draw(random)).draw().accept(this, change);
        }
        for (Change.Draft draft : change.drafts) {
            Loop elder = draft.heirOf();
            if (elder != null
                    && elder.given.locked()
                    && (draft.ship() != elder.ship || !draft.calls().equals(Arrays.asList(elder.calls)))) {
                return null;
            }
        }
        return change.drafts.isEmpty() ? null : change;
    }

    private void insert(Change change) {
        int terminal = picks.wantedTerminal();
        Loop loop = picks.loopFor(terminal);
        if (loop.ship.fits[terminal]) {
            picks.place(loop.ship, change.edit(loop), List.of(new Call(terminal)));
        }
    }

    /** Both ends of a lane that could gain. */
    private void insertLane(Change change) {
        Trade lane = picks.wantedLane();
        int origin = picks.terminalOf(lane.from());
        Loop loop = picks.loopFor(origin);
        picks.place(loop.ship, change.edit(loop), List.of(new Call(origin)));
        picks.place(loop.ship, change.edit(loop), List.of(new Call(picks.terminalOf(lane.to()))));
    }

    /** From a call out to a terminal, and back. */
    private void insertSpur(Change change) {
        Call base = picks.call();
        int terminal = random.nextBoolean() ? picks.partner(base.terminal) : picks.near(base.terminal);
        change.edit(base.loop()).addAll(base.index + 1, List.of(new Call(terminal), new Call(base.terminal)));
    }

    private void remove(Change change) {
        Call call = picks.quietCall();
        picks.cut(change.edit(call.loop()), call.index, random.nextInt(5) == 0 ? 2 : 1);
    }

    /** Gives up one call for another, close by or anywhere on the loop. */
    private void substitute(Change change) {
        Call call = picks.quietCall();
        List<Call> calls = change.edit(call.loop());
        if (random.nextBoolean()) {
            calls.set(call.index, new Call(picks.near(call.terminal)));
        } else {
            calls.remove(call.index);
            picks.place(
                    call.loop().ship,
                    calls,
                    List.of(new Call(random.nextBoolean() ? picks.wantedTerminal() : picks.near(call.terminal))));
        }
    }

    /** Moves a few calls within their loop. */
    private void shift(Change change) {
        Call call = picks.call();
        List<Call> calls = change.edit(call.loop());
        if (calls.size() > 2) {
            List<Call> moved = picks.cut(calls, call.index, Math.min(picks.length(), calls.size() - 2));
            picks.placeElsewhere(
                    call.loop().ship,
                    calls,
                    moved,
                    call.loop().calls[call.loop().previous(call.index)]);
        }
    }

    private void reverse(Change change) {
        Call call = picks.call();
        List<Call> calls = change.edit(call.loop());
        int length = random.nextBoolean()
                ? 2 + random.nextInt(calls.size() - 1)
                : Math.min(calls.size(), 1 + picks.length());
        Collections.rotate(calls, -call.index);
        Collections.reverse(calls.subList(0, length));
        Collections.rotate(calls, call.index);
    }

    /** Moves a few calls to another loop. */
    private void relocate(Change change) {
        Call call = picks.call();
        Loop target = picks.loopFor(call.terminal);
        if (target != call.loop) {
            List<Call> moved = picks.cut(change.edit(call.loop()), call.index, picks.length());
            picks.place(target.ship, change.edit(target, picks.sameOrOther(target.ship)), moved);
        }
    }

    /** Moves a call to another loop, and lets a second call share the cargo of one terminal, so that the loads fit. */
    private void share(Change change) {
        Call call = picks.call();
        Loop target = picks.loopFor(call.terminal);
        if (target != call.loop) {
            picks.place(target.ship, change.edit(target), picks.cut(change.edit(call.loop()), call.index, 1));
            Call shared = random.nextBoolean() ? call : target.calls[random.nextInt(target.calls.length)];
            Loop helper = shared != call && random.nextBoolean() ? call.loop() : picks.loopFor(shared.terminal);
            picks.place(helper.ship, change.edit(helper), List.of(new Call(shared.terminal)));
            change.unloaded.add(shared);
        }
    }

    /** Two loops exchange a few calls. */
    private void exchange(Change change) {
        Call one = picks.call();
        Call other = picks.callNear(one.terminal);
        if (one.loop != other.loop) {
            List<Call> first = change.edit(one.loop());
            List<Call> second = change.edit(other.loop());
            List<Call> fromFirst = picks.cut(first, one.index, picks.length());
            picks.place(one.loop().ship, first, picks.cut(second, other.index, picks.length()));
            picks.place(other.loop().ship, second, fromFirst);
        }
    }

    /** Two loops that meet at a terminal exchange the calls after it, or before it. */
    private void cross(Change change) {
        Call one = picks.call();
        Call other = picks.callAt(one.terminal);
        if (one.loop != other.loop) {
            List<Call> first = from(one, change.edit(one.loop()));
            List<Call> second = from(other, change.edit(other.loop()));
            boolean after = random.nextBoolean();
            List<Call> firstPart = part(first, after);
            List<Call> secondPart = part(second, after);
            List<Call> moved = List.copyOf(firstPart);
            firstPart.clear();
            firstPart.addAll(secondPart);
            secondPart.clear();
            secondPart.addAll(moved);
        }
    }

    /** Some calls next to the first. Half the time, all up to the next call at the same terminal. */
    private List<Call> part(List<Call> calls, boolean after) {
        int size = calls.size();
        int length = random.nextInt(size);
        if (random.nextBoolean()) {
            length = 0;
            while (length < size - 1
                    && calls.get(after ? 1 + length : size - 1 - length).terminal != calls.get(0).terminal) {
                length++;
            }
        }
        return after ? calls.subList(1, 1 + length) : calls.subList(size - length, size);
    }

    /** Joins two loops where they meet or come close. */
    private void merge(Change change) {
        Call one = picks.call();
        Call other = random.nextInt(4) == 0 ? picks.callNear(one.terminal) : picks.callAt(one.terminal);
        if (one.loop != other.loop) {
            List<Call> given = from(other, change.edit(other.loop()));
            from(one, change.edit(one.loop(), picks.sameOrOther(one.loop().ship)))
                    .addAll(given);
            given.clear();
        }
    }

    /** Makes a loop of the calls from one up to its terminal's next call, or of a few calls and a link to the rest. */
    private void split(Change change) {
        Call call = picks.call();
        Loop loop = call.loop();
        List<Call> calls = from(call, change.edit(loop));
        List<Call> part = part(calls, true);
        List<Call> moved = new ArrayList<>(part);
        part.clear();
        moved.add(0, new Call(call.terminal));
        Loop other = picks.call().loop();
        if (other != loop && random.nextInt(3) == 0) {
            picks.place(other.ship, change.edit(other), moved);
        } else {
            change.open(random.nextBoolean() ? loop.ship : picks.ship(), moved);
        }
    }

    /** Gives a loop another ship type, which a second loop may give up for it. */
    private void changeType(Change change) {
        Loop loop = picks.loop();
        Loop other = picks.loop();
        if (other.ship != loop.ship && random.nextBoolean()) {
            change.edit(loop, other.ship);
            change.edit(other, loop.ship);
        } else {
            change.edit(loop, picks.ship());
        }
    }

    /** A new loop for a lane that could gain, or from one of its ends to a call nearby, perhaps with more calls. */
    private void open(Change change) {
        Trade lane = picks.wantedLane();
        ShipTable ship = picks.ship();
        int one = picks.terminalOf(random.nextBoolean() ? lane.from() : lane.to());
        int other = Arrays.stream(tables.places[lane.from()]).anyMatch(end -> end == one)
                ? picks.terminalOf(lane.to())
                : picks.terminalOf(lane.from());
        boolean feeder = !network.loops.isEmpty() && random.nextInt(4) == 0;
        List<Call> calls =
                new ArrayList<>(List.of(new Call(one), new Call(feeder ? picks.callNear(one).terminal : other)));
        for (int more = random.nextInt(4); more > 0; more--) {
            picks.place(ship, calls, List.of(new Call(picks.near(calls.get(random.nextInt(calls.size())).terminal))));
        }
        if (random.nextBoolean()) {
            Collections.reverse(calls);
        }
        change.open(ship, calls);
    }

    /** Ends a loop. Terminals that it alone served may go to other loops. */
    private void close(Change change) {
        Loop loop = picks.loop();
        change.edit(loop).clear();
        if (random.nextBoolean()) {
            for (Call call : loop.calls) {
                Loop target = picks.loopFor(call.terminal);
                if (target != loop && network.callsAt(call.terminal).size() == 1) {
                    picks.place(target.ship, change.edit(target), List.of(call));
                }
            }
        }
    }

    /** The same calls with ships and speed chosen anew, another way on one leg, or the spare time at another call. */
    private void refit(Change change) {
        Call call = picks.call();
        List<Call> calls = change.edit(call.loop());
        change.rerouted = call;
        if (!call.loop().given.locked() && random.nextBoolean()) {
            from(call, calls);
        }
    }

    /** Turns a loop's unedited calls so that they begin with the given one. */
    private static List<Call> from(Call first, List<Call> calls) {
        Collections.rotate(calls, -first.index);
        return calls;
    }
}
