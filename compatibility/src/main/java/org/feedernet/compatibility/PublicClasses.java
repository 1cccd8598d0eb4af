package org.feedernet.compatibility;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;
import org.feedernet.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Lists the declarations that other programs can use, in the JVM's notation for types. A line is
 * {@code NAME TYPE [generic SIGNATURE] : MODIFIERS [throws NAMES]}, where the type of a class is its supertypes.
 */
final class PublicClasses {
    static final Map<String, Integer> MODIFIERS = Map.of(
            "public", AccessFlag.PUBLIC,
            "protected", AccessFlag.PROTECTED,
            "static", AccessFlag.STATIC,
            "final", AccessFlag.FINAL,
            "abstract", AccessFlag.ABSTRACT,
            "interface", AccessFlag.INTERFACE,
            "annotation", AccessFlag.ANNOTATION,
            "enum", AccessFlag.ENUM,
            "varargs", AccessFlag.VARARGS);

    /** Every object has these, whether or not its class overrides them. */
    private static final Set<String> OF_OBJECT =
            Set.of("toString()Ljava/lang/String;", "hashCode()I", "equals(Ljava/lang/Object;)Z");

    private PublicClasses() {}

    static Outline of(List<Class<?>> classes) throws IOException {
        Outline outline = new Outline();
        for (Class<?> type : classes) {
            if (isApi(type)) {
                describe(type, outline);
            }
        }
        return outline;
    }

    private static boolean isApi(Class<?> type) {
        return isVisible(type.getModifiers())
                && !type.isAnnotationPresent(Internal.class)
                && !type.getPackage().isAnnotationPresent(Internal.class)
                && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
    }

    private static boolean isVisible(int flags) {
        return (Modifier.isPublic(flags) || Modifier.isProtected(flags)) && (flags & AccessFlag.SYNTHETIC) == 0;
    }

    private static void describe(Class<?> type, Outline outline) throws IOException {
        ClassFile file;
        try (InputStream bytes = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            file = new ClassFile(new DataInputStream(Objects.requireNonNull(bytes)));
        }
        List<String> supertypes = new ArrayList<>(List.of(file.getSuperclass()));
        supertypes.addAll(List.of(file.getInterfaces()));
        Set<String> members = outline.section(line(
                type.getModifiers(),
                type.getName(),
                String.join(",", supertypes),
                file.getAttribute(SignatureAttribute.tag)));
        for (FieldInfo field : file.getFields()) {
            if (isVisible(field.getAccessFlags())) {
                members.add(line(
                        field.getAccessFlags() & ~AccessFlag.TRANSIENT,
                        field.getName(),
                        field.getDescriptor(),
                        field.getAttribute(SignatureAttribute.tag)));
            }
        }
        for (MethodInfo method : file.getMethods()) {
            if (isVisible(method.getAccessFlags()) && !OF_OBJECT.contains(method.getName() + method.getDescriptor())) {
                String thrown = method.getExceptionsAttribute() == null
                        ? ""
                        : " throws "
                                + String.join(
                                        ",", method.getExceptionsAttribute().getExceptions());
                members.add(line(
                                method.getAccessFlags(),
                                method.getName(),
                                method.getDescriptor(),
                                method.getAttribute(SignatureAttribute.tag))
                        + thrown);
            }
        }
    }

    private static String line(int flags, String name, String descriptor, @Nullable AttributeInfo generics) {
        String modifiers = MODIFIERS.entrySet().stream()
                .filter(modifier -> (flags & modifier.getValue()) != 0)
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(" "));
        String types = descriptor;
        if (generics instanceof SignatureAttribute attribute) {
            String signature = attribute.getSignature();
            types = withoutTypeArguments(signature).equals(descriptor)
                    ? signature
                    : descriptor + " generic " + signature;
        }
        return name + " " + types + " : " + modifiers;
    }

    /** Most signatures are a descriptor with type arguments, and then only the signature is listed. */
    static String withoutTypeArguments(String signature) {
        String shorter = signature.replaceAll("<[^<>]*>", "");
        return shorter.equals(signature) ? signature : withoutTypeArguments(shorter);
    }
}
