package org.feedernet.forecasting;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.feedernet.forecasting.series.Accuracy;
import org.feedernet.forecasting.series.Mark;
import org.feedernet.forecasting.weekly.FittedWeeks;

/** A series as the weekly models forecast it, where {@code monthly} is what its months alone would give. */
record LearntWeeks(FittedWeeks fitted, SeriesOutlook monthly) implements SeriesOutlook {
    /** Until so many weeks have been tested, the months' back-test says more. */
    private static final int FEWEST_WEEKS_TESTED = 13;

    /** How the months ended is no news once weeks have followed them. */
    private static final Set<Mark.Kind> ENDINGS = Set.of(Mark.Kind.CLOSED, Mark.Kind.NOT_REPORTED);

    @Override
    public double teu(LocalDate weekStart) {
        return fitted.mean(weekStart);
    }

    @Override
    public double spread(LocalDate weekStart) {
        return fitted.levelSpread(weekStart);
    }

    @Override
    public double noise() {
        return fitted.noise();
    }

    @Override
    public Accuracy accuracy() {
        Accuracy weekly = fitted.accuracy();
        boolean untried = weekly.pastForecasts().size() < FEWEST_WEEKS_TESTED
                && !weekly.model().equals("closed");
        return untried && monthly.accuracy().mase() != null ? monthly.accuracy() : weekly;
    }

    @Override
    public List<Mark> marks() {
        return Stream.concat(
                        monthly.marks().stream().filter(mark -> !ENDINGS.contains(mark.kind())),
                        fitted.marks().stream())
                .toList();
    }
}
