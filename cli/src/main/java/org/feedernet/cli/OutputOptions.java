package org.feedernet.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.feedernet.files.json.Json;
import org.feedernet.files.output.CalendarFeed;
import org.feedernet.files.output.GeoJson;
import org.feedernet.files.output.Grid;
import org.feedernet.files.output.Report;
import org.feedernet.files.output.Summary;
import org.feedernet.files.output.Workbook;
import org.feedernet.model.InputError;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Money;
import org.feedernet.model.design.Design;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.schedule.Voyages;
import org.feedernet.model.settings.Settings;
import org.feedernet.solver.replay.ReplayResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a result goes, and in which format. */
@Deprecated
public final class OutputOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "table (default), json or csv; for a design or plan also geojson or html, for a plan ics, and for a replay html.")
    private @Nullable Format format;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Write to a file. Without --format, its extension decides: .json, .csv, .xlsx, .geojson, .html or .ics.")
    private @Nullable Path out;

    /** The formats of a result. Only designs and plans have a map or a page, and only plans a calendar. */
    public enum Format {
        TABLE,
        JSON,
        CSV,
        XLSX,
        GEOJSON,
        HTML,
        ICS
    }

    public Format format() {
        String file = out == null ? "" : out.toString().toUpperCase(Locale.ROOT);
        return format != null
                ? format
                : Stream.of(Format.values())
                        .filter(known -> file.endsWith("." + known))
                        .findFirst()
                        .orElse(Format.TABLE);
    }

    /** Refuses a place that cannot be written to. Call it before solving, so that no solve is wasted. */
    public void check() {
        if (format() == Format.ICS && !command.name().equals("plan")) {
            throw new InvalidInputException("only a plan has dates, and can be written as ics; use the command plan");
        }
        if (out == null) {
            if (format == Format.XLSX) {
                throw new InvalidInputException("a workbook cannot go to the terminal; add --out FILE.xlsx");
            }
            return;
        }
        Path folder = out.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(out)) {
            throw refusal("this is a folder; name a file");
        }
        if (!Files.isDirectory(folder)) {
            throw refusal("there is no folder " + folder + "; make it, or choose another");
        }
        if (!Files.isWritable(Files.exists(out) ? out : folder)) {
            throw refusal("there is no permission to write it; choose another place");
        }
    }

    /** {@link #check()} for a result that is not a design or a plan, and so has no map. */
    public void checkWithoutMap() {
        check();
        if (format() == Format.GEOJSON || format() == Format.HTML) {
            throw new InvalidInputException("only a design or a plan can be written as " + Settings.label(format())
                    + "; use table, json, csv or xlsx");
        }
    }

    /** {@link #check()} for a replay, which has a page but no map. */
    public void checkPage() {
        if (format() == Format.HTML) {
            check();
        } else {
            checkWithoutMap();
        }
    }

    public void writePage(Case feederCase, ReplayResult replay, List<Grid> grids, Supplier<String> page) {
        if (format() == Format.HTML) {
            emit(HtmlReport.of(feederCase, replay));
        } else {
            write(replay, grids, page);
        }
    }

    public void write(Case feederCase, Design design) {
        switch (format()) {
            case GEOJSON -> emit(GeoJson.of(feederCase, design));
            case HTML -> emit(HtmlReport.of(feederCase, design));
            default -> write(design, in(feederCase, Report.of(design)), () -> Summary.of(feederCase, design));
        }
    }

    public void write(Case feederCase, Plan plan) {
        switch (format()) {
            case GEOJSON -> emit(GeoJson.of(feederCase, plan));
            case HTML -> emit(HtmlReport.of(feederCase, plan));
            case XLSX -> save(Workbook.of(in(feederCase, Report.of(feederCase, plan))));
            case ICS -> emit(CalendarFeed.of(feederCase.get(Settings.NAME), Voyages.of(plan), 0, Instant.now()));
            default -> write(plan, in(feederCase, Report.of(plan)), () -> Summary.of(feederCase, plan));
        }
    }

    /** Any other result. CSV is the first grid; a workbook and the terminal have all of them. */
    public void write(Object json, List<Grid> grids) {
        write(json, grids, () -> grids.stream().map(Grid::text).collect(Collectors.joining("\n")));
    }

    /** The same, with a page of the caller's own for the terminal. */
    public void write(Object json, List<Grid> grids, Supplier<String> page) {
        checkWithoutMap();
        switch (format()) {
            case JSON -> emit(Json.pretty(json) + "\n");
            case XLSX -> save(Workbook.of(grids));
            case CSV -> {
                if (out == null) {
                    emit(grids.get(0).csv());
                } else {
                    save(grids.get(0).csvFile());
                }
            }
            default -> emit(page.get());
        }
    }

    private static List<Grid> in(Case feederCase, List<Grid> grids) {
        return grids.stream().map(grid -> grid.in(Money.of(feederCase))).toList();
    }

    private void emit(String text) {
        if (out == null) {
            command.commandLine().getOut().print(text);
            command.commandLine().getOut().flush();
        } else {
            save(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    private void save(byte[] content) {
        try {
            Files.write(Objects.requireNonNull(out), content);
        } catch (IOException failure) {
            throw refusal("this cannot be written: " + failure.getMessage());
        }
        command.commandLine().getErr().println("wrote " + out);
    }

    private InvalidInputException refusal(String message) {
        return new InvalidInputException(List.of(new InputError("--out " + out, null, null, message)));
    }
}
