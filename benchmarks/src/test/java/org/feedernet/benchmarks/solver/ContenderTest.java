package org.feedernet.benchmarks.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.feedernet.model.routing.RoutingCheck;
import org.feedernet.model.routing.RoutingProblem;
import org.feedernet.solver.SolveOptions;
import org.junit.jupiter.api.Test;

class ContenderTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("feedernet.root"), "examples");
    private static final Instance AEGEAN = Instance.read(EXAMPLES.resolve("aegean"), Map.of());

    private static Trial answer(Instance instance, String commandLine) throws IOException, InterruptedException {
        return Contender.outside("peer", commandLine).run(instance, 1, 1, 1);
    }

    @Test
    void costIsSummedAfreshWhateverTheSolverClaims() throws IOException, InterruptedException {
        Trial trial = answer(
                AEGEAN,
                "test -d {instance} && echo '{\"cost\": 1, \"routes\": [[11,18,17,16,8], [5,9,10,7,25,4], [12,21,23,22,13], [6,24,20,19,15,14], [3,1,2]]}'");

        assertThat(trial.cost()).isCloseTo(253.9642, within(5e-5));
    }

    @Test
    void designIsCostedByTheEvaluator() throws IOException, InterruptedException {
        Trial trial = answer(
                Instance.read(EXAMPLES.resolve("black-sea"), Map.of()),
                "cat {instance}/../published/black-sea-design.json");

        assertThat(trial.cost()).isCloseTo(255_341_866.60, within(0.01));
    }

    @Test
    void incompleteUnreadableAndFailedAnswersDoNotCount() throws IOException, InterruptedException {
        assertThat(answer(AEGEAN, "echo '{\"routes\": [[1, 2]]}'").fault()).contains("customer 3 is visited 0 times");
        assertThat(answer(AEGEAN, "echo done").valid()).isFalse();
        assertThat(answer(AEGEAN, "exit 3").fault()).contains("status 3");
    }

    @Test
    void jspritKeepsTheLoadAndTheDeadline() {
        RoutingProblem problem =
                ((Instance.Routing) Instance.read(EXAMPLES.resolve("aegean"), Map.of("hard", "true"))).problem();

        assertThat(RoutingCheck.of(
                                problem,
                                JspritPeer.solve(
                                                problem,
                                                0.1,
                                                SolveOptions.counted(1).withThreads(1))
                                        .routes())
                        .violations())
                .isEmpty();
    }
}
