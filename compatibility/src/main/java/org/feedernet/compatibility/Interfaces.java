package org.feedernet.compatibility;

import io.smallrye.config.ConfigMapping;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.feedernet.cli.Feedernet;
import org.feedernet.files.json.Json;
import org.feedernet.messaging.events.EventType;
import org.feedernet.model.settings.Setting;
import org.feedernet.model.settings.Settings;
import picocli.CommandLine;

/** The names that users rely on outside Java and JSON, as an outline in which each line is one promise. */
final class Interfaces {
    /** Starts a line that is a demand on the user. Such a line may go, but a released heading may not gain one. */
    static final String REQUIRES = "requires ";

    private Interfaces() {}

    /** The bodies and answers of the routes go to {@code json}. */
    static Outline of(Product product, JsonShapes json) throws IOException {
        Outline interfaces = new Outline();
        Routes.describe(product, interfaces, json);
        Commands.describe("feedernet", new CommandLine(Feedernet.class).getCommandSpec(), interfaces);
        Tables.describe(product, interfaces);
        describeCaseSettings(interfaces);
        for (Class<?> type : product.classes()) {
            describeServiceSettings(type, interfaces.section("service settings"));
            for (EventType event : type.getAnnotationsByType(EventType.class)) {
                interfaces.section("event " + event.name()).add("topic " + event.topic());
            }
        }
        describeFrozenFiles(product, interfaces.section("files that never change"));
        return interfaces;
    }

    static List<String> breaks(Outline released, Outline current) {
        List<String> breaks = new ArrayList<>();
        released.sections().forEach((heading, before) -> {
            Set<String> now = current.sections().get(heading);
            if (now == null) {
                breaks.add(heading + " is gone");
                return;
            }
            before.stream()
                    .filter(line -> !line.startsWith(REQUIRES) && !now.contains(line))
                    .forEach(line -> breaks.add(heading + ": lost " + line));
            now.stream()
                    .filter(line -> line.startsWith(REQUIRES) && !before.contains(line))
                    .forEach(line -> breaks.add(heading + ": now " + line));
        });
        return breaks;
    }

    private static void describeCaseSettings(Outline interfaces) {
        for (Setting<?> setting : Settings.all()) {
            Set<String> lines = interfaces.section("setting " + setting.key());
            setting.defaultText().ifPresent(text -> lines.add("default \"" + text + "\""));
        }
        for (Field field : Settings.class.getFields()) {
            if (Product.field(Settings.class, field.getName(), null) instanceof Setting<?> setting) {
                Class<?> value = Json.mapper()
                        .constructType(field.getGenericType())
                        .containedTypeOrUnknown(0)
                        .getRawClass();
                if (value.isEnum()) {
                    for (Object choice : value.getEnumConstants()) {
                        interfaces
                                .section("setting " + setting.key())
                                .add("choice " + Settings.label((Enum<?>) choice));
                    }
                }
            }
        }
    }

    private static void describeServiceSettings(Class<?> type, Set<String> lines) {
        Stream<AnnotatedElement> parameters = Stream.<Executable>concat(
                        Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .flatMap(executable -> Stream.of(executable.getParameters()));
        Stream.concat(parameters, Stream.of(type.getDeclaredFields()))
                .flatMap(element -> Stream.of(element.getAnnotationsByType(ConfigProperty.class)))
                .map(ConfigProperty::name)
                .filter(name -> name.startsWith("feedernet."))
                .forEach(lines::add);
        for (ConfigMapping mapping : type.getAnnotationsByType(ConfigMapping.class)) {
            for (Method method : type.getDeclaredMethods()) {
                lines.add(mapping.prefix() + "."
                        + method.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT));
            }
        }
    }

    /** Migrations, sample events and backups, each with its checksum. */
    private static void describeFrozenFiles(Product product, Set<String> lines) throws IOException {
        List<String> folders = new ArrayList<>(
                List.of("libs/messaging/src/test/resources/events", "system-tests/src/test/resources/fixtures"));
        product.modules().keySet().forEach(module -> folders.add(module + "/src/main/resources/db"));
        for (String folder : folders) {
            Path path = product.root().resolve(folder);
            for (String file : Files.isDirectory(path) ? Product.filesIn(path) : List.<String>of()) {
                CRC32 checksum = new CRC32();
                checksum.update(Files.readAllBytes(path.resolve(file)));
                lines.add(folder + "/" + file + " with checksum " + Long.toHexString(checksum.getValue()));
            }
        }
    }
}
