package org.feedernet.solver.season;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.model.Tolerance;
import org.feedernet.model.cases.FreightRate;
import org.feedernet.model.costing.Hubs;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.Service;
import org.feedernet.model.plan.Outturn;
import org.feedernet.model.plan.Performance;
import org.feedernet.model.plan.Risk;
import org.feedernet.model.plan.SailedService;
import org.feedernet.model.plan.SailedWeek;

/** Sails a period's design through the forecast and its sample paths, week by week. Cargo left behind is not carried later. */
final class PaperSailing {
    private static final double RISK_QUANTILE = 0.9;

    private final Horizon horizon;
    private final Span span;
    private final Span ahead;
    private final Design design;
    private final Hubs hubs;
    private final List<ServiceLoading> services;
    private final Set<String> declinable;
    private final double[] leftBehindByPath;
    private final double[] overrunWeeksByPath;
    private final double[] serviceLevels;

    private record Week(SailedWeek totals, ServiceLoading.Week[] services) {}

    PaperSailing(Horizon horizon, Span span, Design design) {
        this.horizon = horizon;
        this.span = span;
        this.design = design;
        hubs = horizon.tariffs().hubs().chosenBy(design.rotations());
        ahead = horizon.ahead(span);
        services = design.services().stream()
                .map(service -> new ServiceLoading(horizon.tariffs(), service))
                .toList();
        declinable = horizon.feederCase().freightRates().stream()
                .map(FreightRate::terminal)
                .collect(Collectors.toSet());
        int paths = horizon.paths().size();
        leftBehindByPath = new double[paths];
        overrunWeeksByPath = new double[paths];
        serviceLevels = new double[services.size()];
        for (int path = 0; path < paths; path++) {
            for (int index = ahead.first(); index < ahead.end(); index++) {
                Week week = sail(index, horizon.paths().get(path).get(index));
                leftBehindByPath[path] += week.totals().leftBehindTeu();
                overrunWeeksByPath[path] += Math.min(1, week.totals().overrunServices());
                for (int i = 0; i < services.size(); i++) {
                    serviceLevels[i] += week.services()[i].fits() ? 1 : 0;
                }
            }
        }
        Arrays.setAll(serviceLevels, i -> serviceLevels[i] / (paths * ahead.weeks()));
    }

    /** Revenue lost on declined cargo steers the design, but is no cost of the cargo carried. */
    private static double paidUsd(Design design) {
        return design.totalCostUsd() - design.costs().lostRevenueUsd();
    }

    /** The risk of consecutive periods together: a path's bad weeks add up across them. */
    static Risk risk(List<PaperSailing> sailings) {
        if (sailings.isEmpty()) {
            return Risk.NONE;
        }
        int paths = sailings.get(0).leftBehindByPath.length;
        double[] leftBehind = IntStream.range(0, paths)
                .mapToDouble(path -> sailings.stream()
                        .mapToDouble(sailing -> sailing.leftBehindByPath[path])
                        .sum())
                .sorted()
                .toArray();
        return new Risk(
                paths,
                Arrays.stream(leftBehind).sum() / paths,
                leftBehind[Tolerance.unitsFor(RISK_QUANTILE * paths, 1) - 1],
                sailings.stream()
                                .flatMapToDouble(sailing -> Arrays.stream(sailing.overrunWeeksByPath))
                                .sum()
                        / paths,
                sailings.stream()
                        .flatMapToDouble(sailing -> Arrays.stream(sailing.serviceLevels))
                        .min()
                        .orElse(1));
    }

    Performance performance() {
        List<Week> coming = IntStream.range(ahead.first(), ahead.end())
                .mapToObj(index -> sail(index, horizon.weeks().get(index)))
                .toList();
        List<SailedWeek> weeks = Stream.concat(
                        IntStream.range(span.first(), ahead.first()).mapToObj(this::passed),
                        coming.stream().map(Week::totals))
                .toList();
        return new Performance(
                Outturn.of(weeks, paidUsd(design)),
                risk(List.of(this)),
                weeks,
                IntStream.range(0, services.size())
                        .mapToObj(i -> summary(i, coming))
                        .toList());
    }

