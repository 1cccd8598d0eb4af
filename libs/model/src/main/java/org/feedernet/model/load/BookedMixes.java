package org.feedernet.model.load;

import java.util.List;
import java.util.Optional;
import org.feedernet.model.cases.Case;
import org.feedernet.model.cases.Lane;
import org.feedernet.model.cases.LaneBuilder;
import org.feedernet.model.cases.Terminal;
import org.feedernet.model.cases.TerminalBuilder;
import org.feedernet.model.demand.BookedMix;
import org.feedernet.model.settings.Settings;

/** Puts the weights and shares that bookings show in place of a case's own. Doing so twice changes nothing more. */
public final class BookedMixes {
    private BookedMixes() {}

    /** Whether they could change a design: some ship has a limit beside its slots, or empty boxes have their own price. */
    public static boolean matterTo(Case feederCase) {
        return feederCase.ships().stream().anyMatch(ship -> LoadLimit.of(ship).size() > 1)
                || feederCase.find(Settings.EMPTY_OVERFLOW_USD_PER_TEU).isPresent();
    }

    public static Case appliedTo(Case feederCase, List<BookedMix> mixes) {
        if (mixes.isEmpty()) {
            return feederCase;
        }
        return feederCase.toBuilder()
                .terminals(feederCase.terminals().stream()
                        .map(terminal -> applied(terminal, mixes))
                        .toList())
                .lanes(feederCase.lanes().stream()
                        .map(lane -> applied(lane, feederCase.lanes(), mixes))
                        .toList())
                .build();
    }

    private static Terminal applied(Terminal terminal, List<BookedMix> mixes) {
        TerminalBuilder row = terminal.toBuilder();
        for (BookedMix mix : mixes) {
            if (mix.terminal().equals(terminal.terminal())) {
                Optional.ofNullable(mix.tonsPerTeu())
                        .ifPresent(mix.export() ? row::exportTonsPerTeu : row::importTonsPerTeu);
                Optional.ofNullable(mix.reeferShare())
                        .ifPresent(mix.export() ? row::exportReeferShare : row::importReeferShare);
                Optional.ofNullable(mix.emptyShare())
                        .ifPresent(mix.export() ? row::exportEmptyShare : row::importEmptyShare);
            }
        }
        return row.build();
    }

    /** Where several laden rows share their ends, the planner has told the kinds of cargo apart already. */
    private static Lane applied(Lane lane, List<Lane> all, List<BookedMix> mixes) {
        LaneBuilder row = lane.toBuilder();
        String key = lane.key();
        for (BookedMix mix : mixes) {
            if (mix.terminal().equals(key)
                    && laden(lane)
                    && all.stream()
                                    .filter(other -> laden(other)
                                            && other.origin().equals(lane.origin())
                                            && other.destination().equals(lane.destination()))
                                    .count()
                            == 1) {
                Optional.ofNullable(mix.tonsPerTeu()).ifPresent(row::tonsPerTeu);
                Optional.ofNullable(mix.reeferShare()).ifPresent(row::reeferShare);
            }
        }
        return row.build();
    }

    private static boolean laden(Lane lane) {
        return !Boolean.TRUE.equals(lane.empty());
    }
}
