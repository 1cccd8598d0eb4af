package org.feedernet.gateway.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.util.Optional;

/** The settings under {@code feedernet.oidc}. OIDC is off until an issuer is given. */
@ConfigMapping(prefix = "feedernet.oidc")
public interface OidcConfig {
    Optional<String> issuer();

    Optional<String> audience();

    /** Dots lead into nested claims, as in Keycloak's {@code realm_access.roles}. */
    @WithDefault("roles")
    String rolesClaim();

    /** Once this is set, a user without the claim has no case. */
    @WithName("cases-claim")
    Optional<String> requiredCasesClaim();

    default String casesClaim() {
        return requiredCasesClaim().orElse("feedernet_cases");
    }

    /** Turns on the web app's sign-in. */
    Optional<String> clientId();

    Optional<String> clientSecret();

    /** Asked for at a sign-in, beside {@code openid}. */
    Optional<String> scopes();
}
