package org.feedernet.forecasting;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.forecasting.series.SeriesForecast;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.WeeklyVolume;
import org.junit.jupiter.api.Test;

class LaneForecastTest {
    private static final LocalDate SEASON = LocalDate.of(2027, 1, 4);
    private static final Lane OUT = new Lane(List.of("Hamburg", "Rotterdam"), List.of("Gdynia"), 300, null, 0, null);
    private static final Lane BACK = new Lane(List.of("Gdynia"), List.of("Hamburg"), 100, null, 0, null);
    private static final Case CASE = Case.builder()
            .terminals(Stream.of("Hamburg", "Rotterdam", "Gdynia")
                    .map(name -> new Terminal(name, name, 50, null, null, null, 0))
                    .toList())
            .lanes(List.of(OUT, BACK, BACK.times(0.5)))
            .build();

    @Test
    void withoutHistoryEachLaneHasOneSeriesAtItsTypicalWeek() {
        CaseForecast forecast = new CaseForecaster().forecast(CASE, List.of(), SEASON, 13);
        assertThat(forecast.series())
                .extracting(SeriesForecast::name)
                .containsExactly("Hamburg + Rotterdam to Gdynia", "Gdynia to Hamburg");
        assertThat(forecast.outlook().expected().week(5).at(BACK.key())).isEqualTo(new Cargo(150, 0));
        assertThat(forecast.accuracyOf(BACK.key(), Direction.EXPORT)).isEmpty();
    }

    @Test
    void aLaneFollowsItsActualsAndItsPathsScatterAsTheyDo() {
        SplittableRandom random = new SplittableRandom(1);
        List<WeeklyVolume> actuals = IntStream.range(-60, 0)
                .mapToObj(week ->
                        new WeeklyVolume(SEASON.plusWeeks(week), OUT.key(), 500 + 75 * random.nextGaussian(), 0))
                .toList();
        CaseForecast forecast = new CaseForecaster().forecast(CASE, actuals, SEASON, 4);
        double mean = forecast.outlook().expected().week(1).at(OUT.key()).importTeu();
        assertThat(mean).isBetween(460.0, 540.0);
        List<Cargo> drawn = forecast.outlook().samplePaths(400).stream()
                .map(path -> path.week(1).at(OUT.key()))
                .toList();
        assertThat(drawn).allMatch(cargo -> cargo.exportTeu() == 0);
        assertThat(Math.sqrt(drawn.stream()
                        .mapToDouble(cargo -> Math.pow(cargo.importTeu() - mean, 2))
                        .average()
                        .orElseThrow()))
                .isBetween(60.0, 110.0);
        assertThat(forecast.warnings()).singleElement().asString().endsWith(": Hamburg + Rotterdam to Gdynia.");
    }
}
