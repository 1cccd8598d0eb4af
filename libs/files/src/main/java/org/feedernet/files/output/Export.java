package org.feedernet.files.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Money;
import org.feedernet.model.design.Design;
import org.feedernet.model.plan.Plan;

/** A file to download. An unknown format is bad input. */
public record Export(String mediaType, String extension, byte[] bytes) {
    /** As xlsx, csv (the services), zip (every table as CSV) or geojson. */
    public static Export of(Case feederCase, Plan plan, String format) {
        return format.equalsIgnoreCase("geojson")
                ? geoJson(GeoJson.of(feederCase, plan))
                : result(Report.of(feederCase, plan), Money.of(feederCase), format);
    }

    /** As xlsx, csv (the services), zip (every table as CSV) or geojson. */
    public static Export of(Case feederCase, Design design, String format) {
        return format.equalsIgnoreCase("geojson")
                ? geoJson(GeoJson.of(feederCase, design))
                : result(Report.of(design), Money.of(feederCase), format);
    }

    /** As xlsx, or as a zip of CSV files. */
    public static Export of(List<Grid> grids, String format) {
        return tables(grids, format, "xlsx or zip");
    }

    /** As csv, xlsx or zip. */
    public static Export of(Grid grid, String format) {
        return result(List.of(grid), format, "csv, xlsx or zip");
    }

    private static Export result(List<Grid> grids, Money money, String format) {
        return result(
                grids.stream().map(grid -> grid.rounded().in(money)).toList(), format, "xlsx, csv, zip or geojson");
    }

    private static Export result(List<Grid> grids, String format, String formats) {
        return format.equalsIgnoreCase("csv")
                ? new Export("text/csv; charset=utf-8", "csv", grids.get(0).csvFile())
                : tables(grids, format, formats);
    }

    private static Export tables(List<Grid> grids, String format, String formats) {
        return switch (format.toLowerCase(Locale.ROOT)) {
            case "xlsx" -> new Export(Workbook.MEDIA_TYPE, "xlsx", Workbook.of(grids));
            case "zip" -> new Export("application/zip", "zip", zip(grids));
            default -> throw new InvalidInputException("no format \"" + format + "\"; use " + formats);
        };
    }

    private static Export geoJson(String text) {
        return new Export("application/geo+json", "geojson", text.getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] zip(List<Grid> grids) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Grid grid : grids) {
                zip.putNextEntry(new ZipEntry(grid.name() + ".csv"));
                zip.write(grid.csvFile());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }
}
