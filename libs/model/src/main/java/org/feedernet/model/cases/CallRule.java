package org.feedernet.model.cases;

import org.jspecify.annotations.Nullable;

/**
 * A row of {@code port-calls}: figures that replace the terminal's and the ship type's own.
 *
 * @param shipType null for every type; a type's own row wins, figure by figure
 */
public record CallRule(
        String terminal,
        @Nullable String shipType,
        @Nullable Double handlingTeuPerHour,
        @Nullable Double setUpHours,
        @Nullable Double portCallUsd) {}
