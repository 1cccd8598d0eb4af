package org.feedernet.system.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.feedernet.system.TheSystem.INSTALLATION;
import static org.feedernet.system.TheSystem.await;
import static org.feedernet.system.TheSystem.awaitNetwork;
import static org.feedernet.system.TheSystem.newCase;
import static org.feedernet.system.TheSystem.stack;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.feedernet.stack.Api;
import org.feedernet.stack.Part;
import org.feedernet.stack.SampleCases;
import org.feedernet.system.TheSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpTest {
    @Test
    void busyPortIsRefusedWithItsCure(@TempDir Path folder) throws IOException {
        String port = Integer.toString(URI.create(TheSystem.url()).getPort());

        Program up = Program.feedernet("up", "--data-dir", folder.toString(), "--port", port);

        assertThat(up.status()).isEqualTo(2);
        assertThat(up.out()).isEmpty();
        assertThat(up.err()).contains("port " + port, "--port");
    }

    @Test
    void dataFolderInUseIsRefusedAndLeftAlone() throws IOException {
        Program up = Program.feedernet("up", "--data-dir", stack().data().path().toString(), "--port", "0");

        assertThat(up.status()).isEqualTo(2);
        assertThat(up.err()).contains("in use by another feedernet");
        assertThat(Api.isReady(TheSystem.url())).isTrue();
    }

    @Test
    void postgresIsDurableAndOnLoopback() throws SQLException {
        assertThat(
                        Rows.sql(
                                Part.NETWORK,
                                "select current_setting(name) from unnest(array['fsync', 'synchronous_commit', 'listen_addresses']) name"))
                .containsExactly("on", "on", "127.0.0.1");
    }

    @Test
    void adminKeyIsPrivateAndInNoLog() throws IOException {
        assertThat(Files.getPosixFilePermissions(stack().data().adminKeyFile()))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        try (Stream<Path> logs = Files.list(stack().data().log("up").getParent())) {
            assertThat(logs)
                    .isNotEmpty()
                    .allSatisfy(log ->
                            assertThat(log).content(StandardCharsets.ISO_8859_1).doesNotContain(TheSystem.adminKey()));
        }
    }

    @Test
    void afterItsOwnSigkillUpStartsAgainWithAllThereAndNothingLeftOver() {
        assumeTrue(stack().isOwned(), "the system was started by someone else");
        String id = newCase("sigkill", SampleCases.small(INSTALLATION));
        JsonNode network = awaitNetwork(id);
        List<ProcessHandle> children = stack().supervisor().descendants().toList();

        stack().supervisor().destroyForcibly().onExit().join();
        stack().start();

        assertThat(awaitNetwork(id)).isEqualTo(network);
        await().untilAsserted(() -> assertThat(children)
                .hasSizeGreaterThan(Part.values().length)
                .noneMatch(child -> child.info().command().isPresent()));
    }
}
