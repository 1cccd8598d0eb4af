package org.feedernet.gateway.routes;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.feedernet.gateway.callers.Role;

/** The routes of {@code routes.txt}. */
@Singleton
public class RouteTable {
    private record Entry(Route route, List<String> segments) {
        boolean fits(List<String> path) {
            if (path.size() != segments.size()) {
                return false;
            }
            for (int i = 0; i < path.size(); i++) {
                if (!segments.get(i).startsWith("{") && !segments.get(i).equals(path.get(i))) {
                    return false;
                }
            }
            return true;
        }
    }

    private final List<Entry> entries;

    public RouteTable() {
        try (InputStream text = Objects.requireNonNull(RouteTable.class.getResourceAsStream("/routes.txt"))) {
            // "{" sorts after every letter, so a fixed segment wins over a parameter, as it does in the service.
            entries = new String(text.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(RouteTable::parse)
                    .sorted(Comparator.comparing(Route::template))
                    .map(route -> new Entry(route, segments(route.template())))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<Route> routes() {
        return entries.stream().map(Entry::route).toList();
    }

    /** The route for a normalised path. HEAD goes where GET does. */
    public Optional<Match> match(String method, String path) {
        String wanted = method.equals("HEAD") ? "GET" : method;
        List<String> segments = segments(path);
        for (Entry entry : entries) {
            if (entry.route.method().equals(wanted) && entry.fits(segments)) {
                int at = entry.segments.indexOf(Route.CASE_PARAMETER);
                return Optional.of(
                        new Match(entry.route, String.join("/", segments), at < 0 ? null : segments.get(at)));
            }
        }
        return Optional.empty();
    }

    public List<String> methodsAt(String path) {
        List<String> segments = segments(path);
        return entries.stream()
                .filter(entry -> entry.fits(segments))
                .map(entry -> entry.route.method())
                .distinct()
                .toList();
    }

    private static List<String> segments(String path) {
        return List.of(path.split("/"));
    }

    private static Route parse(String line) {
        String[] words = line.strip().split("\\s+");
        Set<Role> roles = EnumSet.noneOf(Role.class);
        if (!words[3].equals("open")) {
            roles.add(Role.ADMIN);
            Arrays.stream(words[3].split(",")).map(Role::named).forEach(roles::add);
        }
        Set<Route.Option> options = Arrays.stream(words)
                .skip(4)
                .map(word -> Route.Option.valueOf(word.toUpperCase(Locale.ROOT)))
                .collect(Collectors.toUnmodifiableSet());
        return new Route(words[0], words[1], words[2], roles, options);
    }
}
