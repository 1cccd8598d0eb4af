package org.feedernet.model.costing;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.feedernet.model.Internal;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.settings.Settings;
import org.jspecify.annotations.Nullable;

/** The tariffs and limits of a case with lanes: those of any case, and what its cargo meets on the way. Immutable. */
@Internal
public final class LaneTariffs {
    private final Tariffs tariffs;
    private final @Nullable Double overflowUsdPerTeu;
    private final @Nullable Double emptyOverflowUsdPerTeu;
    private final double transshipmentHours;
    private final int maxTransshipments;
    private final int maxCalls;

    public LaneTariffs(Case feederCase) {
        tariffs = Tariffs.ofLanes(feederCase);
        overflowUsdPerTeu = feederCase.find(Settings.OVERFLOW_USD_PER_TEU).orElse(null);
        emptyOverflowUsdPerTeu =
                feederCase.find(Settings.EMPTY_OVERFLOW_USD_PER_TEU).orElse(null);
        transshipmentHours = feederCase.get(Settings.TRANSSHIPMENT_HOURS);
        maxTransshipments = feederCase.find(Settings.MAX_TRANSSHIPMENTS).orElse(Integer.MAX_VALUE);
        maxCalls = feederCase.find(Settings.MAX_ROTATION_CALLS).orElse(Integer.MAX_VALUE);
    }

    /** Ships, calls, speeds and prices. */
    public Tariffs common() {
        return tariffs;
    }

    /** The ways between two terminals: the open ones first, and of those the cheapest by itself. There is at least one. */
    public List<Way> ways(ShipType ship, String from, String to) {
        List<Way> ways = tariffs.ways(ship, from, to);
        if (ways.size() == 1) {
            return ways;
        }
        ShipTariff tariff = tariffs.of(ship);
        return ways.stream()
                .sorted(Comparator.comparing((Way way) -> !way.open())
                        .thenComparingDouble(way -> tariff.legAndHireUsd(way.terms())))
                .toList();
    }

    public double handlingUsdPerTeu(String terminal) {
        return tariffs.terminal(terminal).handlingUsdPerTeu();
    }

    /** For both moves of a change of ship. Infinite where cargo may not change ship. */
    public double transshipmentUsdPerTeu(String terminal) {
        return Objects.requireNonNullElse(
                tariffs.transshipmentUsdPerTeu(tariffs.terminal(terminal)), Double.POSITIVE_INFINITY);
    }

    /** From one ship's arrival to the next one's departure. */
    public double transshipmentHours() {
        return transshipmentHours;
    }

    /** {@code Integer.MAX_VALUE} without a limit. */
    public int maxTransshipments() {
        return maxTransshipments;
    }

    /** {@code Integer.MAX_VALUE} without a limit. */
    public int maxCalls() {
        return maxCalls;
    }

    /** Infinite without a limit. */
    public double maxTransitHours(Lane lane) {
        return 24 * lane.transitLimitDays(tariffs::terminal);
    }

    /** Whether it breaks a rule to leave any of the lane's cargo behind. */
    public boolean mustCarry(Lane lane) {
        return lane.revenueUsdPerTeu() == null && overflowUsdPerTeu == null && waitingUsdPerTeu(lane) == null;
    }

    /** What a TEU that is left behind costs: its revenue and penalty, or else the overflow price; 0 with neither. */
    public double leftUsdPerTeu(Lane lane) {
        Double revenue = lane.revenueUsdPerTeu();
        if (revenue != null) {
            return revenue + lane.penaltyUsdPerTeu();
        }
        Double waitingUsd = waitingUsdPerTeu(lane);
        if (waitingUsd != null) {
            return waitingUsd;
        }
        return overflowUsdPerTeu == null
                ? 0
                : given(lane, Terminal::overflowUsdPerTeu).max().orElse(overflowUsdPerTeu);
    }

    /** Null unless the lane moves empty boxes that have a price of their own. */
    private @Nullable Double waitingUsdPerTeu(Lane lane) {
        return Boolean.TRUE.equals(lane.empty()) ? emptyOverflowUsdPerTeu : null;
    }

    private DoubleStream given(Lane lane, Function<Terminal, @Nullable Double> column) {
        return lane.terminals()
                .map(tariffs::terminal)
                .map(column)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue);
    }
}
