package org.feedernet.network.schedules.capacity;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Optional;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.cases.Generations;
import org.feedernet.messaging.events.LaneDemandPublished;
import org.feedernet.messaging.events.WeeklyDemandPublished;
import org.feedernet.messaging.runtime.Sql;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.WeeklyDemand;

/** Keeps each case's newest forecast. Bookings are a floor under it, so it counts them too. */
@ApplicationScoped
class WeekForecasts implements EventHandler<WeeklyDemandPublished> {
    private final Sql sql;
    private final Generations generations;

    WeekForecasts(Sql sql, Generations generations) {
        this.sql = sql;
        this.generations = generations;
    }

    @Override
    public Class<WeeklyDemandPublished> type() {
        return WeeklyDemandPublished.class;
    }

    @Override
    public void handle(WeeklyDemandPublished event) {
        if (event.generation() != generations.current(event.caseId())) {
            return;
        }
        sql.update(
                """
                insert into week_forecast (case_id, forecast_number, document) values (?, ?, ?)
                on conflict (case_id) do update set forecast_number = excluded.forecast_number, document = excluded.document
                where week_forecast.forecast_number < excluded.forecast_number
                """,
                event.caseId(),
                event.forecastNumber(),
                Json.write(event.outlook().expected()));
    }

    @Produces
    @Singleton
    EventHandler<LaneDemandPublished> ofLanes() {
        return taking(LaneDemandPublished.class, LaneDemandPublished::keyed);
    }

    Optional<Demand> of(String caseId, LocalDate weekStart) {
        return sql
                .query(
                        row -> Json.read(row.getString(1), WeeklyDemand.class),
                        "select document from week_forecast where case_id = ?",
                        caseId)
                .stream()
                .filter(weeks -> weeks.nearestIndex(weekStart) >= 0 && weeks.nearestIndex(weekStart) < weeks.weeks())
                .map(weeks -> weeks.week(weeks.nearestIndex(weekStart)))
                .findFirst();
    }
}
