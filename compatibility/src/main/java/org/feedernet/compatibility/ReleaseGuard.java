package org.feedernet.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Holds this build against the baseline of every release, and records the baseline of a new one. */
final class ReleaseGuard {
    private final Product product;
    private final Baseline current;

    ReleaseGuard(Product product) throws IOException {
        this.product = product;
        this.current = Baseline.of(product);
    }

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        boolean recording =
                arguments.length == 2 && arguments[0].equals("record") && arguments[1].matches("\\d[\\w.-]*");
        if (arguments.length > 0 && !recording) {
            System.err.println("usage: compatibility/run [record VERSION], with a version such as 0.2.0");
            System.exit(2);
        }
        ReleaseGuard guard = new ReleaseGuard(Product.load());
        List<String> breaks = guard.breaks();
        if (!breaks.isEmpty()) {
            breaks.forEach(System.out::println);
            System.exit(1);
        }
        if (!recording) {
            System.out.println("This build breaks no release.");
            return;
        }
        Path folder = guard.releases().resolve(arguments[1]);
        if (Files.exists(folder)) {
            System.err.println("error: " + arguments[1] + " is recorded already. Give the new release's version.");
            System.exit(2);
        }
        guard.current.write(folder);
        System.out.println("Recorded " + folder + ". Commit it with the release.");
    }

    Path releases() {
        return product.root().resolve("compatibility/releases");
    }

    /** One line for each break, starting with the release that it breaks. */
    List<String> breaks() throws IOException {
        List<String> breaks = new ArrayList<>();
        try (Stream<Path> folders = Files.list(releases())) {
            for (Path folder : folders.filter(Files::isDirectory).sorted().toList()) {
                breaksOf(Baseline.read(folder)).forEach(line -> breaks.add(folder.getFileName() + ": " + line));
            }
        }
        return breaks;
    }

    List<String> breaksOf(Baseline released) throws IOException {
        List<String> breaks = new ArrayList<>(ClassBreaks.between(released.classes(), current.classes()));
        breaks.addAll(Interfaces.breaks(released.interfaces(), current.interfaces()));
        breaks.addAll(released.json().lostIn(current.json()));
        breaks.addAll(StoredJson.faults(released.json(), StoredJson.records(product)));
        return breaks;
    }
}
