package org.feedernet.forecasting.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.feedernet.model.settings.ForecastModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModelsTest {
    private static final double[] SEASON = {0.8, 0.7, 0.9, 1.0, 1.1, 1.2, 1.3, 1.3, 1.1, 1.0, 0.8, 0.8};

    @ParameterizedTest
    @EnumSource(value = ForecastModel.class, mode = EnumSource.Mode.EXCLUDE, names = "AUTO")
    void constantSeriesStaysConstant(ForecastModel model) {
        assertContinues(model, 48, t -> 250, 0.01);
    }

    @ParameterizedTest
    @EnumSource(value = ForecastModel.class, mode = EnumSource.Mode.EXCLUDE, names = "AUTO")
    void pureSeasonRepeats(ForecastModel model) {
        assertContinues(model, 65, t -> 1000 * SEASON[t % 12], model == ForecastModel.NEURAL ? 4 : 0.01);
    }

    @Test
    void etsFollowsATrendUnderSeasons() {
        assertContinues(ForecastModel.ETS, 72, t -> (1000 + 10 * t) * SEASON[t % 12], 1.5);
    }

    @Test
    void arimaFollowsSteadyGrowthUnderSeasons() {
        assertContinues(ForecastModel.ARIMA, 72, t -> 1000 * Math.pow(1.01, t) * SEASON[t % 12], 0.01);
    }

    @Test
    void thetaContinuesALineAtHalfItsSlope() {
        double[] line = series(40, t -> 100 + 2 * t);
        assertThat(Theta.fit(line, 1).forecast(line, 3)).containsExactly(new double[] {179, 180, 181}, within(0.05));
    }

    @Test
    void autoregressionDecaysByItsTerm() {
        double[] forecast = new double[3];
        new Arma(0.5, 0, 0, 0).filter(new double[] {3, -1, 8}, 0, forecast);
        assertThat(forecast).containsExactly(new double[] {4, 2, 1}, within(1e-9));
    }

    @Test
    void movingAverageLikelihoodIsExact() {
        // By hand for a term of 0.5: variances 1.25 and 1.05, second error 2 - 0.4, forecast 0.5 x 1.6 / 1.05.
        double[] forecast = new double[2];
        double deviance = new Arma(0, 0.5, 0, 0).filter(new double[] {1, 2}, 0, forecast);
        assertThat(deviance)
                .isCloseTo(2 * Math.log((1 / 1.25 + 1.6 * 1.6 / 1.05) / 2) + Math.log(1.25 * 1.05), within(1e-9));
        assertThat(forecast).containsExactly(new double[] {0.8 / 1.05, 0}, within(1e-9));
    }

    private static void assertContinues(ForecastModel model, int length, IntToDoubleFunction truth, double percent) {
        double[] history = series(length, truth);
        double[] forecast = Model.of(model).fit(history, 12).forecast(history, 12);
        for (int step = 0; step < 12; step++) {
            assertThat(forecast[step])
                    .as("step %d", step)
                    .isCloseTo(truth.applyAsDouble(length + step), withinPercentage(percent));
        }
    }

    private static double[] series(int length, IntToDoubleFunction value) {
        return IntStream.range(0, length).mapToDouble(value).toArray();
    }
}