    /** A week that has passed was sailed by the network then in force. */
    private SailedWeek passed(int index) {
        return horizon.inForce().stream()
                .flatMap(period -> period.performance().weeks().stream())
                .filter(week -> week.start().equals(horizon.date(index)))
                .findFirst()
                .orElseGet(() -> sail(index, horizon.weeks().get(index)).totals());
    }

    private SailedService summary(int index, List<Week> weeks) {
        Service service = services.get(index).service();
        List<ServiceLoading.Week> own =
                weeks.stream().map(week -> week.services()[index]).toList();
        List<SailedService.SailedLeg> legs = IntStream.range(0, service.legs().size())
                .mapToObj(leg -> {
                    var use = own.stream()
                            .mapToDouble(week -> week.legLoadTeu()[leg] / service.capacityTeu())
                            .summaryStatistics();
                    return new SailedService.SailedLeg(
                            service.legs().get(leg).from(),
                            service.legs().get(leg).to(),
                            use.getAverage(),
                            use.getMax());
                })
                .toList();
        var use = own.stream()
                .mapToDouble(week -> week.peakLoadTeu() / service.capacityTeu())
                .summaryStatistics();
        return new SailedService(
                use.getAverage(),
                use.getMax(),
                own.stream().mapToDouble(ServiceLoading.Week::leftBehindTeu).sum(),
                weeks.stream()
                        .filter(week -> week.services()[index].overrun())
                        .map(week -> week.totals().start())
                        .toList(),
                serviceLevels[index],
                legs);
    }

    private Week sail(int index, Demand demand) {
        ServiceLoading.Week[] loaded = new ServiceLoading.Week[services.size()];
        Map<String, Double> bookedTeu = new HashMap<>();
        Cargo throughSecondHub = hubs.second().map(demand::at).orElse(Cargo.NONE);
        double leftTeu = 0;
        double peakTeu = 0;
        double slots = 0;
        int overruns = 0;
        // A design lists its shuttles last, so they meet what the second hub's services have carried.
        for (int i = 0; i < services.size(); i++) {
            Service service = services.get(i).service();
            Cargo forShuttle = throughSecondHub;
            Cargo[] own = services.get(i).booked(demand::at);
            loaded[i] = services.get(i).load(service.shuttle() ? services.get(i).booked(hub -> forShuttle) : own);
            for (int call = 0; call < own.length; call++) {
                bookedTeu.merge(service.calls().get(call), own[call].totalTeu(), Double::sum);
                if (!service.hub().equals(hubs.main())) {
                    throughSecondHub = throughSecondHub.plus(loaded[i].carried()[call]);
                }
            }
            leftTeu += loaded[i].leftBehindTeu();
            peakTeu += loaded[i].peakLoadTeu();
            slots += service.capacityTeu();
            overruns += loaded[i].overrun() ? 1 : 0;
        }
        double declinedTeu = 0;
        for (Map.Entry<String, Cargo> terminal : demand.weekly().entrySet()) {
            double teu = terminal.getValue().totalTeu();
            double unbooked = teu - bookedTeu.getOrDefault(terminal.getKey(), 0.0);
            if (unbooked > Tolerance.EPSILON * Math.max(1, teu)
                    && !terminal.getKey().equals(hubs.main())) {
                declinedTeu += declinable.contains(terminal.getKey()) ? unbooked : 0;
                leftTeu += declinable.contains(terminal.getKey()) ? 0 : unbooked;
            }
        }
        double part = horizon.days(new Span(index, index + 1)) / 7;
        double offeredTeu = horizon.offeredTeu(index, demand);
        return new Week(
                new SailedWeek(
                        horizon.date(index),
                        offeredTeu,
                        offeredTeu - part * (declinedTeu + leftTeu),
                        part * declinedTeu,
                        part * leftTeu,
                        slots > 0 ? peakTeu / slots : 0,
                        overruns),
                loaded);
    }
}
