package org.feedernet.files.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.feedernet.files.output.Export;
import org.feedernet.files.output.Grid;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.BerthWindow;
import org.feedernet.model.cases.CallRule;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.CharterRate;
import org.feedernet.model.cases.CurrentService;
import org.feedernet.model.cases.Distance;
import org.feedernet.model.cases.FreightRate;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.LaneIndex;
import org.feedernet.model.cases.LaneVolume;
import org.feedernet.model.cases.LegRule;
import org.feedernet.model.cases.LockedService;
import org.feedernet.model.cases.MonthlyThroughput;
import org.feedernet.model.cases.OffHire;
import org.feedernet.model.cases.Passage;
import org.feedernet.model.cases.Port;
import org.feedernet.model.cases.ShipType;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.cases.TradeShare;
import org.feedernet.model.cases.TypicalDemand;
import org.feedernet.model.cases.Vessel;
import org.feedernet.model.cases.YearlyThroughput;
import org.feedernet.model.demand.Adjustment;
import org.feedernet.model.demand.WeeklyVolume;

/** Writes a case so that {@link CaseReader} reads the same case back. Empty tables are left out. */
public final class CaseWriter {
    private CaseWriter() {}

    public static List<Grid> grids(Case feederCase) {
        return allGrids(feederCase).stream()
                .filter(grid -> !grid.rows().isEmpty())
                .toList();
    }

    static List<Grid> allGrids(Case feederCase) {
        return List.of(
                new Grid(
                        CaseTable.SETTINGS.title(),
                        List.of("setting", "value"),
                        feederCase.settings().entrySet().stream()
                                .map(entry -> Grid.row(entry.getKey(), entry.getValue()))
                                .toList()),
                Grid.of(CaseTable.PORTS.title(), Port.class, feederCase.ports()),
                Grid.of(CaseTable.TERMINALS.title(), Terminal.class, feederCase.terminals()),
                Grid.of(CaseTable.SHIPS.title(), ShipType.class, feederCase.ships()),
                Grid.of(CaseTable.DEMAND.title(), TypicalDemand.class, feederCase.demand()),
                Grid.of(CaseTable.LANES.title(), Lane.class, feederCase.lanes()),
                Grid.of(CaseTable.DISTANCES.title(), Distance.class, feederCase.distances()),
                Grid.of(CaseTable.YEARLY_THROUGHPUT.title(), YearlyThroughput.class, feederCase.yearlyThroughput()),
                Grid.of(CaseTable.TRADE_SHARES.title(), TradeShare.class, feederCase.tradeShares()),
                Grid.of(CaseTable.MONTHLY_THROUGHPUT.title(), MonthlyThroughput.class, feederCase.monthlyThroughput()),
                feederCase.hasLanes()
                        ? Grid.of(
                                CaseTable.ACTUALS.title(),
                                LaneVolume.class,
                                new LaneIndex(feederCase.lanes()).named(feederCase.actuals()))
                        : Grid.of(CaseTable.ACTUALS.title(), WeeklyVolume.class, feederCase.actuals()),
                Grid.of(CaseTable.ADJUSTMENTS.title(), Adjustment.class, feederCase.adjustments()),
                Grid.of(CaseTable.LEGS.title(), LegRule.class, feederCase.legs()),
                Grid.of(CaseTable.PASSAGES.title(), Passage.class, feederCase.passages()),
                Grid.of(CaseTable.PORT_CALLS.title(), CallRule.class, feederCase.portCalls()),
                Grid.of(CaseTable.FREIGHT_RATES.title(), FreightRate.class, feederCase.freightRates()),
                Grid.of(CaseTable.LOCKED_SERVICES.title(), LockedService.class, feederCase.lockedServices()),
                Grid.of(CaseTable.CURRENT_SERVICES.title(), CurrentService.class, feederCase.currentServices()),
                Grid.of(CaseTable.VESSELS.title(), Vessel.class, feederCase.vessels()),
                Grid.of(CaseTable.OFF_HIRE.title(), OffHire.class, feederCase.offHire()),
                Grid.of(CaseTable.CHARTER_RATES.title(), CharterRate.class, feederCase.charterRates()),
                Grid.of(CaseTable.BERTH_WINDOWS.title(), BerthWindow.class, feederCase.berthWindows()));
    }

    /** As xlsx, or as a zip of CSV files. */
    public static Export export(Case feederCase, String format) {
        return Export.of(grids(feederCase), format);
    }

    /** Writes a workbook if the path ends in .xlsx, a zip if in .zip, and otherwise a folder. Nothing is overwritten. */
    public static void write(List<Grid> grids, Path target) {
        write(grids, target, Export::of);
    }

    /** As {@link #write(List, Path)}, for a template. */
    public static void writeTemplate(List<Grid> template, Path target) {
        write(template, target, CaseTemplate::export);
    }

    private static void write(List<Grid> grids, Path target, BiFunction<List<Grid>, String, Export> export) {
        String name = String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT);
        try {
            if (Files.exists(target) && !isEmptyFolder(target)) {
                throw refusal(target, "this exists already; name a new file, or a new or empty folder");
            }
            if (name.endsWith(".xlsx") || name.endsWith(".zip")) {
                Files.createDirectories(
                        Objects.requireNonNull(target.toAbsolutePath().getParent()));
                Files.write(
                        target,
                        export.apply(grids, name.substring(name.lastIndexOf('.') + 1))
                                .bytes());
            } else {
                Files.createDirectories(target);
                for (Grid grid : grids) {
                    Files.write(target.resolve(grid.name() + ".csv"), grid.csvFile());
                }
            }
        } catch (IOException failure) {
            throw refusal(target, "this cannot be written (" + failure.getMessage() + "); choose another place");
        }
    }

    private static boolean isEmptyFolder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.findAny().isEmpty();
        }
    }

    private static InvalidInputException refusal(Path target, String message) {
        return new InvalidInputException(List.of(new InputError(target.toString(), null, null, message)));
    }
}
