package org.feedernet.system.ledger;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.feedernet.messaging.events.CaseRevised;
import org.feedernet.messaging.events.Event;
import org.feedernet.messaging.events.NetworkDesigned;
import org.feedernet.messaging.events.NetworkInForce;
import org.feedernet.messaging.events.PlanningState;
import org.feedernet.messaging.events.PlanningStateChanged;
import org.feedernet.messaging.events.ScenarioPlanned;
import org.feedernet.messaging.events.ScenarioRequested;
import org.feedernet.messaging.events.WeeklyDemandPublished;
import org.feedernet.model.demand.Demand;
import org.feedernet.model.demand.DemandOutlook;
import org.feedernet.model.demand.WeeklyDemand;
import org.feedernet.model.plan.Amendment;
import org.feedernet.model.plan.Assumption;
import org.feedernet.model.plan.Proposal;
import org.feedernet.network.rules.CaseBook;
import org.feedernet.network.rules.News;
import org.feedernet.network.rules.PlanVersion;
import org.feedernet.network.rules.Refusal;
import org.feedernet.network.rules.VersionRules;
import org.feedernet.optimizer.inputs.CaseInputs;
import org.feedernet.optimizer.inputs.LastAnswer;
import org.feedernet.optimizer.replanning.ReplanRound;
import org.feedernet.optimizer.replanning.ScenarioRound;
import org.feedernet.solver.SolveOptions;
import org.feedernet.solver.season.DesignCache;
import org.feedernet.solver.steady.Planner;
import org.jspecify.annotations.Nullable;

/**
 * The three services as their rules, with the events between them in one heap that is delivered in any order. Only the
 * forecast is a stand-in: it repeats the demand that it was last told.
 */
final class Services {
    private static final SolveOptions OPTIONS = SolveOptions.counted(50).withThreads(1);
    private static final Instant NOW = Instant.EPOCH;
    static final String ID = "tiny";

    final List<Event> inFlight = new ArrayList<>();
    final List<Event> published = new ArrayList<>();

    /** The TEU of each week of a season. */
    final double[] levels = new double[8];

    private final DesignCache designs;
    private CaseBook book = CaseBook.opening(ID, 0);
    private @Nullable PlanningState forecastState;
    private final Map<Long, WeeklyDemandPublished> forecasts = new HashMap<>();

    private final Map<Proposal, DemandOutlook> firstProposedFor = new IdentityHashMap<>();
    private @Nullable CaseRevised revision;
    private @Nullable PlanningState state;
    private @Nullable WeeklyDemandPublished forecast;
    private @Nullable NetworkInForce inForce;
    private @Nullable LastAnswer last;

    Services(DesignCache designs) {
        this.designs = designs;
    }

    CaseBook book() {
        return book;
    }

    /** Applies a rule at the network service, and returns false if it refuses. */
    boolean apply(UnaryOperator<CaseBook> rule) {
        CaseBook before = book;
        try {
            book = rule.apply(before);
        } catch (Refusal refusal) {
            return false;
        }
        List<Event> news = News.between(before, book);
        published.addAll(news);
        news.stream()
                .filter(event -> event instanceof CaseRevised
                        || event instanceof PlanningStateChanged
                        || event instanceof NetworkInForce)
                .forEach(inFlight::add);
        return true;
    }

    void deliver(Event event) {
        if (event instanceof NetworkDesigned answer) {
            apply(before -> VersionRules.received(before, answer, NOW));
        } else if (event instanceof CaseRevised revised) {
            revision = newer(revision, revised, kept -> kept.state().caseRevision());
            deliver(revised.state());
        } else if (event instanceof PlanningStateChanged changed) {
            deliver(changed.state());
        } else if (event instanceof WeeklyDemandPublished weeks) {
            forecast = newer(forecast, weeks, WeeklyDemandPublished::forecastNumber);
        } else if (event instanceof NetworkInForce network) {
            inForce = newer(inForce, network, NetworkInForce::number);
        }
    }

    /** Publishes a forecast of the levels, for the newest state that has arrived. */
    void forecast() {
        if (forecastState != null) {
            List<Demand> weeks = IntStream.range(0, forecastState.horizonWeeks())
                    .mapToObj(week -> TinyLine.week(levels[week % levels.length]))
                    .toList();
            WeeklyDemandPublished event = new WeeklyDemandPublished(
                    ID,
                    forecasts.size() + 1,
                    forecastState.caseRevision(),
                    "New actuals arrived",
                    NOW,
                    DemandOutlook.certain(WeeklyDemand.of(forecastState.horizonStart(), weeks)));
            forecasts.put(event.forecastNumber(), event);
            inFlight.add(event);
        }
    }

    /** A steady proposal that stands is sent again, with the figures of the forecast that it was made for. */
    DemandOutlook outlookOf(PlanVersion version) {
        return firstProposedFor.getOrDefault(
                version.plan().proposal(),
                forecasts.get(version.provenance().forecastNumber()).outlook());
    }

    /** Lets the optimizer answer its inputs, and returns false if it has nothing to answer. */
    boolean replan() {
        if (!canPlan()) {
            return false;
        }
        ReplanRound round = new ReplanRound(revision.feederCase(), state, forecast, inForce, last);
        if (!round.isDue()) {
            return false;
        }
        NetworkDesigned answer = round.answer(OPTIONS, request -> Planner.replan(request, OPTIONS, designs), () -> 0);
        last = LastAnswer.of(answer, state, NOW);
        if (answer.plan() != null && answer.plan().proposal() != null) {
            firstProposedFor.putIfAbsent(answer.plan().proposal(), forecast.outlook());
        }
        inFlight.add(answer);
        return true;
    }

    /** Whether the optimizer's inputs belong together. */
    boolean canPlan() {
        return revision != null
                && forecast != null
                && CaseInputs.matches(forecast, revision.state().caseRevision(), state);
    }

    /** What the optimizer makes of a scenario, from the inputs that it has. */
    ScenarioPlanned scenario(List<Assumption> assumptions, @Nullable List<Amendment> amendments) {
        return new ScenarioRound(
                        new ReplanRound(revision.feederCase(), state, forecast, inForce, null),
                        new ScenarioRequested(ID, 0, 1, 1, 0, 0, assumptions, amendments, false))
                .answer(feederCase -> OPTIONS);
    }

    private void deliver(PlanningState next) {
        state = newer(state, next, PlanningState::sequence);
        PlanningState before = forecastState;
        forecastState = state;
        if (before == null
                || before.caseRevision() != state.caseRevision()
                || before.horizonWeeks() != state.horizonWeeks()
                || !before.horizonStart().equals(state.horizonStart())) {
            forecast();
        }
    }

    private static <T> T newer(@Nullable T kept, T arrived, ToLongFunction<T> number) {
        return kept == null || number.applyAsLong(arrived) > number.applyAsLong(kept) ? arrived : kept;
    }
}
