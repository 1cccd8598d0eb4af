package org.feedernet.files.routing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.feedernet.files.table.Reading;
import org.feedernet.files.table.Upload;
import org.feedernet.model.Spelling;

/** Tells the two routing formats apart, and reads either. */
public final class RoutingReader {
    private static final Pattern TABLES = Pattern.compile("(?i).*\\.(zip|xlsx|xlsm|xls|ods|json)");

    private RoutingReader() {}

    /** Whether the path is a routing problem and not a case, which has terminals and ships. */
    public static boolean holdsRouting(Path path) {
        if (!holdsTables(path)) {
            return true;
        }
        Set<String> titles = Upload.of(path).sheets(new Reading(), title -> false).stream()
                .map(sheet -> Spelling.fold(sheet.title()))
                .collect(Collectors.toSet());
        return titles.contains("ports") && !titles.contains("terminals") && !titles.contains("ships");
    }

    public static RoutingFile read(Path path, Consumer<String> warnings) {
        Upload upload = Upload.of(path);
        Reading reading = new Reading(warnings);
        return holdsTables(path) ? RoutingTables.read(upload, reading) : VrpspdReader.read(upload, reading);
    }

    private static boolean holdsTables(Path path) {
        return Files.isDirectory(path) || TABLES.matcher(path.toString()).matches();
    }
}
