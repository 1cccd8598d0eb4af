package org.feedernet.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.testing.Requests.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.TestProfile;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.HashMap;
import java.util.Map;
import org.feedernet.gateway.Neighbours;
import org.feedernet.testing.Requests;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(Neighbours.Profile.class)
class SignInTest {
    Neighbours neighbours;
    private final Map<String, String> cookies = new HashMap<>();

    @Test
    void aSignInOpensASessionThatOnlyTheWebAppCanUseAndASignOutEndsIt() {
        assertThat(json(browser().get("/auth/methods")).path("singleSignOn").asBoolean())
                .isTrue();
        webApp().get("/api/v1/me").then().statusCode(401);

        String answer = neighbours
                .provider()
                .signIn(keep(browser().get("/auth/sign-in")).header("Location"));
        Response back = keep(browser().get(answer));

        assertThat(back.header("Location")).isEqualTo("../");
        assertThat(back.detailedCookies().asList())
                .filteredOn(cookie -> cookie.getName().startsWith("q_session"))
                .isNotEmpty()
                .allMatch(cookie -> cookie.isHttpOnly());
        JsonNode me = json(webApp().get("/api/v1/me"));
        assertThat(me.path("role").asText()).as("from the access token").isEqualTo("planner");
        assertThat(me.at("/cases/0").asText()).as("from the ID token").isEqualTo("baltic");
        webApp().contentType("application/json")
                .body("{}")
                .patch("/api/v1/cases/baltic/settings")
                .then()
                .statusCode(200);
        browser().post("/api/v1/cases/baltic/versions/1/approve").then().statusCode(401);

        assertThat(json(keep(webApp().post("/auth/sign-out"))).path("next").asText())
                .startsWith(neighbours.url() + "/sign-out?id_token_hint=eyJ");
        assertThat(cookies).isEmpty();
    }

    @Test
    void anAnswerToAnotherBrowsersSignInOpensNoSession() {
        String answer =
                neighbours.provider().signIn(browser().get("/auth/sign-in").header("Location"));

        assertThat(keep(browser().get(answer)).header("Location")).isEqualTo("../?sign-in=failed");
        webApp().get("/api/v1/me").then().statusCode(401);
    }

    @Test
    void aDamagedSessionLeadsBackToTheProvider() {
        cookies.put("q_session_web", "damaged");

        webApp().get("/api/v1/me").then().statusCode(401);
        assertThat(browser().get("/auth/sign-in").header("Location")).startsWith(neighbours.url() + "/authorize");
    }

    private RequestSpecification browser() {
        return Requests.anonymous()
                .redirects()
                .follow(false)
                .urlEncodingEnabled(false)
                .cookies(cookies);
    }

    private RequestSpecification webApp() {
        return browser().header("X-Requested-With", "feedernet");
    }

    private Response keep(Response response) {
        cookies.putAll(response.cookies());
        cookies.values().removeIf(String::isEmpty);
        return response;
    }
}
