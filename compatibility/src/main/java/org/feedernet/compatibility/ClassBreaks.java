package org.feedernet.compatibility;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiParameter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The binary and source breaks that japicmp finds between two listings of {@link PublicClasses}. */
final class ClassBreaks {
    private final List<String> breaks = new ArrayList<>();

    private ClassBreaks() {}

    static List<String> between(Outline released, Outline current) throws IOException {
        Path before = Files.createTempFile("released", ".jar");
        Path after = Files.createTempFile("current", ".jar");
        try {
            Stubs.write(released, before);
            Stubs.write(current, after);
            JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
            options.setAccessModifier(AccessModifier.PROTECTED);
            options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
            options.setOldClassPath(List.of(before.toString()));
            options.setNewClassPath(List.of(after.toString()));
            ClassBreaks found = new ClassBreaks();
            new JarArchiveComparator(options)
                    .compare(new JApiCmpArchive(before.toFile(), "1"), new JApiCmpArchive(after.toFile(), "2"))
                    .forEach(found::inspect);
            return found.breaks.stream().distinct().sorted().toList();
        } finally {
            Files.delete(before);
            Files.delete(after);
        }
    }

    private void inspect(JApiClass type) {
        String name = type.getFullyQualifiedName();
        if (type.getChangeStatus() == JApiChangeStatus.NEW) {
            return;
        }
        if (type.getChangeStatus() == JApiChangeStatus.REMOVED) {
            breaks.add(name + ": class removed, no longer public, or marked @Internal");
            return;
        }
        int earlier = breaks.size();
        note(name, type);
        note(name, type.getSuperclass());
        type.getInterfaces().forEach(implemented -> note(name, implemented));
        type.getFields().forEach(field -> note(name + "." + field.getName(), field));
        type.getConstructors().forEach(constructor -> inspect("new " + name, constructor));
        type.getMethods().forEach(method -> {
            inspect(name + "." + method.getName(), method);
            note(name + "." + method.getName() + parameters(method), method.getReturnType());
        });
        if (breaks.size() == earlier && !(type.isBinaryCompatible() && type.isSourceCompatible())) {
            breaks.add(name + ": changed incompatibly");
        }
    }

    private void inspect(String name, JApiBehavior behavior) {
        Stream.<JApiCompatibility>concat(Stream.of(behavior), behavior.getParameters().stream())
                .forEach(part -> note(name + parameters(behavior), part));
    }

    private static String parameters(JApiBehavior behavior) {
        return behavior.getParameters().stream()
                .map(JApiParameter::getType)
                .map(type -> type.substring(type.lastIndexOf('.') + 1))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private void note(String name, JApiCompatibility part) {
        part.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .map(change -> change.getType().name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .forEach(change -> breaks.add(name + ": " + change));
    }
}
