package org.feedernet.files.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.feedernet.files.table.Sheet.Line;

/** Gathers a sheet's lines within the limits. Equal cells are kept once, as most values of a long table repeat. */
final class Lines {
    private static final int MAX_SHARED = 20_000;

    private final String name;
    private final Reading reading;
    private final List<Line> lines = new ArrayList<>();
    private final Map<Cell, Cell> shared = new HashMap<>();

    Lines(String name, Reading reading) {
        this.name = name;
        this.reading = reading;
    }

    void add(int number, List<Cell> cells) {
        if (cells.stream().allMatch(Cell::blank)) {
            return;
        }
        reading.count(name, lines.size(), cells.size());
        Cell[] kept = new Cell[cells.size()];
        for (int i = 0; i < kept.length; i++) {
            Cell cell = cells.get(i);
            kept[i] = shared.size() < MAX_SHARED
                    ? shared.computeIfAbsent(cell, same -> same)
                    : shared.getOrDefault(cell, cell);
        }
        lines.add(new Line(number, Arrays.asList(kept)));
    }

    List<Line> all() {
        return lines;
    }
}
