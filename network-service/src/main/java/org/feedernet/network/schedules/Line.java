package org.feedernet.network.schedules;

import java.util.Objects;
import org.feedernet.model.design.Service;

/** A service as customers know it. Its code follows from its hub, ship type and calls alone, so it lasts as long as they do. */
public record Line(String code, Service service) {

    public String name() {
        return Objects.requireNonNullElseGet(service.name(), this::byCalls);
    }

    /** Its name in a plan that was stored without names. */
    public String byCalls() {
        return String.join(" - ", service.cycle());
    }
}
