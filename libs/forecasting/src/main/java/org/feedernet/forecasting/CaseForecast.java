package org.feedernet.forecasting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.feedernet.forecasting.series.Accuracy;
import org.feedernet.forecasting.series.SeriesForecast;
import org.feedernet.forecasting.series.Spread;
import org.feedernet.model.demand.DailyPattern;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.Uncertainty;
import org.feedernet.model.demand.Uncertainty.TerminalSpread;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyDemand.TerminalWeeks;
import org.jspecify.annotations.Nullable;

/**
 * A case's weekly demand, with how well each series has been forecast.
 *
 * @param accuracy for each series, named as {@link Direction#seriesName} names it
 * @param warnings reasons to trust the forecast less, as sentences
 */
public record CaseForecast(DemandOutlook outlook, List<Accuracy> accuracy, List<String> warnings) {
    /** The same forecast, with another outlook: one under an override or above bookings. */
    public CaseForecast withOutlook(DemandOutlook changed) { return new CaseForecast(changed, accuracy, warnings); }

    /** An import and an export series for each terminal, with the range that the outlook's sample paths have. */
    public List<SeriesForecast> series() {
        Map<String, String> models = new HashMap<>();
        accuracy.forEach(each -> models.put(each.name(), each.model()));
        Map<String, TerminalSpread> spreads = new HashMap<>();
        Map<String, Double> floors = new HashMap<>();
        Uncertainty uncertainty = outlook.uncertainty();
        WeeklyDemand expected = outlook.expected();
        if (uncertainty != null) {
            uncertainty.terminals().forEach(spread -> spreads.put(spread.terminal(), spread));
            for (Direction direction : Direction.values()) {
                uncertainty.floors().forEach(row -> floors.put(expected.nearestIndex(row.weekStart()) + " " + direction.seriesName(row.terminal()), direction.of(row)));
            }
        }
        List<SeriesForecast> series = new ArrayList<>();
        for (TerminalWeeks row : expected.terminals()) {
            for (Direction direction : Direction.values()) {
                String name = direction.seriesName(row.terminal());
                List<Double> teu = direction == Direction.IMPORT ? row.importTeu() : row.exportTeu();
                List<SeriesForecast.Point> points = new ArrayList<>();
                for (int week = 0; week < teu.size(); week++) {
                    double sigma = deviation(spreads.get(row.terminal()), direction, week);
                    double median = teu.get(week) * Math.exp(-sigma * sigma / 2);
                    double factor = Math.exp(Spread.P90 * sigma);
                    points.add(new SeriesForecast.Point(expected.firstWeek().plusWeeks(week), teu.get(week),
                            Math.max(floors.getOrDefault(week + " " + name, 0.0), median / factor), median * factor));
                }
                series.add(new SeriesForecast(name, models.getOrDefault(name, "given"), points));
            }
        }
        return series;
    }

    private double deviation(@Nullable TerminalSpread terminal, Direction direction, int week) {
        if (terminal == null) { return 0; }
        double spread = (direction == Direction.IMPORT ? terminal.importSpread() : terminal.exportSpread()).get(week);
        double noise = new DailyPattern(outlook.expected().firstWeek().plusWeeks(week), 7).relativeDeviation();
        return spread == 0 ? 0 : Math.hypot(spread, terminal.dailyNoiseFactor() * noise);
    }
}
