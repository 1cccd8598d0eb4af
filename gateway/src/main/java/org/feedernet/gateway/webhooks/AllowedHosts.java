package org.feedernet.gateway.webhooks;

import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.http.ProblemException;
import org.jspecify.annotations.Nullable;

/** Where webhooks may point: hosts, each with or without a port, named exactly by the operator. None by default. */
@Singleton
class AllowedHosts {
    private final Set<String> allowed;

    AllowedHosts(@ConfigProperty(name = "feedernet.webhooks.allowed-hosts") Optional<List<String>> allowed) {
        this.allowed = allowed.orElse(List.of()).stream()
                .map(host -> host.strip().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    URI require(@Nullable String url) {
        URI address;
        try {
            address = new URI(Objects.requireNonNullElse(url, ""));
        } catch (URISyntaxException e) {
            throw malformed();
        }
        boolean secure = "https".equals(address.getScheme());
        if ((!secure && !"http".equals(address.getScheme()))
                || address.getHost() == null
                || address.getRawUserInfo() != null
                || address.getPort() > 65_535
                || address.toString().length() > 2000) {
            throw malformed();
        }
        String host = address.getHost().toLowerCase(Locale.ROOT);
        int port = address.getPort() >= 0 ? address.getPort() : secure ? 443 : 80;
        if (!allowed.contains(host) && !allowed.contains(host + ":" + port)) {
            throw new ProblemException(
                    422,
                    "Webhooks may not go to " + host + ":" + port
                            + ". An operator can add the host to FEEDERNET_WEBHOOKS_ALLOWED_HOSTS.");
        }
        return address;
    }

    private static ProblemException malformed() {
        return ProblemException.badRequest("url must be an http or https address without a user name or password.");
    }
}
