package org.feedernet.forecast.publishing;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.feedernet.forecasting.CaseForecast;
import org.feedernet.forecasting.Direction;
import org.feedernet.messaging.runtime.Loop;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.demand.WeeklyDemand.TerminalWeeks;
import org.feedernet.model.settings.Settings;

/** Forecast accuracy as gauges. They are read from the database, so that every instance shows the same. */
@ApplicationScoped
class AccuracyMetrics {
    /** Bounds on the label sets; the most recently forecast cases are shown. */
    private static final int MOST_CASES = 50;

    private static final int MOST_SERIES = 1000;
    private static final int RECENT_WEEKS = 13;

    private final Sql sql;
    private final MultiGauge mase;
    private final MultiGauge bias;
    private final MultiGauge error;
    private final Loop refresher = new Loop("forecast-metrics", Duration.ofSeconds(30), this::refresh);

    AccuracyMetrics(Sql sql, MeterRegistry meters) {
        this.sql = sql;
        mase = MultiGauge.builder("feedernet.forecast.mase")
                .description("Mean absolute scaled error in the back-test")
                .register(meters);
        bias = MultiGauge.builder("feedernet.forecast.bias.ratio")
                .description("Back-test forecasts over outcomes, less 1")
                .register(meters);
        error = MultiGauge.builder("feedernet.forecast.error.ratio")
                .description("Absolute error of the published forecasts over the last 13 weeks of actuals")
                .register(meters);
    }

    void start(@Observes StartupEvent start) {
        refresher.start(1);
    }

    void stop(@Observes ShutdownEvent stop) {
        refresher.stop();
    }

    /** Notes a new forecast, in its transaction. */
    void store(String caseId, CaseForecast forecast, boolean refitted) {
        sql.afterCommit(refresher::wake);
        if (!refitted) {
            return;
        }
        sql.update("delete from series_score where case_id = ?", caseId);
        for (TerminalWeeks row : forecast.outlook().expected().terminals()) {
            for (Direction direction : Direction.values()) {
                forecast.accuracyOf(row.terminal(), direction)
                        .ifPresent(accuracy -> sql.update(
                                "insert into series_score values (?, ?, ?, ?, nullif(?, 'NaN'::float8), nullif(?, 'NaN'::float8))",
                                caseId,
                                row.terminal(),
                                Settings.label(direction),
                                accuracy.model(),
                                Objects.requireNonNullElse(accuracy.mase(), Double.NaN),
                                Objects.requireNonNullElse(accuracy.biasPercent(), Double.NaN)));
            }
        }
    }

    private boolean refresh() {
        mase.register(bySeries("mase"), true);
        bias.register(bySeries("bias_percent / 100"), true);
        error.register(
                sql.<MultiGauge.Row<?>>query(
                        row -> MultiGauge.Row.of(Tags.of("case", row.getString(1)), row.getDouble(2)),
                        """
                select c.case_id, sum(abs(f.import_teu - a.import_teu) + abs(f.export_teu - a.export_teu))
                                / sum(a.import_teu + a.export_teu)
                from (select case_id, (select max(week_start) from past_forecast_week w where w.case_id = p.case_id) as last
                      from published_forecast p order by published_at desc limit ?) c
                join past_forecast_week f on f.case_id = c.case_id and f.week_start > c.last - 7 * ?
                join actual_week a on (a.case_id, a.week_start, a.terminal) = (f.case_id, f.week_start, f.terminal)
                group by 1 having sum(a.import_teu + a.export_teu) > 0""",
                        MOST_CASES,
                        RECENT_WEEKS),
                true);
        return false;
    }

    private List<MultiGauge.Row<?>> bySeries(String figure) {
        return sql.query(
                row -> MultiGauge.Row.of(
                        Tags.of(
                                "case",
                                row.getString(1),
                                "terminal",
                                row.getString(2),
                                "direction",
                                row.getString(3),
                                "model",
                                row.getString(4)),
                        row.getDouble(5)),
                "select case_id, terminal, direction, model, " + figure
                        + " from series_score join published_forecast using (case_id) where " + figure
                        + " is not null order by published_at desc, 2, 3 limit ?",
                MOST_SERIES);
    }
}
