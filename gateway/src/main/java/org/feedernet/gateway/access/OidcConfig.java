package org.feedernet.gateway.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** The settings under {@code feedernet.oidc}. OIDC is off until an issuer is given. */
@ConfigMapping(prefix = "feedernet.oidc")
public interface OidcConfig {
    Optional<String> issuer();

    Optional<String> audience();

    /** Dots lead into nested claims, as in Keycloak's {@code realm_access.roles}. */
    @WithDefault("roles")
    String rolesClaim();

    @WithDefault("feedernet_cases")
    String casesClaim();
}
