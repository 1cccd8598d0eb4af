package org.feedernet.optimizer.replanning;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.function.Consumer;
import org.feedernet.messaging.EventHandler;
import org.feedernet.messaging.events.CaseRevised;
import org.feedernet.messaging.events.Event;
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

    InputEvents(Inputs inputs, Jobs jobs) {
        this.inputs = inputs;
        this.jobs = jobs;
    }

    @Produces
    @Singleton
    EventHandler<CaseRevised> revisions() {
        return new Recorded<>(CaseRevised.class, inputs::store, jobs);
    }

    @Produces
    @Singleton
    EventHandler<PlanningStateChanged> states() {
        return new Recorded<>(PlanningStateChanged.class, event -> inputs.store(event.caseId(), event.state()), jobs);
    }

    @Produces
    @Singleton
    EventHandler<WeeklyDemandPublished> forecasts() {
        return new Recorded<>(WeeklyDemandPublished.class, inputs::store, jobs);
    }

    @Produces
    @Singleton
    EventHandler<NetworkInForce> networks() {
        return new Recorded<>(NetworkInForce.class, inputs::store, jobs);
    }

    private record Recorded<E extends Event>(Class<E> type, Consumer<E> store, Jobs jobs) implements EventHandler<E> {
        @Override
        public void handle(E event) {
            store.accept(event);
            jobs.request(Replanning.KIND, event.caseId());
        }
    }
}
