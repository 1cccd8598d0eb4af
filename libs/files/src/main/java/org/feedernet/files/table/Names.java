package org.feedernet.files.table;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.feedernet.model.Spelling;
import org.jspecify.annotations.Nullable;

/** The ports, terminals or ship types of a case, against which other tables' names are matched in any case and spacing. */
@Deprecated
public final class Names {
    private static final int MAX_SUGGESTIONS = 200;

    private final String kind;
    private final @Nullable Set<String> known;
    private final Map<String, List<String>> byFold;
    private final Map<String, String> refusals = new HashMap<>();

    private Names(String kind, @Nullable Set<String> known) {
        this.kind = kind;
        this.known = known;
        this.byFold = known == null ? Map.of() : known.stream().collect(Collectors.groupingBy(Spelling::fold));
    }

    public static Names of(String kind, Collection<String> known) {
        return new Names(kind, new LinkedHashSet<>(known));
    }

    /** Stands in where the names' own table could not be read, so that its one error does not cause a thousand. */
    public static Names any() {
        return new Names("name", null);
    }

    public Optional<String> find(String name) {
        if (known == null || known.contains(name)) {
            return Optional.of(name);
        }
        String folded = Spelling.fold(name);
        List<String> alike = byFold.getOrDefault(folded, List.of());
        return alike.size() == 1 && !folded.isEmpty() ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** The row's name as the case spells it; an unknown one is the row's error. */
    public String in(Row row, String column) {
        return spell(row.text(column), row, column);
    }

    public @Nullable String findIn(Row row, String column) {
        return row.findText(column) == null ? null : in(row, column);
    }

    public String spell(String name, Row row, String column) {
        Optional<String> found = find(name);
        if (found.isEmpty() && !name.isEmpty()) {
            row.fail(column, unknown(name));
        }
        return found.orElse(name);
    }

    /** For example {@code no terminal "Odesa"; did you mean "Odessa"?}. */
    public String unknown(String name) {
        Collection<String> candidates = known == null || refusals.size() > MAX_SUGGESTIONS ? List.of() : known;
        return refusals.computeIfAbsent(name, absent -> {
            String message = Spelling.unknown(kind, name, candidates);
            return message.endsWith("?") ? message : message + " in the case; correct the name, or add the " + kind;
        });
    }
}
