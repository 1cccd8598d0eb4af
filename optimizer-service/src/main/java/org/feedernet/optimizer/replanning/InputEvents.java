package org.feedernet.optimizer.replanning;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.cases.Generations;
import org.feedernet.messaging.events.CaseDeleted;
import org.feedernet.messaging.events.CaseRevised;
import org.feedernet.messaging.events.Event;
import org.feedernet.messaging.events.LaneDemandPublished;
import org.feedernet.messaging.events.NetworkInForce;
import org.feedernet.messaging.events.PlanningStateChanged;
import org.feedernet.messaging.events.WeeklyDemandPublished;
import org.feedernet.messaging.jobs.Jobs;
import org.feedernet.optimizer.inputs.Inputs;

/** The events that change what a case should be planned from. Each is stored, and asks for a replan. */
@ApplicationScoped
class InputEvents {
    private final Inputs inputs;
    private final Jobs jobs;
    private final Generations generations;

    InputEvents(Inputs inputs, Jobs jobs, Generations generations) {
        this.inputs = inputs;
        this.jobs = jobs;
        this.generations = generations;
    }

    @Produces
    @Singleton
    EventHandler<CaseRevised> revisions() {
        return recorded(CaseRevised.class, event -> event.state().generation(), inputs::store);
    }

    @Produces
    @Singleton
    EventHandler<PlanningStateChanged> states() {
        return recorded(
                PlanningStateChanged.class,
                event -> event.state().generation(),
                event -> inputs.store(event.caseId(), event.state()));
    }

    @Produces
    @Singleton
    EventHandler<WeeklyDemandPublished> forecasts() {
        return recorded(WeeklyDemandPublished.class, WeeklyDemandPublished::generation, inputs::store);
    }

    @Produces
    @Singleton
    EventHandler<LaneDemandPublished> laneForecasts() {
        return forecasts().taking(LaneDemandPublished.class, LaneDemandPublished::keyed);
    }

    @Produces
    @Singleton
    EventHandler<NetworkInForce> networks() {
        return recorded(NetworkInForce.class, event -> event.provenance().generation(), inputs::store);
    }

    @Produces
    @Singleton
    EventHandler<CaseDeleted> deletions() {
        return new Handler<>(CaseDeleted.class, event -> generations.end(event.caseId(), event.generation()));
    }

    private <E extends Event> EventHandler<E> recorded(Class<E> type, ToIntFunction<E> generation, Consumer<E> store) {
        return new Handler<>(type, event -> {
            if (generations.admit(event.caseId(), generation.applyAsInt(event))) {
                store.accept(event);
                jobs.request(Replanning.KIND, event.caseId());
            }
        });
    }

    private record Handler<E extends Event>(Class<E> type, Consumer<E> action) implements EventHandler<E> {
        @Override
        public void handle(E event) {
            action.accept(event);
        }
    }
}
