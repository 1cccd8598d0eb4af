package org.feedernet.forecast.publishing;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.feedernet.files.json.Json;
import org.feedernet.forecast.cases.KnownCase;
import org.feedernet.forecast.cases.KnownCases;
import org.feedernet.forecast.cases.Polling;
import org.feedernet.forecast.inputs.Adjustments;
import org.feedernet.forecast.inputs.Adjustments.StoredAdjustment;
import org.feedernet.forecast.inputs.ForecastChanges;
import org.feedernet.forecast.inputs.WeeklyTables;
import org.feedernet.forecasting.CaseForecast;
import org.feedernet.forecasting.CaseForecaster;
import org.feedernet.messaging.Outbox;
import org.feedernet.messaging.events.LaneDemandPublished;
import org.feedernet.messaging.events.WeeklyDemandPublished;
import org.feedernet.messaging.jobs.Job;
import org.feedernet.messaging.jobs.JobHandler;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.demand.WeeklyVolume;
import org.jboss.logging.Logger;

/** Answers all pending changes of a case with one forecast, and publishes it unless it equals the last. */
@ApplicationScoped
class ForecastJob implements JobHandler {
    private static final Logger LOG = Logger.getLogger(ForecastJob.class);
    /** A burst of changes has ended after this pause. */
    private static final Duration QUIET = Duration.ofMillis(400);
    /** A steady stream of changes still gets a forecast this often. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private record Made(KnownCase known, CaseForecast forecast, List<WeeklyVolume> actuals, boolean overridden) {}

    private final CaseForecaster forecaster = new CaseForecaster();
    private final KnownCases cases;
    private final ForecastChanges changes;
    private final WeeklyTables tables;
    private final Adjustments adjustments;
    private final BookedWeeks booked;
    private final AccuracyMetrics metrics;
    private final Outbox outbox;
    private final Timer duration;

    ForecastJob(
            KnownCases cases,
            ForecastChanges changes,
            WeeklyTables tables,
            Adjustments adjustments,
            BookedWeeks booked,
            AccuracyMetrics metrics,
            Outbox outbox,
            MeterRegistry meters) {
        this.cases = cases;
        this.changes = changes;
        this.tables = tables;
        this.adjustments = adjustments;
        this.booked = booked;
        this.metrics = metrics;
        this.outbox = outbox;
        duration = Timer.builder("feedernet.forecast.duration")
                .description("Time to make a case's forecast")
                .register(meters);
    }

    @Override
    public String kind() {
        return ForecastChanges.JOB;
    }

    /** One case's steady stream, or its first fit, must not hold up the others. */
    @Override
    public int threads() {
        return 3;
    }

    @Override
    public void run(Job job) {
        Polling.until(PATIENCE, () -> Optional.of(job.key()).filter(id -> changes.settled(id, QUIET, PATIENCE)));
        // The changes are read before the data, so the data is at least as new as they are.
        changes.pending(job.key()).ifPresent(pending -> answer(job, pending));
    }

    private void answer(Job job, ForecastChanges.Pending pending) {
        Timer.Sample started = Timer.start();
        Made made;
        try {
            made = make(cases.find(job.key()).orElseThrow());
        } catch (InvalidInputException hopeless) {
            LOG.warnf("Case %s cannot be forecast: %s", job.key(), hopeless.getMessage());
            job.finish(() -> changes.answered(pending));
            return;
        }
        started.stop(duration);
        job.finish(() -> {
            store(made, pending);
            changes.answered(pending);
        });
    }

    private Made make(KnownCase known) {
        Set<String> terminals = known.feederCase().weeklyKeys();
        boolean lanes = known.feederCase().hasLanes();
        // A revision may have removed a terminal or lane for which rows are still stored.
        UnaryOperator<List<WeeklyVolume>> inCase = rows ->
                rows.stream().filter(row -> terminals.contains(row.terminal())).toList();
        List<WeeklyVolume> stored = tables.actuals(known.id());
        List<WeeklyVolume> actuals = inCase.apply(stored);
        List<WeeklyVolume> override = inCase.apply(tables.override(known.id()));
        List<StoredAdjustment> adjusted = adjustments.of(known.id());
        CaseForecast modelled = forecaster.forecast(
                known.feederCase(),
                actuals,
                adjusted.stream().map(StoredAdjustment::adjustment).toList(),
                known.horizonStart(),
                known.horizonWeeks());
        WeeklyDemand weeks = modelled.outlook().expected();
        KnownWeeks carried = KnownWeeks.of(weeks, actuals);
        List<WeeklyVolume> floor =
                inCase
                        .apply(booked.coming(
                                known, modelled.outlook().withKnown(override).expected()))
                        .stream()
                        .filter(row -> !carried.has(row.terminal(), weeks.nearestIndex(row.weekStart())))
                        .toList();
        List<String> warnings = new ArrayList<>(modelled.warnings());
        if (!override.isEmpty() && KnownWeeks.of(weeks, override).byTerminal().isEmpty()) {
            warnings.add("The override has no week within the " + known.horizonWeeks() + " weeks from "
                    + known.horizonStart() + ".");
        }
        if (lanes && actuals.size() < stored.size()) {
            warnings.add(
                    (stored.size() - actuals.size())
                            + " row(s) of actuals are not used, as their origin and destination are no longer those of a lane. Post them again to count them.");
        }
        adjusted.stream()
                .filter(each -> !terminals.contains(each.terminal()))
                .forEach(
                        each -> warnings.add("Adjustment " + each.number() + " is not used: the case no longer has the "
                                + (lanes ? "lane " : "terminal ") + each.terminal() + "."));
        DemandOutlook outlook =
                modelled.outlook().withKnown(override).withFloor(floor).withBookedMixes(booked.mixes(known, weeks));
        return new Made(
                known,
                new CaseForecast(outlook, modelled.accuracy(), warnings, modelled.marks(), modelled.lanes()),
                actuals,
                !override.isEmpty());
    }

    private void store(Made made, ForecastChanges.Pending pending) {
        KnownCase known = made.known();
        DemandOutlook outlook = made.forecast().outlook();
        PublishedForecast stored = PublishedForecast.<PublishedForecast>findByIdOptional(known.id())
                .orElseGet(PublishedForecast::new);
        CaseForecast last = stored.number == 0 ? null : stored.view().forecast();
        if (last != null) {
            tables.keepPastForecasts(
                    known.id(),
                    Json.read(stored.knownJson, KnownWeeks.class)
                            .forecastsFor(last.outlook().expected(), made.actuals()));
        }
        if (last == null
                || stored.caseRevision != known.revision()
                || !last.outlook().equals(outlook)) {
            stored.number++;
            stored.caseRevision = known.revision();
            stored.cause = pending.cause();
            stored.publishedAt = Instant.now();
            WeeklyDemandPublished event = new WeeklyDemandPublished(
                    known.id(),
                    stored.number,
                    known.revision(),
                    pending.cause(),
                    pending.oldest(),
                    outlook,
                    known.generation());
            outbox.publish(
                    known.feederCase().hasLanes()
                            ? LaneDemandPublished.of(event, known.feederCase().lanes())
                            : event);
        }
        stored.caseId = known.id();
        stored.overridden = made.overridden();
        stored.json = Json.write(made.forecast());
        stored.knownJson = Json.write(KnownWeeks.of(outlook.expected(), made.actuals()));
        stored.persist();
        metrics.store(
                known.id(),
                made.forecast(),
                last == null || !last.accuracy().equals(made.forecast().accuracy()));
    }
}
