package org.feedernet.gateway.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feedernet.http.ProblemException;
import org.junit.jupiter.api.Test;

class WebhookRulesTest {
    @Test
    void noHostIsAllowedByDefault() {
        assertThatThrownBy(() -> new AllowedHosts(Optional.empty()).require("https://erp.example/hook"))
                .hasMessageContaining("FEEDERNET_WEBHOOKS_ALLOWED_HOSTS");
    }

    @Test
    void onlyTheNamedHostAndPortAreAllowed() {
        AllowedHosts hosts = new AllowedHosts(Optional.of(List.of("ERP.example", "chat.example:443")));
        assertThat(hosts.require("http://erp.example:8000/hook")).hasHost("erp.example");
        assertThat(hosts.require("https://chat.example/hook")).hasHost("chat.example");
        for (String url : List.of(
                "http://chat.example/",
                "https://erp.example.other.example/",
                "https://erp.example@other.example/",
                "ftp://erp.example/",
                "erp.example")) {
            assertThatThrownBy(() -> hosts.require(url), url).isInstanceOf(ProblemException.class);
        }
    }

    /** The example that the Standard Webhooks libraries test with. */
    @Test
    void aSignatureMatchesThePublishedExample() {
        assertThat(Signature.of(
                        "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw",
                        "msg_p5jXN8AQM9LWM0D4loKWxJek",
                        1614265330,
                        "{\"test\": 2432232314}"))
                .isEqualTo("v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=");
    }

    @Test
    void attemptsGoOnForAboutThreeDays() {
        Duration total = IntStream.range(1, WebhookSender.MAX_ATTEMPTS)
                .mapToObj(WebhookSender::pause)
                .reduce(Duration.ZERO, Duration::plus);
        assertThat(total.toHours()).isEqualTo(72);
    }

    @Test
    void aPauseIsAskedForInSecondsOrAsADateAndLastsADayAtMost() {
        Instant now = Instant.parse("2012-04-02T08:00:00Z");
        assertThat(Stream.of("120", "Mon, 02 Apr 2012 08:05:00 GMT", "999999999", "-5", "soon")
                        .map(value -> RetryAfter.of(value, now).toSeconds()))
                .containsExactly(120L, 300L, 86_400L, 0L, 0L);
    }
}
