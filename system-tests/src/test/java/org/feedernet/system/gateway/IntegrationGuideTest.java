package org.feedernet.system.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.feedernet.system.TheSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IntegrationGuideTest {
    @Test
    void itsCommandsRunAsWritten(@TempDir Path folder) throws Exception {
        String script = Pattern.compile("(?ms)^```sh\n(.*?)^```")
                .matcher(Files.readString(TheSystem.ROOT.resolve("docs/integration.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        String id = TheSystem.newCase("guide", Fixtures.smallCase());
        TheSystem.awaitNetwork(id);
        try (LocalServer receiver = new LocalServer((server, request) -> new LocalServer.Answer(200, ""))) {
            Path output = folder.resolve("output");
            ProcessBuilder shell = new ProcessBuilder("sh", "-ex", "-c", script)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile());
            shell.environment()
                    .putAll(Map.of(
                            "URL",
                            TheSystem.url(),
                            "FEEDERNET_ADMIN_KEY",
                            TheSystem.adminKey(),
                            "CASE",
                            id,
                            "RECEIVER",
                            receiver.url(),
                            "no_proxy",
                            "127.0.0.1"));
            int status = shell.start().onExit().get(90, TimeUnit.SECONDS).exitValue();
            String printed = Files.readString(output);
            assertThat(status)
                    .as(printed.substring(Math.max(0, printed.length() - 2000)))
                    .isZero();
            assertThat(printed)
                    .contains(
                            "\"isDummyVessel\":true",
                            "\"exportRoomTeu\"",
                            "\"applied\":1",
                            "event:version.in-force",
                            "\"revokedAt\"");
        }
    }
}
