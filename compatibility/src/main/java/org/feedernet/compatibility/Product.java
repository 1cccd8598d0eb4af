package org.feedernet.compatibility;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The compiled classes of this checkout, by module folder. */
record Product(Path root, Map<String, List<Class<?>>> modules) {
    private static final List<String> SERVICES =
            List.of("forecast-service", "optimizer-service", "network-service", "gateway");

    static Product load() throws IOException, ClassNotFoundException {
        Path root = Path.of(System.getProperty("feedernet.root"));
        List<String> folders = new ArrayList<>(List.of("cli", "local-stack"));
        folders.addAll(SERVICES);
        // A library that neither the command nor a service runs on, such as one for tests, is not released.
        String classPath = System.getProperty("java.class.path").replace(File.separatorChar, '/');
        try (Stream<Path> libraries = Files.list(root.resolve("libs"))) {
            libraries
                    .map(library -> "libs/" + library.getFileName())
                    .filter(library -> classPath.contains(library + "/target/"))
                    .forEach(folders::add);
        }
        Map<String, List<Class<?>>> modules = new TreeMap<>();
        for (String folder : folders) {
            modules.put(
                    folder, classesIn(root.resolve(folder).resolve("target/classes"), Product.class.getClassLoader()));
        }
        return new Product(root, modules);
    }

    static List<Class<?>> classesIn(Path folder, ClassLoader loader) throws IOException, ClassNotFoundException {
        List<Class<?>> classes = new ArrayList<>();
        for (String file : filesIn(folder)) {
            if (file.endsWith(".class") && !file.endsWith("-info.class")) {
                String name = file.replaceFirst("\\.class$", "").replace('/', '.');
                classes.add(Class.forName(name, false, loader));
            }
        }
        return classes;
    }

    /** The paths of all files below a folder, relative to it and with forward slashes. */
    static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        }
    }

    List<Class<?>> classes() {
        return modules.values().stream().flatMap(Collection::stream).toList();
    }

    /** The classes that another program can put on its class path. A service is reached by routes and events alone. */
    List<Class<?>> libraryClasses() {
        return modules.entrySet().stream()
                .filter(module -> !SERVICES.contains(module.getKey()))
                .flatMap(module -> module.getValue().stream())
                .toList();
    }

    /** The classes that run in a service, which is named as in {@code routes.txt}. */
    List<Class<?>> classesOf(String service) {
        List<Class<?>> own = modules.getOrDefault(service + "-service", modules.getOrDefault(service, List.of()));
        return Stream.concat(own.stream(), libraryClasses().stream()).toList();
    }

    /** A class that need not be public, by its name after {@code org.feedernet.}. */
    static Class<?> type(String name) {
        try {
            return Class.forName("org.feedernet." + name);
        } catch (ClassNotFoundException missing) {
            throw moved(name, missing);
        }
    }

    /** A field that need not be public. The owner is null for a static one. */
    static Object field(Class<?> type, String name, @Nullable Object owner) {
        try {
            Field field = type.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(owner);
        } catch (ReflectiveOperationException missing) {
            throw moved(type.getName() + "." + name, missing);
        }
    }

    private static IllegalStateException moved(String name, Exception cause) {
        return new IllegalStateException(
                "The release guard reads " + name + ", which is gone. Give its new name in compatibility/src/main.",
                cause);
    }
}
