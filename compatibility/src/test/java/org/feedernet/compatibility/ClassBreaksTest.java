package org.feedernet.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.tools.ToolProvider;
import org.feedernet.model.Internal;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Compiles a type A before and after each change, in a package of its own, and compares the two listings. */
class ClassBreaksTest {
    /** The expected words are empty for a change that breaks nothing. */
    record Change(String before, String after, String expected) {}

    private static final String INTERNAL_PACKAGE = "/* in an internal package */ ";

    static final List<Change> CHANGES = List.of(
            new Change("public class A {}", "class A {}", "class removed"),
            new Change("public class A {}", "public final class A {}", "now not extendable"),
            new Change("public class A implements Cloneable {}", "public class A {}", "interface removed"),
            new Change("public class A extends Exception {}", "public class A {}", "superclass"),
            new Change("public class A { public void f() {} }", "public class A {}", "A.f(): method removed"),
            new Change("public class A { protected void f() {} }", "public class A {}", "A.f(): method removed"),
            new Change("public class A { public int n; }", "public class A { public long n; }", "field type changed"),
            new Change("public enum A { X, Y }", "public enum A { X }", "A.Y: field removed"),
            new Change("public record A(int x) {}", "public record A(int x, int y) {}", "(int): constructor removed"),
            new Change("public interface A {}", "public interface A { void f(); }", "method added to interface"),
            new Change("public record A(List<String> x) {}", "public record A(List<Long> x) {}", "generics changed"),
            new Change("public class A<T> {}", "public class A<T, U> {}", "generic template changed"),
            new Change(
                    "public interface A { void f(); }",
                    "public interface A { void f() throws Exception; }",
                    "now throws checked exception"),
            new Change(
                    "public interface A { void f(int... x); }",
                    "public interface A { void f(int[] x); }",
                    "no longer varargs"),
            new Change("public class A { public record B() {} }", "public class A {}", "A$B: class removed"),
            new Change("public class A {}", "@Internal public class A {}", "marked @Internal"),
            new Change("public class A {}", INTERNAL_PACKAGE + "public class A {}", "marked @Internal"),
            new Change("@Internal public class A { public record B() {} }", "class A {}", ""),
            new Change(INTERNAL_PACKAGE + "public class A {}", "class A {}", ""),
            new Change("class A { public record B() {} }", "class A {}", ""),
            new Change("public class A { void f() {} }", "public class A { public void g() {} }", ""),
            new Change("public enum A { X }", "public enum A { X, Y }", ""),
            new Change("public interface A {}", "public interface A { default void f() {} }", ""),
            new Change("public interface A {}", "public interface A { static void f() {} }", ""),
            new Change("public class A {}", "public class A implements Runnable { public void run() {} }", ""),
            new Change(
                    "public record A(List<String> x) {}",
                    "public record A(List<String> x, int y) { public A(List<String> x) { this(x, 0); } }",
                    ""));

    private static List<String> breaks;

    @BeforeAll
    static void compare(@TempDir Path folder) throws Exception {
        breaks = ClassBreaks.between(
                listing(folder.resolve("before"), Change::before), listing(folder.resolve("after"), Change::after));
    }

    @ParameterizedTest
    @FieldSource("CHANGES")
    void onlyAChangeThatBreaksAProgramIsReported(Change change) {
        List<String> found = breaks.stream()
                .filter(line -> line.contains(packageOf(change) + "."))
                .toList();
        if (change.expected().isEmpty()) {
            assertThat(found).isEmpty();
        } else {
            assertThat(found).anyMatch(line -> line.contains(change.expected()));
        }
    }

    private static String packageOf(Change change) {
        return "change" + CHANGES.indexOf(change);
    }

    private static Outline listing(Path folder, Function<Change, String> side) throws Exception {
        Path annotation = Path.of(Internal.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", annotation.toString()));
        for (Change change : CHANGES) {
            String source = side.apply(change);
            String header =
                    "package " + packageOf(change) + "; import java.util.List; import org.feedernet.model.Internal;";
            Path sources = Files.createDirectories(folder.resolve(packageOf(change)));
            arguments.add(write(sources.resolve("A.java"), header + source));
            if (source.startsWith(INTERNAL_PACKAGE)) {
                arguments.add(write(sources.resolve("package-info.java"), "@Internal " + header));
            }
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Internal.class.getClassLoader())) {
            return Outline.parse(
                    PublicClasses.of(Product.classesIn(folder, loader)).text());
        }
    }

    private static String write(Path file, String text) throws IOException {
        return Files.writeString(file, text).toString();
    }
}
