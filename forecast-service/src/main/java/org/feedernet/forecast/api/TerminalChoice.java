package org.feedernet.forecast.api;

import java.util.List;
import org.feedernet.model.InvalidInputException;
import org.feedernet.model.Spelling;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Terminal;
import org.jspecify.annotations.Nullable;

/** The terminal that a request asks for; null for all. */
record TerminalChoice(@Nullable String terminal) {
    static TerminalChoice of(Case feederCase, @Nullable String name) {
        if (name == null || name.isBlank()) {
            return new TerminalChoice(null);
        }
        List<String> known =
                feederCase.terminals().stream().map(Terminal::terminal).toList();
        return new TerminalChoice(Spelling.match(name, known)
                .orElseThrow(() -> new InvalidInputException(Spelling.unknown("terminal", name, known))));
    }

    boolean includes(String name) {
        return terminal == null || terminal.equals(name);
    }
}
