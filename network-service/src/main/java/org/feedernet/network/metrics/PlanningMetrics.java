package org.feedernet.network.metrics;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.plan.Season;
import org.feedernet.model.scorecard.Scorecard;
import org.feedernet.network.actuals.Scorecards;
import org.feedernet.network.cases.Answer;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.charter.CharterLedger;
import org.feedernet.network.versions.Versions;

/** Gauges by case, read from the database so that every instance tells the same. Only the oldest cases get series. */
@ApplicationScoped
class PlanningMetrics {
    private static final int DUE_WITHIN_DAYS = 14;
    private static final int MAX_SHIP_TYPES = 12;

    private final Cases cases;
    private final Versions versions;
    private final CharterLedger ledger;
    private final Scorecards scorecards;
    private final int maxCases;
    private final Map<Series, MultiGauge> gauges = new EnumMap<>(Series.class);
    private Map<List<?>, List<Sample>> networks = Map.of();

    private enum Series {
        COST("feedernet.season.cost.usd", "Cost of the current season in the version in force"),
        UTILISATION("feedernet.utilisation.ratio", "Expected utilisation in the current period"),
        SHIPS("feedernet.ships", "Ships of the current period, by type and tenure"),
        SCORED_COST("feedernet.scorecard.cost.usd", "Cost of the weeks with actuals, as planned and as it was"),
        SCORED_OVERFLOW(
                "feedernet.scorecard.overflow.teu", "Overflow of the weeks with actuals, as planned and as it was"),
        REPLACED("feedernet.scorecard.services.replaced", "Services replaced in the weeks with actuals"),
        DUE("feedernet.charter.decisions.due", "Planned charter decisions whose notice date is within two weeks"),
        WAITING("feedernet.proposals.waiting", "1 while a version waits for approval"),
        FAILED("feedernet.plan.failed", "1 while the last replan has failed");

        private final String metric;
        private final String meaning;

        Series(String metric, String meaning) {
            this.metric = metric;
            this.meaning = meaning;
        }
    }

    private record Sample(Series series, Tags tags, double value) {}

    PlanningMetrics(
            Cases cases,
            Versions versions,
            CharterLedger ledger,
            Scorecards scorecards,
            MeterRegistry meters,
            @ConfigProperty(name = "feedernet.metrics.max-cases", defaultValue = "200") int maxCases) {
        this.cases = cases;
        this.versions = versions;
        this.ledger = ledger;
        this.scorecards = scorecards;
        this.maxCases = maxCases;
        for (Series series : Series.values()) {
            gauges.put(
                    series,
                    MultiGauge.builder(series.metric)
                            .description(series.meaning)
                            .register(meters));
        }
    }

    @Scheduled(
            every = "5s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    synchronized void refresh() {
        List<Sample> samples = QuarkusTransaction.requiringNew().call(this::samples);
        gauges.forEach((series, gauge) -> gauge.register(
                samples.stream()
                        .filter(sample -> sample.series() == series)
                        .<MultiGauge.Row<?>>map(sample -> MultiGauge.Row.of(sample.tags(), sample.value()))
                        .toList(),
                true));
    }

    private List<Sample> samples() {
        List<Sample> samples = new ArrayList<>();
        Map<List<?>, List<Sample>> stillCurrent = new HashMap<>();
        Map<String, Long> due = ledger.dueWithin(DUE_WITHIN_DAYS);
        for (CaseRow row : cases.find("archived = false order by position")
                .range(0, maxCases - 1)
                .list()) {
            Tags tags = Tags.of("case", row.id);
            samples.add(new Sample(Series.DUE, tags, (double) due.getOrDefault(row.id, 0L)));
            samples.add(new Sample(Series.WAITING, tags, row.proposal > 0 ? 1 : 0));
            samples.add(new Sample(
                    Series.FAILED,
                    tags,
                    row.answer()
                                    .filter(answer -> answer.outcome() == NetworkDesigned.Outcome.FAILED)
                                    .isPresent()
                            ? 1
                            : 0));
            if (row.hasNetwork()) {
                List<?> key = List.of(
                        row.id,
                        row.generation,
                        row.versionInForce,
                        row.planningDate,
                        row.answer().map(Answer::caseRevision));
                List<Sample> network = Optional.ofNullable(networks.get(key)).orElseGet(() -> ofNetwork(row, tags));
                stillCurrent.put(key, network);
                samples.addAll(network);
                samples.addAll(ofScorecard(scorecards.of(row), tags));
            }
        }
        networks = stillCurrent;
        return samples;
    }

    private static List<Sample> ofScorecard(Scorecard card, Tags tags) {
        Tags planned = tags.and("figure", "planned");
        Tags actual = tags.and("figure", "actual");
        return card.weeks().isEmpty()
                ? List.of()
                : List.of(
                        new Sample(Series.SCORED_COST, planned, card.plannedCostUsd()),
                        new Sample(Series.SCORED_COST, actual, card.actualCostUsd()),
                        new Sample(Series.SCORED_OVERFLOW, planned, card.plannedOverflowTeu()),
                        new Sample(Series.SCORED_OVERFLOW, actual, card.actualOverflowTeu()),
                        new Sample(Series.REPLACED, tags, card.servicesReplaced()));
    }

    private List<Sample> ofNetwork(CaseRow row, Tags tags) {
        Plan plan = versions.inForce(row.id).plan();
        Period period = plan.periodOn(row.planningDate).orElse(plan.periods().get(0));
        double costUsd = plan.seasons().stream()
                .filter(season -> !season.start().isAfter(period.start()))
                .reduce((earlier, later) -> later)
                .map(Season::totalCostUsd)
                .orElse(plan.totalCostUsd());
        List<Sample> samples = new ArrayList<>(List.of(
                new Sample(Series.COST, tags, costUsd),
                new Sample(
                        Series.UTILISATION,
                        tags,
                        period.performance().expected().utilisation())));
        period.design().fleet().stream()
                .limit(MAX_SHIP_TYPES)
                .forEach(use -> Map.of(
                                "owned",
                                use.owned(),
                                "chartered_in",
                                use.charteredIn(),
                                "chartered_out",
                                use.charteredOut())
                        .forEach((tenure, ships) -> samples.add(new Sample(
                                Series.SHIPS, tags.and("type", use.shipType()).and("tenure", tenure), ships))));
        return samples;
    }
}
