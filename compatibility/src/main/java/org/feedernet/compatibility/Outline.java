package org.feedernet.compatibility;

import java.util.Collections;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Headings with indented lines below them, all sorted, so that two baselines differ only where their builds do. */
final class Outline {
    private static final String INDENT = "  ";

    private final SortedMap<String, SortedSet<String>> sections = new TreeMap<>();

    static Outline parse(String text) {
        Outline outline = new Outline();
        String heading = "";
        for (String line : text.lines().filter(line -> !line.isBlank()).toList()) {
            if (line.startsWith(INDENT)) {
                outline.section(heading).add(line.strip());
            } else {
                heading = line.strip();
                outline.section(heading);
            }
        }
        return outline;
    }

    /** The lines below a heading, to add to. The heading is added if it is new. */
    SortedSet<String> section(String heading) {
        return sections.computeIfAbsent(heading, added -> new TreeSet<>());
    }

    SortedMap<String, SortedSet<String>> sections() {
        return Collections.unmodifiableSortedMap(sections);
    }

    String text() {
        StringBuilder text = new StringBuilder();
        sections.forEach((heading, lines) -> {
            text.append(heading).append('\n');
            lines.forEach(line -> text.append(INDENT).append(line).append('\n'));
        });
        return text.toString();
    }
}
