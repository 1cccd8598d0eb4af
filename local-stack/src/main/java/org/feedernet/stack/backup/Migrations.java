package org.feedernet.stack.backup;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.feedernet.stack.Installation;
import org.feedernet.stack.Part;
import org.feedernet.stack.StackException;

/** The migration scripts in an installed service's jars. A backup names its schema by them, and holds no SQL itself. */
final class Migrations {
    private static final Pattern SCRIPT = Pattern.compile("db/(migration|messaging)/V([0-9._]+?)(__.*)?\\.sql");

    private final Map<String, String> scripts = new HashMap<>();

    Migrations(Installation installation, Part service) throws IOException {
        try (Stream<Path> files = Files.walk(installation.application(service), FileVisitOption.FOLLOW_LINKS)) {
            for (Path jar : files.filter(file ->
                            file.getFileName().toString().matches(".*feedernet.*\\.jar") && Files.isRegularFile(file))
                    .toList()) {
                read(jar);
            }
        }
    }

    /** @param name the schema and the version, such as {@code public 2} */
    String script(String name) {
        String script = scripts.get(name);
        if (script == null) {
            throw new StackException("the backup is from a newer release, with the migration \"" + name
                    + "\". Restore it with that release or a later one");
        }
        return script;
    }

    private void read(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Matcher name = SCRIPT.matcher(entry.getName());
                if (name.matches()) {
                    scripts.put(
                            (name.group(1).equals("messaging") ? "messaging " : "public ")
                                    + name.group(2).replace('_', '.'),
                            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
                }
            }
        }
    }
}
