package org.feedernet.network.actuals;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.feedernet.model.demand.Cargo;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.WeeklyVolume;
import org.feedernet.model.plan.Advice;
import org.feedernet.model.scorecard.Scorecard;
import org.feedernet.model.scorecard.ScoredWeek;
import org.feedernet.model.scorecard.WeekScorer;
import org.feedernet.network.cases.CaseRow;
import org.feedernet.network.cases.Cases;
import org.feedernet.network.versions.PlannedNetwork;
import org.feedernet.network.versions.ServedVersion;
import org.feedernet.network.versions.Versions;
import org.feedernet.sea.SeaRouter;

/** Scores each week that has actuals against the last version that was planned before it sailed. */
@ApplicationScoped
public class Scorecards {
    private static final int CACHED_CASES = 250;

    private final Cases cases;
    private final Versions versions;
    private final PostedActuals actuals;
    /** The metrics ask every few seconds, and a scorecard changes about once a week. */
    private final Cache<List<Object>, Scorecard> cards =
            Caffeine.newBuilder().maximumSize(CACHED_CASES).build();

    Scorecards(Cases cases, Versions versions, PostedActuals actuals) {
        this.cases = cases;
        this.versions = versions;
        this.actuals = actuals;
    }

    public Scorecard of(CaseRow row) {
        Optional<String> advice = Advice.on(cases.current(row));
        if (advice.isPresent()) {
            return Scorecard.of(List.of(), List.of(advice.get()));
        }
        List<ServedVersion> served = versions.served(row);
        if (served.isEmpty()) {
            return Scorecard.of(List.of(), List.of("No network is in force yet."));
        }
        return cards.get(
                List.of(row.id, row.generation, row.revision, actuals.number(row.id), served),
                key -> scored(row, served));
    }

    private Scorecard scored(CaseRow row, List<ServedVersion> served) {
        Map<LocalDate, Map<String, Cargo>> came = new TreeMap<>();
        for (WeeklyVolume volume : actuals.laidOver(row.id, cases.current(row)).actuals()) {
            came.computeIfAbsent(planWeek(volume.weekStart(), row.horizonStart), week -> new HashMap<>())
                    .put(volume.terminal(), new Cargo(volume.importTeu(), volume.exportTeu()));
        }
        Map<Integer, WeekScorer> scorers = new HashMap<>();
        List<ScoredWeek> weeks = new ArrayList<>();
        came.forEach((week, cargo) -> servingIn(week, served)
                .flatMap(version -> scorers.computeIfAbsent(version.number(), number -> scorer(row, number))
                        .score(week, new Demand(cargo)))
                .ifPresent(weeks::add));
        return Scorecard.of(
                weeks,
                weeks.isEmpty()
                        ? List.of("No actuals have been posted for a week that was planned with an overflow price.")
                        : List.of());
    }

    /** A network that was first planned in the middle of a week has that week too. */
    private static Optional<ServedVersion> servingIn(LocalDate week, List<ServedVersion> served) {
        return served.stream()
                .filter(version -> !version.plannedOn().isAfter(week))
                .reduce((earlier, later) -> later)
                .or(() -> served.stream()
                        .findFirst()
                        .filter(first -> first.plannedOn().isBefore(week.plusWeeks(1))));
    }

    /** The week of the plan that shares most days with a reported one. */
    private static LocalDate planWeek(LocalDate reported, LocalDate seasonStart) {
        return reported.plusDays(3).with(TemporalAdjusters.previousOrSame(seasonStart.getDayOfWeek()));
    }

    private WeekScorer scorer(CaseRow row, int number) {
        PlannedNetwork network = versions.numbered(row.id, number);
        return new WeekScorer(number, SeaRouter.complete(network.feederCase()), network.plan());
    }
}
