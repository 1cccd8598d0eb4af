package org.feedernet.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.feedernet.files.json.Json;
import org.feedernet.model.cases.Case;
import org.feedernet.model.design.Design;
import org.feedernet.model.plan.Period;
import org.feedernet.model.plan.Plan;
import org.feedernet.model.schedule.PortClocks;
import org.feedernet.model.schedule.Timetable;
import org.feedernet.model.schedule.Voyages;
import org.feedernet.model.settings.Settings;
import org.feedernet.sea.SeaMap;
import org.feedernet.solver.replay.ReplayResult;
import org.feedernet.solver.schedule.Scheduler;
import org.jspecify.annotations.Nullable;

/** A design, a plan or a replay as one page that needs no other file and no network: the web app's map and tables, with their data. */
final class HtmlReport {
    private static final String PAGE = """
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src '%s'; script-src '%s'; base-uri 'none'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>%s</title>
            <link rel="icon" href="data:,">
            <style>%s</style>
            </head>
            <body>
            <div id="root"></div>
            <noscript>Open this report in a browser with JavaScript.</noscript>
            <script type="application/json" id="contents">%s</script>
            <script>%s</script>
            </body>
            </html>
            """;

    /** What {@code report.tsx} reads. */
    record Contents(
            String name,
            String currency,
            @Nullable LocalDate seasonStart,
            SeaMap map,
            @Nullable Design design,
            @Nullable Plan plan,
            Timetable timetable) {}

    record ReplayContents(String name, String currency, ReplayResult replay) {}

    private HtmlReport() {}

    static String of(Case feederCase, Design design) {
        LocalDate start = feederCase.find(Settings.SEASON_START).orElse(null);
        LocalDate first = Objects.requireNonNullElse(start, Scheduler.A_MONDAY);
        return page(
                feederCase,
                new Contents(
                        feederCase.get(Settings.NAME),
                        feederCase.get(Settings.CURRENCY),
                        start,
                        SeaMap.of(feederCase, List.of(design)),
                        design,
                        null,
                        Timetable.brief(
                                Voyages.of(design.services(), first, first.plusDays((long) Math.ceil(design.days()))),
                                new PortClocks(feederCase))));
    }

    static String of(Case feederCase, Plan plan) {
        SeaMap map = SeaMap.of(
                feederCase, plan.periods().stream().map(Period::design).toList());
        return page(
                feederCase,
                new Contents(
                        feederCase.get(Settings.NAME),
                        feederCase.get(Settings.CURRENCY),
                        null,
                        map,
                        null,
                        plan,
                        Timetable.brief(Voyages.of(plan), new PortClocks(feederCase))));
    }

    static String of(Case feederCase, ReplayResult replay) {
        return page(
                feederCase,
                new ReplayContents(feederCase.get(Settings.NAME), feederCase.get(Settings.CURRENCY), replay));
    }

    private static String page(Case feederCase, Record contents) {
        String style = bundle("report.css");
        String script = bundle("report.js");
        String title = feederCase.get(Settings.NAME).replace("&", "&amp;").replace("<", "&lt;");
        // Only "<" can end a script element early, and in JSON it occurs only inside strings.
        String json = Json.write(contents).replace("<", "\\u003c");
        return PAGE.formatted(hash(style), hash(script), title, style, json, script);
    }

    private static String bundle(String name) {
        try (InputStream in =
                Objects.requireNonNull(HtmlReport.class.getResourceAsStream("/org/feedernet/web/" + name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String hash(String text) {
        try {
            return "sha256-"
                    + Base64.getEncoder()
                            .encodeToString(
                                    MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
