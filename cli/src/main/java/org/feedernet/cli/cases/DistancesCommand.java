package org.feedernet.cli.cases;

import java.util.List;
import org.feedernet.cli.CaseOptions;
import org.feedernet.cli.OutputOptions;
import org.feedernet.cli.ThreadsOption;
import org.feedernet.files.cases.DistanceTable;
import org.feedernet.model.Internal;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Distance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code feedernet distances}. */
@Command(
        name = "distances",
        description = "List a case's distances, the plotted ones too, as a table to correct and give back.")
@Internal
public final class DistancesCommand implements Runnable {
    @Mixin
    private CaseOptions input;

    @Mixin
    private OutputOptions output;

    @Mixin
    @SuppressWarnings("UnusedVariable") // CaseOptions reads the option when it plots.
    private ThreadsOption threads;

    /** The JSON of a case's table. */
    record Listed(List<Distance> distances) {}

    @Override
    public void run() {
        output.checkWithoutMap();
        Case feederCase = input.complete(input.read());
        output.write(new Listed(feederCase.distances()), List.of(DistanceTable.grid(feederCase)));
    }
}
