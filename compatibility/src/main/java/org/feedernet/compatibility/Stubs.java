package org.feedernet.compatibility;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import javassist.bytecode.ExceptionsAttribute;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.InnerClassesAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;
import org.jspecify.annotations.Nullable;

/** Turns a listing of {@link PublicClasses} back into a jar, of classes without code, because japicmp compares jars. */
final class Stubs {
    private static final Pattern LINE =
            Pattern.compile("(\\S+) (\\S+)(?: generic (\\S+))? : ([a-z ]+?)(?: throws (\\S+))?");

    private record Declaration(
            String name,
            String descriptor,
            @Nullable String signature,
            int flags,
            @Nullable String thrown) {
        static Declaration parse(String line) {
            Matcher parts = LINE.matcher(line);
            if (!parts.matches()) {
                throw new IllegalArgumentException("This is not a declaration: " + line);
            }
            String type = parts.group(2);
            int flags = Stream.of(parts.group(4).split(" "))
                    .mapToInt(word -> Objects.requireNonNull(PublicClasses.MODIFIERS.get(word), word))
                    .sum();
            return new Declaration(
                    parts.group(1),
                    PublicClasses.withoutTypeArguments(type),
                    type.contains("<") ? type : parts.group(3),
                    flags,
                    parts.group(5));
        }

        Optional<SignatureAttribute> generics(ConstPool pool) {
            return Optional.ofNullable(signature).map(text -> new SignatureAttribute(pool, text));
        }
    }

    private Stubs() {}

    static void write(Outline classes, Path jar) throws IOException {
        try (JarOutputStream entries = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, SortedSet<String>> type : classes.sections().entrySet()) {
                ClassFile file = classFile(Declaration.parse(type.getKey()), type.getValue());
                entries.putNextEntry(new JarEntry(file.getName().replace('.', '/') + ".class"));
                file.write(new DataOutputStream(entries));
            }
        }
    }

    private static ClassFile classFile(Declaration type, Set<String> members) {
        List<String> supertypes = List.of(type.descriptor().split(","));
        ClassFile file = new ClassFile((type.flags() & AccessFlag.INTERFACE) != 0, type.name(), supertypes.get(0));
        ConstPool pool = file.getConstPool();
        supertypes.stream().skip(1).forEach(file::addInterface);
        file.setAccessFlags(AccessFlag.setPublic(type.flags() & ~AccessFlag.STATIC));
        type.generics(pool).ifPresent(file::addAttribute);
        int nesting = type.name().lastIndexOf('$');
        if (nesting >= 0) {
            InnerClassesAttribute nested = new InnerClassesAttribute(pool);
            nested.append(
                    type.name(), type.name().substring(0, nesting), type.name().substring(nesting + 1), type.flags());
            file.addAttribute(nested);
        }
        for (String line : members) {
            Declaration member = Declaration.parse(line);
            if (member.descriptor().startsWith("(")) {
                file.addMethod2(method(member, pool));
            } else {
                FieldInfo field = new FieldInfo(pool, member.name(), member.descriptor());
                field.setAccessFlags(member.flags());
                member.generics(pool).ifPresent(field::addAttribute);
                file.addField2(field);
            }
        }
        return file;
    }

    private static MethodInfo method(Declaration member, ConstPool pool) {
        MethodInfo method = new MethodInfo(pool, member.name(), member.descriptor());
        method.setAccessFlags(member.flags());
        member.generics(pool).ifPresent(method::addAttribute);
        if (member.thrown() != null) {
            ExceptionsAttribute exceptions = new ExceptionsAttribute(pool);
            exceptions.setExceptions(member.thrown().split(","));
            method.setExceptionsAttribute(exceptions);
        }
        return method;
    }
}
