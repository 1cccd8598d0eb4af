package org.feedernet.system.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.ROOT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.feedernet.stack.Api;
import org.feedernet.stack.SampleCases;
import org.feedernet.system.TheSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be held true of the Compose set-up without a Docker engine. */
class ComposeTest {
    /** Those of {@code feedernet up}, of the build and of the tests. */
    private static final String NOT_FOR_SERVICES = "FEEDERNET_(.*JAVA_OPTS|DATA|SYSTEM)";

    @Test
    void everyDocumentedVariableIsPassedOn() throws IOException {
        StringBuilder docs = new StringBuilder(Files.readString(ROOT.resolve(".env.example")));
        for (String page : List.of("api", "sign-in", "deployment", "operations", "bookings", "replanning")) {
            docs.append(Files.readString(ROOT.resolve("docs/" + page + ".md")));
        }

        List<String> documented = Pattern.compile("(FEEDERNET|ALERT)_[A-Z_]*[A-Z]\\b")
                .matcher(docs)
                .results()
                .map(MatchResult::group)
                .filter(name -> !name.matches(NOT_FOR_SERVICES))
                .distinct()
                .toList();

        assertThat(documented).contains("FEEDERNET_OIDC_ISSUER", "FEEDERNET_LIMITS_BODY_MEGABYTES");
        assertThat(Files.readString(ROOT.resolve("docker-compose.yml")))
                .contains(documented.stream().map(name -> name + ":").toList());
    }

    @Test
    void theFirstDocumentedRequestIsAdmitted(@TempDir Path folder) throws IOException {
        Program.assumeInstalled("curl");
        String id = TheSystem.newId("compose");
        String page = Files.readString(ROOT.resolve("docs/deployment.md"));
        String commands =
                page.substring(page.indexOf("cp .env.example"), page.indexOf("```", page.indexOf("cp .env.example")));
        Files.writeString(folder.resolve(".env.example"), "FEEDERNET_ADMIN_KEY=" + TheSystem.adminKey() + "\n");
        Files.write(
                Files.createDirectories(folder.resolve("examples/black-sea")).resolve("case.zip"),
                Api.zip(SampleCases.small(TheSystem.INSTALLATION)));

        ProcessBuilder shell = new ProcessBuilder(
                "bash",
                "-c",
                "docker() { :; }; zip() { cat case.zip; }\n"
                        + commands.replace(
                                "http://127.0.0.1:8080/api/v1/cases/black-sea",
                                TheSystem.url() + "/api/v1/cases/" + id));
        shell.environment().remove("FEEDERNET_ADMIN_KEY");
        Program.run(shell.directory(folder.toFile())).succeeded();

        TheSystem.inCase(id).get("/status").then().statusCode(200);
    }
}
