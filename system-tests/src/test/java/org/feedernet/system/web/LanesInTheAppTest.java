package org.feedernet.system.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.adminKey;
import static org.feedernet.system.TheSystem.awaitNetwork;
import static org.feedernet.system.TheSystem.url;

import org.junit.jupiter.api.Test;

/** The example with lanes that a first start has planned. */
class LanesInTheAppTest {
    @Test
    void plannerFollowsALegToALaneAndOnToItsDemand() {
        awaitNetwork("north-europe-lanes");
        try (Browser browser = new Browser()) {
            browser.open(url() + "/#key=" + adminKey());
            browser.find("nav a[aria-current]");
            browser.open(url() + "/#/north-europe-lanes/network?service=1&leg=1");
            browser.sees(".trace", "TEU, from");
            browser.sees("table[aria-label='Profit by service']", "$");

            String lane = browser.find(".on-board button").getText();
            browser.press(lane);
            browser.sees(".trace", lane, "TEU a week in");
            browser.find("table[aria-label='Paths of the lane'] .badge");
            assertThat(browser.address()).contains("lane=").doesNotContain("leg=");

            browser.press("Demand");
            browser.sees("select[aria-label=Lane]", lane);
            browser.find(".time-chart canvas");
            assertThat(browser.consoleErrors()).noneMatch(error -> error.contains("Uncaught"));
        }
    }
}
