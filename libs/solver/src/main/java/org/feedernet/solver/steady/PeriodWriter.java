package org.feedernet.solver.steady;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.feedernet.model.costing.SampledWeeks;
import org.feedernet.model.costing.Violation;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Costs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Rotation;
import org.feedernet.model.design.Service;
import org.feedernet.model.plan.Outturn;
import org.feedernet.model.plan.Performance;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.SailedService;
import org.feedernet.model.plan.SailedWeek;
import org.feedernet.model.plan.WeekCost;
import org.feedernet.model.settings.Settings;

/** Writes one period: its design over the fresh sample with the charters that the plan really has, and its weeks. */
final class PeriodWriter {
    private final Situation situation;
    private final Timeline timeline;
    private final Sample sample;
    private final Weeks span;
    private final List<Rotation> network;
    private final List<Charters> charters;
    private final double changeUsd;
    private final SpanCosting costing;

    PeriodWriter(Situation situation, Weeks span, List<Rotation> network, List<Charters> charters, double changeUsd) {
        this.situation = situation;
        this.timeline = situation.timeline();
        this.sample = situation.samples().fresh();
        this.span = span;
        this.network = network;
        this.charters = charters;
        this.changeUsd = changeUsd;
        costing = situation.costing(sample, span);
    }

    /** Whether the case still has all its terminals and ship types. */
    boolean canBeCosted() {
        return costing.evaluate(network).violations().stream().noneMatch(fault -> fault.rule() == Violation.Rule.FORM);
    }

    PathTotals totals() {
        double fixedUsd = changeUsd + capital(span).totalUsd();
        return new PathTotals(
                Arrays.stream(costing.usdByPath(network))
                        .map(usd -> usd + fixedUsd)
                        .toArray(),
                costing.overflowTeuByPath(network));
    }

    Period period(Map<String, Rotation> names) {
        Design sailed = costing.evaluate(network).design();
        Costs costs = sailed.costs().withCapital(0, 0, 0, 0).plus(capital(span)).withChange(changeUsd);
        Design design = costing.describe(network, situation.names().name(sailed.rotations(), List.of(names)))
                .recosted(
                        costs,
                        charters.stream()
                                .map(type -> type.use(7 * span.end() - 1))
                                .toList());
        Demand mean = sample.mean(span);
        return new Period(
                timeline.date(span.first()),
                span.count(),
                design,
                mean,
                performance(design),
                totals().expectation(
                                design.costsWithLeftAsOverflow(),
                                design.leftTeu(),
                                InForceCheck.atMeanDemandUsd(situation, mean, design)),
                weekCosts(sailed));
    }

    private Costs capital(Weeks weeks) {
        return charters.stream().map(type -> type.costs(timeline, weeks)).reduce(Costs.NONE, Costs::plus);
    }

    private List<WeekCost> weekCosts(Design sailed) {
        SampledWeeks sampled = costing.byWeek(network);
        double meanVoyagesUsd =
                (costing.usd(network) - sailed.costsWithLeftAsOverflow().overflowUsd()) * 7 / sailed.days();
        return span.stream()
                .mapToObj(week -> {
                    double part = timeline.part(week);
                    return WeekCost.of(
                            timeline.date(week),
                            offeredTeu(week),
                            part * costing.meanIn(week, sampled::overflowTeu),
                            part * (meanVoyagesUsd + costing.meanIn(week, sampled::extraUsd)),
                            capital(new Weeks(week, week + 1)).totalUsd(),
                            week == span.first() ? changeUsd : 0,
                            part * costing.meanIn(week, sampled::overflowUsd));
                })
                .toList();
    }

    /** The design in each week of the forecast. No rotation overruns: the cargo gives way. */
    private Performance performance(Design design) {
        List<Design> sailings = span.stream()
                .mapToObj(week -> situation.sailing().sail(design, sample.expected(week), 7 * timeline.part(week)))
                .toList();
        List<SailedWeek> weeks = span.stream()
                .mapToObj(week -> sailedWeek(week, sailings.get(week - span.first())))
                .toList();
        List<Double> levels = costing.byWeek(network).serviceLevels();
        return new Performance(
                Outturn.of(weeks, design.totalCostUsd() - design.costs().lostRevenueUsd()),
                totals().risk(levels.stream().min(Double::compare).orElse(1.0)),
                weeks,
                IntStream.range(0, design.services().size())
                        .mapToObj(i -> sailedService(sailings, i, levels.get(i)))
                        .toList());
    }

    private SailedWeek sailedWeek(int week, Design sailing) {
        double declinedTeu = timeline.part(week)
                * sailing.declined().stream()
                        .mapToDouble(cargo -> cargo.importTeuPerWeek() + cargo.exportTeuPerWeek())
                        .sum();
        double slots =
                sailing.services().stream().mapToDouble(Service::capacityTeu).sum();
        return new SailedWeek(
                timeline.date(week),
                offeredTeu(week),
                offeredTeu(week) - declinedTeu - sailing.overflowTeu(),
                declinedTeu,
                sailing.overflowTeu(),
                slots > 0
                        ? sailing.services().stream()
                                        .mapToDouble(Service::peakLoadTeu)
                                        .sum()
                                / slots
                        : 0,
                0);
    }

    private static SailedService sailedService(List<Design> sailings, int index, double level) {
        List<Service> weeks =
                sailings.stream().map(sailing -> sailing.services().get(index)).toList();
        Service first = weeks.get(0);
        DoubleSummaryStatistics use =
                weeks.stream().mapToDouble(Service::utilisation).summaryStatistics();
        List<SailedService.SailedLeg> legs = IntStream.range(0, first.legs().size())
                .mapToObj(leg -> {
                    DoubleSummaryStatistics load = weeks.stream()
                            .mapToDouble(week -> week.legs().get(leg).loadTeu() / first.capacityTeu())
                            .summaryStatistics();
                    return new SailedService.SailedLeg(
                            first.legs().get(leg).from(), first.legs().get(leg).to(), load.getAverage(), load.getMax());
                })
                .toList();
        return new SailedService(
                use.getAverage(),
                use.getMax(),
                sailings.stream()
                        .mapToDouble(sailing -> sailing.days()
                                / 7
                                * sailing.services().get(index).overflowTeuPerWeek())
                        .sum(),
                List.of(),
                level,
                legs);
    }

    /** The hub's own cargo needs no feeder. */
    private double offeredTeu(int week) {
        Demand demand = sample.expected(week);
        return timeline.part(week)
                * (demand.totalTeu()
                        - timeline.feederCase()
                                .find(Settings.HUB)
                                .map(demand::at)
                                .orElse(Cargo.NONE)
                                .totalTeu());
    }
}
