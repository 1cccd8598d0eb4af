package org.feedernet.gateway.routes;

import java.util.Optional;
import java.util.stream.Collectors;
import org.feedernet.gateway.callers.Identity;
import org.feedernet.gateway.callers.Role;
import org.jspecify.annotations.Nullable;

/** A request's route, its plain path and the case it names. */
public record Match(Route route, String path, @Nullable String caseId) {
    /** Why the caller may not make this request, if so. */
    public Optional<String> refusal(Identity caller) {
        if (caller.roles().stream().noneMatch(route.roles()::contains)) {
            return Optional.of("The role " + caller.role().label() + " may not do this. It takes one of: "
                    + route.roles().stream().map(Role::label).collect(Collectors.joining(", ")) + ".");
        } else if (caseId != null && !caller.maySee(caseId)) {
            return Optional.of("This key is limited to other cases.");
        } else if (route.needsEveryCase() && caller.cases() != null) {
            return Optional.of(
                    "This route reaches across cases, so it takes an admin key that is not limited to cases.");
        }
        return Optional.empty();
    }
}
