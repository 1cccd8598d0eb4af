package org.feedernet.forecasting.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.feedernet.model.settings.ForecastModel;
import org.junit.jupiter.api.Test;

class SpreadTest {
    private static final LocalDate START = LocalDate.of(2000, 1, 1);

    @Test
    void withNothingToMeasureItIsTenPercentAtOnceAndTwentyInAYear() {
        assertThat(Spread.UNTESTED.at(0, 100)).isCloseTo(0.1, within(0.005));
        assertThat(Spread.UNTESTED.at(1, 100)).isCloseTo(0.2, within(0.005));
    }

    @Test
    void itNeverNarrowsWithTheLeadEvenWhereFarErrorsWereSmaller() {
        Spread lucky = new Spread(0.2, 0.02, 0.2, 0.1, 10, 12, 100);
        assertThat(IntStream.rangeClosed(-2, 120).mapToObj(month -> lucky.at(month / 12.0, 100)))
                .isSorted();
    }

    @Test
    void itWidensFasterForALevelThatWandersThanForNoise() {
        SplittableRandom random = new SplittableRandom(1);
        double[] noise = new double[180];
        double[] wandering = new double[180];
        double level = 1000;
        for (int t = 0; t < noise.length; t++) {
            double shock = Math.exp(0.05 * random.nextGaussian());
            level *= shock;
            noise[t] = 1000 * shock;
            wandering[t] = level;
        }
        assertThat(growth(spreadOf(wandering))).isGreaterThan(1.3 * growth(spreadOf(noise)));
    }

    @Test
    void aCrisisWidensItLessAsItRecedes() {
        assertThat(withCrisisIn(9).at(1, 1000)).isGreaterThan(withCrisisIn(5).at(1, 1000));
        assertThat(withCrisisIn(5).at(1, 1000)).isGreaterThan(withCrisisIn(-1).at(1, 1000));
    }

    @Test
    void aFewExactStepsPromiseLessThanManyYearsOfThem() {
        assertThat(spreadOf(new double[] {50, 50, 50, 50, 50}).at(1, 50)).isGreaterThan(0.08);
        assertThat(spreadOf(DoubleStream.generate(() -> 50).limit(120).toArray())
                        .at(1, 50))
                .isLessThan(0.02);
    }

    private static Spread withCrisisIn(int year) {
        SplittableRandom random = new SplittableRandom(2);
        return spreadOf(IntStream.range(0, 132)
                .mapToDouble(t -> (t / 12 == year ? 600 : 1000) * Math.exp(0.03 * random.nextGaussian()))
                .toArray());
    }

    private static double growth(Spread spread) {
        return spread.at(1, spread.usualSize()) / spread.at(0, spread.usualSize());
    }

    private static Spread spreadOf(double[] months) {
        return FittedSeries.fit(TimeSeries.of("months", Frequency.MONTHLY, START, months), ForecastModel.AUTO)
                .spread();
    }
}
