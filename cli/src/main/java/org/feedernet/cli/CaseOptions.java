package org.feedernet.cli;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.feedernet.files.cases.CaseReader;
import org.feedernet.files.table.Upload;
import org.feedernet.model.cases.Case;
import org.feedernet.sea.Plotting;
import org.feedernet.sea.SeaRouter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The case that a command works on: its first argument, and the settings laid over it. */
@Deprecated
public final class CaseOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "CASE", description = "A folder or zip of CSV files, a workbook, or JSON.")
    private Path path;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Override a setting of the case; repeatable.")
    private Map<String, String> overrides = new LinkedHashMap<>();

    private final List<String> warnings = new CopyOnWriteArrayList<>();

    public Path path() {
        return path;
    }

    public Map<String, String> overrides() {
        return overrides;
    }

    /** The case as it was given, with the overrides. Warnings go to standard error. */
    public Case read() {
        return CaseReader.read(Upload.of(path), overrides, this::warn);
    }

    /** The case ready to solve: {@link #read()}, with its missing distances found by sea. */
    public Case load() {
        return complete(read());
    }

    /** The case with its missing distances found by sea. */
    public Case complete(Case given) {
        SeaRouter.warnings(given).forEach(this::warn);
        return SeaRouter.complete(given, plotting());
    }

    /** On the command's threads, with progress on standard error, and with the user's cache. */
    public Plotting plotting() {
        String home = System.getProperty("user.home") + "/.cache";
        String cache = System.getenv()
                .getOrDefault("FEEDERNET_CACHE", System.getenv().getOrDefault("XDG_CACHE_HOME", home) + "/feedernet");
        return new Plotting(
                ThreadsOption.of(command),
                command.commandLine().getErr()::println,
                cache.isEmpty() ? null : Path.of(cache));
    }

    /** The warnings so far. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Where a season starts that has no {@code season_start}. */
    public static LocalDate comingMonday() {
        return LocalDate.now(ZoneOffset.UTC).with(TemporalAdjusters.nextOrSame(DayOfWeek.MONDAY));
    }

    public void warn(String warning) {
        warnings.add(warning);
        command.commandLine().getErr().println("warning: " + warning);
    }
}
