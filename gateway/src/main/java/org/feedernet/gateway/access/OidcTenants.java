package org.feedernet.gateway.access;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.config.spi.ConfigSource;

/**
 * Turns {@code FEEDERNET_OIDC_*} into two tenants of quarkus-oidc. The default one checks access tokens, and another signs
 * people in. They are apart because their audiences differ: an ID token is meant for the client, not for the API.
 */
public final class OidcTenants implements ConfigSourceFactory {
    static final String WEB = "web";

    /** Below the environment, so that an operator can still set any {@code QUARKUS_OIDC_*}. */
    private static final int ORDINAL = 260;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        Function<String, Optional<String>> setting = name -> Optional.ofNullable(context.getValue("feedernet." + name))
                .map(ConfigValue::getValue)
                .filter(value -> !value.isBlank());
        Map<String, String> settings = new HashMap<>();
        Optional<String> issuer = setting.apply("oidc.issuer");
        settings.put("quarkus.oidc.tenant-enabled", Boolean.toString(issuer.isPresent()));
        if (issuer.isPresent()) {
            api(issuer.get(), setting).forEach((name, value) -> settings.put("quarkus.oidc." + name, value));
            if (setting.apply("oidc.client-id").isPresent()) {
                web(issuer.get(), setting)
                        .forEach((name, value) -> settings.put("quarkus.oidc." + WEB + "." + name, value));
            }
        }
        return List.of(new PropertiesConfigSource(settings, "feedernet.oidc", ORDINAL));
    }

    private static Map<String, String> provider(String issuer) {
        return new HashMap<>(Map.of(
                "auth-server-url", issuer,
                "connection-timeout", "3S",
                "token.issuer", issuer,
                "token.lifespan-grace", "30",
                "token.subject-required", "true",
                "token.issued-at-required", "false",
                "token.allow-jwt-introspection", "false",
                "token.allow-opaque-token-introspection", "false",
                // A token with an unknown key id has the provider's keys read again, at most this often.
                "token.forced-jwk-refresh-interval", "5S",
                "jwks.try-all", "true"));
    }

    private static Map<String, String> api(String issuer, Function<String, Optional<String>> setting) {
        Map<String, String> api = provider(issuer);
        setting.apply("oidc.audience").ifPresent(audience -> api.put("token.audience", audience.replace(",", "\\,")));
        return api;
    }

    private static Map<String, String> web(String issuer, Function<String, Optional<String>> setting) {
        Map<String, String> web = provider(issuer);
        String publicUrl = setting.apply("public-url").orElse("").replaceFirst("/$", "");
        // All instances share the gateway token, so each can read the cookies that another has set.
        String cookieSecret = Secrets.hash(
                        "cookies " + setting.apply("gateway-token").orElse(""))
                .substring(0, 32);
        web.put("application-type", "web-app");
        web.put("client-id", setting.apply("oidc.client-id").orElseThrow());
        setting.apply("oidc.client-secret")
                .ifPresent(secret -> web.put("credentials.secret", secret.replace("$", "\\$")));
        web.put(
                "authentication.scopes",
                setting.apply("oidc.scopes").orElse("profile").strip().replaceAll("[ ,]+", ","));
        web.put("authentication.redirect-path", publicUrl + SignIn.START);
        web.put("authentication.cookie-force-secure", Boolean.toString(publicUrl.startsWith("https:")));
        web.put("authentication.remove-redirect-parameters", "false");
        web.put("authentication.pkce-required", "true");
        web.put("authentication.nonce-required", "true");
        web.put("authentication.state-secret", cookieSecret);
        web.put("authentication.session-age-extension", "8H");
        web.put("token.refresh-expired", "true");
        web.put("token-state-manager.encryption-secret", cookieSecret);
        return web;
    }
}
