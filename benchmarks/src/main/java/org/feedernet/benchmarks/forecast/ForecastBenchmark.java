package org.feedernet.benchmarks.forecast;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.settings.ForecastModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmarks/run forecast}. */
@Command(name = "forecast", description = "Measures forecast accuracy on held-out data, and the time that fits take.")
public final class ForecastBenchmark implements Runnable {
    enum Part {
        SPEED,
        HOLDOUT,
        TOURISM,
        PORTS,
        GENERATED,
        WEEKLY,
        NORTH_EUROPE,
        WEEKLY_SPEED,
        CALIBRATE
    }

    @Parameters(
            arity = "0..1",
            paramLabel = "FOLDER",
            description =
                    "The public series, for the parts tourism, ports, weekly and calibrate. The part north_europe reads the folder north-europe beside it.")
    private @Nullable Path folder;

    @Option(names = "--parts", split = ",", description = "Of ${COMPLETION-CANDIDATES}; all but the last unless given.")
    private List<Part> parts = List.copyOf(EnumSet.range(Part.SPEED, Part.WEEKLY_SPEED));

    @Option(
            names = "--models",
            split = ",",
            description = "Of ${COMPLETION-CANDIDATES}, for tourism and ports; auto and seasonal naive unless given.")
    private List<ForecastModel> models = List.of(ForecastModel.AUTO, ForecastModel.SEASONAL_NAIVE);

    @Option(
            names = "--validate",
            description = "For tuning: hold out the end of the training data, and leave the test data unread.")
    private boolean validate;

    @Override
    public void run() {
        Case blackSea = CaseReader.read(Path.of(System.getProperty("feedernet.root", "."), "examples", "black-sea"));
        for (Part part : parts) {
            switch (part) {
                case SPEED -> BlackSea.speed(blackSea);
                case HOLDOUT -> BlackSea.holdOut(blackSea, validate ? 2010 : 2011);
                case TOURISM -> new PublicSeries(folder(), models).tourism(validate);
                case PORTS -> new PublicSeries(folder(), models).ports();
                case GENERATED -> GeneratedLines.measure();
                case WEEKLY -> {
                    RealWeeks.measure(folder().resolve("weekly-ports.csv"), 2023, validate);
                    RealWeeks.measure(folder().resolve("weekly-countries.csv"), 2019, validate);
                }
                case NORTH_EUROPE ->
                    NorthEurope.measure(folder().toAbsolutePath().resolveSibling("north-europe"));
                case WEEKLY_SPEED -> GeneratedLines.speed();
                case CALIBRATE -> new PublicSeries(folder(), models).calibrate();
            }
        }
    }

    private Path folder() {
        if (folder == null) {
            throw new InvalidInputException(
                    "name the folder of the public series, or choose --parts speed,holdout,generated,weekly_speed");
        }
        return folder;
    }
}
