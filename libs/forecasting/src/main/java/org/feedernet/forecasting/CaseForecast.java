package org.feedernet.forecasting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.feedernet.forecasting.series.Accuracy;
import org.feedernet.forecasting.series.Mark;
import org.feedernet.forecasting.series.SeriesForecast;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand.TerminalWeeks;

/**
 * A case's weekly demand, with how well each series has been forecast.
 *
 * @param accuracy for each series, named as {@link Direction#seriesName} names it
 * @param warnings reasons to trust the forecast less, as sentences
 * @param marks what the forecast did not take at face value in each series' history
 * @param lanes one for each key of a case with lanes, whose series is named by its label
 */
public record CaseForecast(
        DemandOutlook outlook, List<Accuracy> accuracy, List<String> warnings, List<Mark> marks, List<Lane> lanes) {
    /** A forecast stored without marks or lanes has none. */
    public CaseForecast {
        marks = Objects.requireNonNullElse(marks, List.of());
        lanes = Objects.requireNonNullElse(lanes, List.of());
    }

    public CaseForecast(DemandOutlook outlook, List<Accuracy> accuracy, List<String> warnings, List<Mark> marks) {
        this(outlook, accuracy, warnings, marks, List.of());
    }

    public CaseForecast(DemandOutlook outlook, List<Accuracy> accuracy, List<String> warnings) {
        this(outlook, accuracy, warnings, List.of());
    }

    /** Empty for a terminal that only an override or bookings mention. */
    public Optional<Accuracy> accuracyOf(String terminal, Direction direction) {
        Trade trade = trade(terminal);
        String name = trade.seriesName(direction);
        return accuracy.stream()
                .filter(each -> each.name().equals(name) && trade.directions().contains(direction))
                .findFirst();
    }

    /** The names of the series of a terminal, or of the lane with that key. */
    public List<String> seriesNames(String key) {
        Trade trade = trade(key);
        return trade.directions().stream().map(trade::seriesName).toList();
    }

    private Trade trade(String key) {
        return lanes.stream()
                .filter(lane -> lane.key().equals(key))
                .findFirst()
                .map(lane -> Trade.of(lane, null))
                .orElseGet(() -> Trade.of(key, null));
    }

    /** A series for each lane, or two for each terminal, with the range that the outlook's sample paths have. */
    public List<SeriesForecast> series() {
        Map<String, String> models = new HashMap<>();
        accuracy.forEach(each -> models.put(each.name(), each.model()));
        Ranges ranges = new Ranges(outlook);
        List<SeriesForecast> series = new ArrayList<>();
        for (TerminalWeeks row : outlook.expected().terminals()) {
            Trade trade = trade(row.terminal());
            for (Direction direction : trade.directions()) {
                String name = trade.seriesName(direction);
                series.add(new SeriesForecast(
                        name, models.getOrDefault(name, "given"), ranges.sum(List.of(row), List.of(direction))));
            }
        }
        return series;
    }

    /** Imports plus exports over some terminals. The range of a sum is narrower than the sum of the ranges. */
    public List<SeriesForecast.Point> total(Predicate<String> terminals) {
        return new Ranges(outlook)
                .sum(
                        outlook.expected().terminals().stream()
                                .filter(row -> terminals.test(row.terminal()))
                                .toList(),
                        List.of(Direction.values()));
    }
}
