package org.feedernet.gateway.routes;

import java.util.Set;
import org.feedernet.gateway.callers.Role;

/**
 * A line of {@code routes.txt}.
 *
 * @param roles empty for a route that needs no key
 */
public record Route(String method, String template, String service, Set<Role> roles, Set<Option> options) {
    public static final String GATEWAY = "gateway";
    static final String CASE_PARAMETER = "{id}";

    /** See the head of {@code routes.txt}. */
    public enum Option {
        LARGE,
        TALLY,
        READ,
        COSTS
    }

    public boolean isOpen() {
        return roles.isEmpty();
    }

    public boolean changesData() {
        return !method.equals("GET") && !options.contains(Option.READ);
    }

    /** Keys, webhooks and dead letters reach across cases, so an admin limited to some must not have them. */
    public boolean needsEveryCase() {
        return roles.equals(Set.of(Role.ADMIN)) && !template.contains(CASE_PARAMETER);
    }

    /** The path at which the route's own service answers a public path. */
    public String innerPath(String path) {
        String prefix = "/api/v1/admin/services/" + service + "/";
        return path.startsWith(prefix) ? "/api/v1/admin/" + path.substring(prefix.length()) : path;
    }
}
