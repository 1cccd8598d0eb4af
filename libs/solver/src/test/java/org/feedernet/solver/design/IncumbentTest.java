package org.feedernet.solver.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.feedernet.model.costing.Tariffs;
import org.feedernet.model.design.Design;
import org.feedernet.model.design.DesignProblem;
import org.feedernet.model.design.Rotation;
import org.feedernet.solver.proof.Proof;
import org.feedernet.solver.proof.Refutations;
import org.feedernet.solver.season.SmallLine;
import org.junit.jupiter.api.Test;

class IncumbentTest {
    @Test
    void aBoundThatADesignBeatsIsCountedAndCalledADefect() {
        DesignProblem problem = DesignProblem.of(SmallLine.of());
        Incumbent incumbent = new Incumbent(new DesignTables(problem, new Tariffs(problem.feederCase())));
        incumbent.offer(Stream.of("A", "B", "C", "D")
                .map(terminal -> Rotation.of("Small", List.of(terminal)))
                .toList());
        long before = Refutations.count();

        Design design =
                incumbent.result(new Proof(1e12, true, null, List.of()), 0).orElseThrow();

        assertThat(design.lowerBoundUsd()).isNull();
        assertThat(design.notes()).singleElement().asString().contains("a defect in feedernet", "beats the bound");
        assertThat(Refutations.count()).isGreaterThan(before);
    }
}
