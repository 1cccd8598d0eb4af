package org.feedernet.forecasting.series;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.settings.Settings;

/** Evenly spaced values from a first date on; NaN marks a step that is missing. */
public record TimeSeries(String name, Frequency frequency, LocalDate start, List<Double> values) {
    public TimeSeries {
        values = List.copyOf(values);
    }

    public static TimeSeries of(String name, Frequency frequency, LocalDate start, double... values) {
        return new TimeSeries(
                name, frequency, start, Arrays.stream(values).boxed().toList());
    }

    /** Dated values in any order. Their usual spacing gives the frequency; one that fits none is refused. */
    public static TimeSeries of(String name, Map<LocalDate, Double> observations) {
        NavigableMap<LocalDate, Double> sorted = new TreeMap<>(observations);
        Frequency frequency = frequencyOf(name, List.copyOf(sorted.keySet()));
        LocalDate start = frequency == Frequency.WEEKLY
                ? sorted.firstKey()
                : sorted.firstKey().withDayOfMonth(1);
        double[] values = new double[frequency.stepsBetween(start, sorted.lastKey()) + 1];
        Arrays.fill(values, Double.NaN);
        sorted.forEach((date, value) -> {
            int step = frequency.stepsBetween(start, date);
            if (!Double.isNaN(values[step])) {
                throw new InvalidInputException("series \"" + name + "\" is " + Settings.label(frequency) + ", but "
                        + sorted.lowerKey(date) + " and " + date + " fall on the same step; keep one of them");
            }
            values[step] = value;
        });
        return of(name, frequency, start, values);
    }

    public LocalDate dateOf(int step) {
        return frequency.plus(start, step);
    }

    /** The first steps only: the series as it was known then. */
    public TimeSeries head(int steps) {
        return new TimeSeries(name, frequency, start, values.subList(0, steps));
    }

    double[] toArray() {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static Frequency frequencyOf(String name, List<LocalDate> dates) {
        long[] gaps = IntStream.range(1, dates.size())
                .mapToLong(i -> ChronoUnit.DAYS.between(dates.get(i - 1), dates.get(i)))
                .sorted()
                .toArray();
        if (gaps.length == 0) {
            return Frequency.MONTHLY;
        }
        // The lower quartile, as missing steps only ever lengthen a gap.
        long days = gaps[(gaps.length - 1) / 4];
        if (days < 5) {
            throw new InvalidInputException(
                    "series \"" + name + "\" has dates " + days + " day(s) apart; sum it to weeks, months or quarters");
        }
        return days < 26
                ? Frequency.WEEKLY
                : days < 80 ? Frequency.MONTHLY : days < 350 ? Frequency.QUARTERLY : Frequency.YEARLY;
    }
}
